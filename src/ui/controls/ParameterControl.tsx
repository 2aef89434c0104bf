import { useId, type ReactNode } from "react";
import type {
  ChoiceParameter,
  NumberParameter,
  Parameter,
  ParamValue,
} from "../../models/parameters.ts";
import { setParams } from "../state/lab.ts";
import { useResults } from "../state/results.ts";
import { MathText, Tex } from "../text/MathText.tsx";
import { Fault } from "./Fault.tsx";
import { Help } from "./Help.tsx";
import { positionOf, stepped, valueAt } from "./slider-scale.ts";
import { Slider } from "./Slider.tsx";
import { useEntry } from "./use-entry.ts";

interface Props<Kind extends Parameter> {
  name: string;
  parameter: Kind;
  value: ParamValue;
}

function Label({ parameter, helpId }: { parameter: Parameter; helpId: string }): ReactNode {
  return (
    <span className="control-label">
      {parameter.label} {parameter.symbol && <Tex tex={parameter.symbol} />}
      <Help id={helpId} about={parameter.label}>
        <MathText text={parameter.meaning} />
      </Help>
    </span>
  );
}

function NumberControl({ name, parameter, value }: Props<NumberParameter>): ReactNode {
  const { label, slider, integer } = parameter;
  const helpId = useId();
  const { field, fault, attempt } = useEntry(String(value), (text) => setParams({ [name]: text }));
  const number = Number(value);
  const set = (next: number, isHeld: boolean): void =>
    attempt(() => setParams({ [name]: next }, isHeld ? "parameter" : undefined));
  return (
    <div className="control">
      <Label parameter={parameter} helpId={helpId} />
      <input {...field} className="number-field" aria-label={label} aria-describedby={helpId} />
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

function ChoiceControl({ name, parameter, value }: Props<ChoiceParameter>): ReactNode {
  const { label, options, auto } = parameter;
  const helpId = useId();
  const { fault, attempt } = useEntry(String(value), () => {});
  const resolved = useResults((results) => results.resolved[name]);
  const chosen = value === "auto" && options.find((option) => option.value === resolved);
  const choose = (next: string): void => attempt(() => setParams({ [name]: next }));
  return (
    <div className="control">
      <Label parameter={parameter} helpId={helpId} />
      {auto || options.length > 3 ? (
        <select
          aria-label={label}
          aria-describedby={helpId}
          value={value}
          onChange={(event) => choose(event.target.value)}
        >
          {auto && <option value="auto">{chosen ? `Auto: ${chosen.label}` : "Auto"}</option>}
          {options.map((option) => (
            <option key={option.value} value={option.value}>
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
export function ParameterControl({ parameter, ...rest }: Props<Parameter>): ReactNode {
  switch (parameter.kind) {
    case "number":
      return <NumberControl parameter={parameter} {...rest} />;
    case "choice":
      return <ChoiceControl parameter={parameter} {...rest} />;
  }
}
