import { useId, type ReactNode } from "react";
import {
  holds,
  type ChoiceParameter,
  type NumberParameter,
  type Parameter,
} from "../../../contract/parameters.ts";
import { setParams, useExperiment } from "../../state/lab.ts";
import { useResults } from "../../runs/results.ts";
import { ControlLabel, type ControlProps } from "./ControlLabel.tsx";
import { DomainControl } from "./DomainControl.tsx";
import { Fault } from "../../kit/Fault.tsx";
import { FormulaControl } from "./FormulaControl.tsx";
import { positionOf, stepped, valueAt } from "./slider-scale.ts";
import { Slider } from "./Slider.tsx";
import { StrokesControl } from "./StrokesControl.tsx";
import { useEntry } from "./use-entry.ts";

/** A small number gets an exponent, or its field would show only its leading zeros. */
function briefly(value: number): string {
  return value !== 0 && Math.abs(value) < 1e-3
    ? value.toExponential(1)
    : String(Number(value.toPrecision(4)));
}

function NumberControl({ name, parameter, value }: ControlProps<NumberParameter>): ReactNode {
  const { label, slider, integer } = parameter;
  const helpId = useId();
  // An automatic value is an empty field, with the value that was chosen behind it.
  const { field, fault, attempt } = useEntry(value === "auto" ? "" : String(value), (text) =>
    setParams({ [name]: parameter.auto && text.trim() === "" ? "auto" : text }),
  );
  const resolved = useResults((results) => results.resolved[name]);
  const number = Number(value === "auto" ? (resolved ?? slider?.from) : value);
  const chosen = value === "auto" && typeof resolved === "number" ? `: ${briefly(resolved)}` : "";
  const set = (next: number, isHeld: boolean): void =>
    attempt(() => setParams({ [name]: next }, isHeld ? "parameter" : undefined));
  return (
    <div className="control">
      <ControlLabel parameter={parameter} helpId={helpId} />
      <input
        {...field}
        className={parameter.auto ? "number-field wide" : "number-field"}
        placeholder={parameter.auto ? `auto${chosen}` : undefined}
        aria-label={label}
        aria-describedby={helpId}
      />
      {slider && (
        <Slider
          aria-label={label}
          aria-describedby={helpId}
          aria-valuetext={String(value)}
          position={positionOf(slider, number)}
          onMove={(position, isHeld) => set(valueAt(slider, position, integer), isHeld)}
          onStep={(steps) => set(stepped(slider, number, steps, integer), true)}
        />
      )}
      <Fault fault={fault} />
    </div>
  );
}

function ChoiceControl({ name, parameter, value }: ControlProps<ChoiceParameter>): ReactNode {
  const { label, options, auto } = parameter;
  const helpId = useId();
  const { fault, attempt } = useEntry(String(value), () => {});
  const resolved = useResults((results) => results.resolved[name]);
  const chosen = value === "auto" && options.find((option) => option.value === resolved);
  const params = useExperiment((experiment) => experiment.params);
  const choose = (next: string): void =>
    attempt(() =>
      setParams({ ...options.find((option) => option.value === next)?.sets, [name]: next }),
    );
  return (
    <div className="control">
      <ControlLabel parameter={parameter} helpId={helpId} />
      {auto || options.length > 3 ? (
        <select
          aria-label={label}
          aria-describedby={helpId}
          value={String(value)}
          onChange={(event) => choose(event.target.value)}
        >
          {auto && <option value="auto">{chosen ? `Auto: ${chosen.label}` : "Auto"}</option>}
          {options.map((option) => (
            <option key={option.value} value={option.value} disabled={!holds(option.when, params)}>
              {option.label}
            </option>
          ))}
        </select>
      ) : (
        <div className="segments" role="radiogroup" aria-label={label} aria-describedby={helpId}>
          {options.map((option) => (
            <label key={option.value}>
              <input
                type="radio"
                name={name}
                checked={option.value === value}
                onChange={() => choose(option.value)}
              />
              {option.label}
            </label>
          ))}
        </div>
      )}
      <Fault fault={fault} />
    </div>
  );
}

/** The control that a parameter's declaration asks for. */
export function ParameterControl({ parameter, ...rest }: ControlProps<Parameter>): ReactNode {
  switch (parameter.kind) {
    case "number":
      return <NumberControl parameter={parameter} {...rest} />;
    case "domain":
      return <DomainControl parameter={parameter} {...rest} />;
    case "formula":
      return <FormulaControl parameter={parameter} {...rest} />;
    case "strokes":
      return <StrokesControl parameter={parameter} {...rest} />;
    case "choice":
      return <ChoiceControl parameter={parameter} {...rest} />;
  }
}
