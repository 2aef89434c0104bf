import { useId, type ReactNode } from "react";
import type { StrokesParameter } from "../../models/parameters.ts";
import type { BrushStroke } from "../../numerics/paint.ts";
import { clearStrokes } from "../brush/brush.ts";
import { ControlLabel, type ControlProps } from "./ControlLabel.tsx";

/** Says that the formula above it is not the whole datum. Strokes are made on the stage. */
export function StrokesControl({ parameter, value }: ControlProps<StrokesParameter>): ReactNode {
  const helpId = useId();
  const { length } = value as BrushStroke[];
  if (length === 0) return null;
  return (
    <div className="control">
      <ControlLabel parameter={parameter} helpId={helpId} />
      <button className="button" aria-describedby={helpId} onClick={clearStrokes}>
        Remove {length === 1 ? "1" : `all ${length}`}
      </button>
    </div>
  );
}
