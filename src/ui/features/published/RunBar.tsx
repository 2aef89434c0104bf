import { Square } from "lucide-react";
import type { ReactNode } from "react";
import { counted } from "../../../published/wording.ts";
import { percentOf, stop, usePublished } from "../../runs/published.ts";

/** Floats over the page while anything is being computed. */
export function RunBar(): ReactNode {
  const percent = usePublished((state) => percentOf(state.asked, state));
  const left = usePublished(({ pending }) => pending.size);
  const hasBegun = usePublished(({ asked }) => asked.length > 0);
  return (
    <>
      <p className="visually-hidden" role="status">
        {left > 0 ? "Computing." : hasBegun && "Nothing is left to compute."}
      </p>
      {percent !== undefined && (
        <div className="run-bar">
          <span>{counted(left, "run")} to go</span>
          <progress max={100} value={percent} aria-label="All that was asked for" />
          <button type="button" className="button compute" onClick={() => stop()}>
            <Square aria-hidden />
            Stop all
          </button>
        </div>
      )}
    </>
  );
}
