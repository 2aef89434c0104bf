import { useId, type ReactNode } from "react";
import type { PointParameter, TimesParameter } from "../../../contract/parameters.ts";
import { Fault } from "../../kit/Fault.tsx";
import { setParams } from "../../state/lab.ts";
import { ControlLabel, type ControlProps } from "./ControlLabel.tsx";
import { useEntry } from "./use-entry.ts";

/** A field for a list of numbers. If it may be automatic, an empty field makes it so. */
export function ListControl({
  name,
  parameter,
  value,
  example,
}: ControlProps<TimesParameter | PointParameter> & { example: string }): ReactNode {
  const helpId = useId();
  const { field, fault } = useEntry(Array.isArray(value) ? value.join(", ") : "", (text) =>
    setParams({ [name]: parameter.auto && text.trim() === "" ? "auto" : text }),
  );
  return (
    <div className="control">
      <ControlLabel parameter={parameter} helpId={helpId} />
      <input
        {...field}
        className="formula-field"
        placeholder={parameter.auto ? `Auto, or as in ${example}` : example}
        aria-label={parameter.label}
        aria-describedby={helpId}
      />
      <Fault fault={fault} />
    </div>
  );
}
