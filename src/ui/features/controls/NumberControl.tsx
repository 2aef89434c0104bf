import { useId, type ReactNode } from "react";
import type { NumberParameter } from "../../../contract/parameters.ts";
import { Fault } from "../../kit/Fault.tsx";
import { useResults } from "../../runs/results.ts";
import { ControlLabel, type ControlProps } from "./ControlLabel.tsx";
import { fieldNumber, needsWideField } from "./field-number.ts";
import { positionOf, stepped, valueAt } from "./slider-scale.ts";
import { Slider } from "./Slider.tsx";
import { useControl } from "./use-control.ts";
import { useEntry } from "./use-entry.ts";
import { MathText } from "../../kit/text/MathText.tsx";

export function NumberControl({
  name,
  parameter,
  hint,
  children,
}: ControlProps<NumberParameter> & { hint?: string; children?: ReactNode }): ReactNode {
  const { value, set: change, note } = useControl(name);
  const { slider, integer } = parameter;
  const label = children ? `${parameter.label} ${name}` : parameter.label;
  const helpId = useId();
  const shown = value === "auto" ? "" : fieldNumber(Number(value));
  // An automatic value is an empty field, with the value that was chosen behind it.
  const { field, fault, attempt } = useEntry(
    shown,
    (text) => change(parameter.auto && text.trim() === "" ? "auto" : text),
    String(value),
  );
  const resolved = useResults((results) => results.resolved[name]);
  const number = Number(value === "auto" ? (resolved ?? slider?.from) : value);
  // A logarithmic track has no place for 0.
  const onTrack = slider?.log && number <= 0 ? slider.from : number;
  const chosen =
    value === "auto" && typeof resolved === "number"
      ? `: ${fieldNumber(Number(resolved.toPrecision(Math.abs(resolved) < 1e-3 ? 2 : 4)))}`
      : "";
  const set = (next: number, isHeld: boolean): void =>
    attempt(() => (isHeld && next === value ? undefined : change(next, isHeld)));
  return (
    <div className={hint ? "control lead" : "control"}>
      <ControlLabel parameter={parameter} helpId={helpId} />
      <input
        {...field}
        className={parameter.auto || needsWideField(shown) ? "number-field wide" : "number-field"}
        placeholder={parameter.auto ? `auto${chosen}` : undefined}
        aria-label={label}
        aria-describedby={helpId}
      />
      {slider && (
        <Slider
          aria-label={label}
          aria-describedby={helpId}
          aria-valuetext={String(value)}
          position={positionOf(slider, onTrack)}
          onMove={(position, isHeld) => set(valueAt(slider, position, integer), isHeld)}
          onStep={(steps) => set(stepped(slider, onTrack, steps, integer), true)}
        />
      )}
      {hint && (
        <p className="hint muted">
          <MathText text={hint} />
        </p>
      )}
      {children}
      {note && <p className="row muted">{note}</p>}
      <Fault fault={fault} />
    </div>
  );
}
