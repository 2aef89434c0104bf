import type { Model } from "./model.ts";
import { allowedValues, inWords, type Parameter } from "./parameters.ts";

export interface ParameterDescription {
  name: string;
  default: number | string;
  allowed: string;
  /** With mathematics between dollar signs. */
  meaning: string;
}

function defaultOf(parameter: Parameter): number | string {
  if (parameter.kind === "strokes") return "[]";
  return parameter.kind === "domain" ? parameter.default.shape : parameter.default;
}

/** The model's parameters in words, for the command line and the reference page. */
export function describeParameters(model: Model): ParameterDescription[] {
  return Object.entries(model.parameters).map(([name, parameter]) => {
    let [allowed, meaning] = [allowedValues(parameter), parameter.meaning];
    for (const variant of (parameter.kind === "number" && parameter.cases) || []) {
      const condition = inWords(variant.if);
      if (variant.limits) allowed += ` (${variant.limits.join(" to ")} if ${condition})`;
      if (variant.meaning) meaning += ` If ${condition}: ${variant.meaning}`;
    }
    if (parameter.when) meaning += ` Used if ${inWords(parameter.when)}.`;
    return {
      name,
      default: defaultOf(parameter),
      allowed,
      meaning,
    };
  });
}
