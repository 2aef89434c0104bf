import { useId, type ReactNode } from "react";
import type { TimesParameter } from "../../../contract/parameters.ts";
import { Fault } from "../../kit/Fault.tsx";
import { setParams } from "../../state/lab.ts";
import { ControlLabel, type ControlProps } from "./ControlLabel.tsx";
import { useEntry } from "./use-entry.ts";

export function TimesControl({ name, parameter, value }: ControlProps<TimesParameter>): ReactNode {
  const helpId = useId();
  const { field, fault } = useEntry((value as number[]).join(", "), (text) =>
    setParams({ [name]: text }),
  );
  return (
    <div className="control">
      <ControlLabel parameter={parameter} helpId={helpId} />
      <input
        {...field}
        className="formula-field"
        placeholder="0.01 to 1 in 20 log"
        aria-label={parameter.label}
        aria-describedby={helpId}
      />
      <Fault fault={fault} />
    </div>
  );
}
