import type { ReactNode } from "react";
import { parametersOf, symbolOf, valuesOf } from "../../../contract/constants.ts";
import { isInUse } from "../../../contract/formulas.ts";
import { inContext } from "../../../contract/parameters.ts";
import { canBeFitted } from "../../../experiment/fit/restore-fit.ts";
import { Check } from "../../kit/Check.tsx";
import { MathText } from "../../kit/text/MathText.tsx";
import { useModel, useRestingParams } from "../../state/lab.ts";
import { parameterTitle } from "../study/swept-text.ts";

interface Props {
  chosen: string[];
  /** Whether the data are of the final time, so that this can be fitted too. */
  isAtEnd: boolean;
  /** Whether there is room for symbols only. */
  isBrief?: boolean;
  onChange(chosen: string[]): void;
}

/** A box to tick for each parameter that can be fitted. */
export function Unknowns({ chosen, isAtEnd, isBrief, onChange }: Props): ReactNode {
  const [model, params] = [useModel(), useRestingParams()];
  const [parameters, values] = [parametersOf(model, params), valuesOf(params)];
  const names = Object.keys(parameters).filter(
    (name) =>
      chosen.includes(name) ||
      (canBeFitted(inContext(parameters[name], params)) &&
        values[name] !== "auto" &&
        (isAtEnd || name !== "T") &&
        isInUse(model.parameters, params, name)),
  );
  const toggle = (name: string, isOn: boolean): void =>
    onChange(names.filter((other) => (other === name ? isOn : chosen.includes(other))));
  return (
    <div className="unknowns" role="group" aria-label="Parameters to fit">
      <span className="muted">{names.length > 0 ? "Fit" : "This model has no number to fit."}</span>
      {names.map((name) => (
        <Check key={name} isOn={chosen.includes(name)} onChange={(isOn) => toggle(name, isOn)}>
          <span aria-hidden>
            <MathText
              text={
                isBrief || !(name in model.parameters)
                  ? symbolOf(model, name)
                  : parameterTitle(model, name)
              }
            />
          </span>
          <span className="visually-hidden">{`${parameters[name].label} ${name}`}</span>
        </Check>
      ))}
    </div>
  );
}
