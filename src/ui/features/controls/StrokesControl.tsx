import { useId, type ReactNode } from "react";
import type { StrokesParameter } from "../../../contract/parameters.ts";
import type { BrushStroke } from "../../../numerics/paint.ts";
import { clearStrokes } from "../../figures/brush/brush.ts";
import { useSetAside } from "../../state/set-aside.ts";
import { ControlLabel, type ControlProps } from "./ControlLabel.tsx";

/** Says that the formulas are not all that shapes the run. Strokes are made on the stage. */
export function StrokesControl({
  name,
  parameter,
  value,
}: ControlProps<StrokesParameter>): ReactNode {
  const helpId = useId();
  const { length } = value as BrushStroke[];
  const isAside = useSetAside(({ points }) =>
    Object.values(points).some(
      (each) => (each?.strokes[name] as BrushStroke[] | undefined)?.length,
    ),
  );
  if (length === 0)
    return (
      isAside && (
        <p className="muted">Your painting is kept. It returns with a domain of its dimension.</p>
      )
    );
  return (
    <div className="control">
      <ControlLabel parameter={parameter} helpId={helpId} />
      <button className="button" aria-describedby={helpId} onClick={clearStrokes}>
        Remove {length === 1 ? "1" : `all ${length}`}
      </button>
    </div>
  );
}
