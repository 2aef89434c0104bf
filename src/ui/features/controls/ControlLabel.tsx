import type { ReactNode } from "react";
import type { Parameter, ParamValue } from "../../../contract/parameters.ts";
import { MathText, Tex } from "../../kit/text/MathText.tsx";
import { Help } from "../../kit/Help.tsx";

export interface ControlProps<Kind extends Parameter> {
  name: string;
  parameter: Kind;
  value: ParamValue;
}

export function ControlLabel({
  parameter,
  helpId,
}: {
  parameter: Parameter;
  helpId: string;
}): ReactNode {
  return (
    <span className="control-label">
      {parameter.label} {parameter.symbol && <Tex tex={parameter.symbol} />}
      <Help id={helpId} about={parameter.label}>
        <MathText text={parameter.meaning} />
      </Help>
    </span>
  );
}
