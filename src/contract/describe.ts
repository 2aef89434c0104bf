import type { Model } from "./model.ts";
import { allowedValues, inWords, type Parameter, type ParamValue } from "./parameters.ts";

export interface ParameterDescription {
  name: string;
  default: number | string;
  allowed: string;
  /** With mathematics between dollar signs. */
  meaning: string;
}

/** A parameter's value, short enough for a caption. A whole number keeps every digit. */
export function valueInWords(parameter: Parameter, value: ParamValue): string {
  if (typeof value === "number")
    return String(Number.isInteger(value) ? value : Number(value.toPrecision(6)));
  if (typeof value === "string") {
    const options = parameter.kind === "choice" ? parameter.options : [];
    return options.find((option) => option.value === value)?.label ?? (value || "none");
  }
  if (!("shape" in value)) return String(value.length);
  if (value.shape === "polygon") return `polygon of ${value.vertices.length} corners`;
  return "from" in value ? `${value.shape} from ${value.from} to ${value.to}` : value.shape;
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
