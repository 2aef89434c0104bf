/** What the dialog of a study offers to vary, with values to start from. */
import { parametersOf } from "../../../contract/constants.ts";
import { isInUse } from "../../../contract/formulas.ts";
import {
  holds,
  inContext,
  type NumberParameter,
  type Params,
} from "../../../contract/parameters.ts";
import type { Experiment } from "../../../experiment/experiment.ts";
import type { Swept } from "../../../experiment/study/study.ts";
import { canBeSwept } from "../../../experiment/study/values.ts";
import { modelOf } from "../../../models/registry.ts";

/** A parameter, and its values as they are typed. */
export interface Offer {
  param: string;
  values: string;
}

export function offerOf({ param, values }: Swept): Offer {
  const short = (value: number | string): string => {
    if (typeof value === "string") return value;
    const isUnitFraction = value < 1 && String(value).length > 6 && Number.isInteger(1 / value);
    return isUnitFraction ? `1/${1 / value}` : String(Number(value.toPrecision(10)));
  };
  return { param, values: values.map(short).join(", ") };
}

export function refinementOffers(experiment: Experiment): Offer[] {
  const useful = modelOf(experiment)
    .studies.refinements(experiment.params)
    .filter(({ isIdle }) => !isIdle);
  return useful.map(offerOf);
}

function rangeText({ slider, limits }: NumberParameter, now: number, count: number): string {
  const [from, to] = [now / 2, 2 * now]
    .sort((a, b) => a - b)
    .map((value) => Math.max(limits[0], Math.min(limits[1], Number(value.toPrecision(2)))));
  const range: NonNullable<NumberParameter["slider"]> = slider ?? { from, to };
  return `${range.from} to ${range.to} in ${count}${range.log ? " log" : ""}`;
}

/** Numbers come first, each with `count` values. `resolved` holds the values chosen for "auto". */
export function sweepOffers(experiment: Experiment, resolved: Params, count: number): Offer[] {
  const [model, { params }] = [modelOf(experiment), experiment];
  const parameters = parametersOf(model, params);
  const isChoice = (name: string): number => Number(parameters[name].kind === "choice");
  return Object.keys(parameters)
    .filter((name) => canBeSwept(parameters[name]) && isInUse(model.parameters, params, name))
    .sort((a, b) => isChoice(a) - isChoice(b))
    .map((param) => {
      const parameter = inContext(parameters[param], params);
      if (parameter.kind === "choice") {
        const options = parameter.options.filter(({ when }) => holds(when, params));
        return offerOf({ param, values: options.map(({ value }) => value) });
      }
      const now = Number(params[param]) || Number(resolved[param]) || 2;
      return { param, values: rangeText(parameter as NumberParameter, now, count) };
    });
}
