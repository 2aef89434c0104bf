import { cornerCount } from "../numerics/mesh/domain.ts";
import type { Model } from "./model.ts";
import {
  allowedValues,
  inWords,
  type Parameter,
  type ParamValue,
  type Region,
} from "./parameters.ts";

export interface ParameterDescription {
  name: string;
  default: number | string;
  allowed: string;
  /** With mathematics between dollar signs. */
  meaning: string;
}

/** A parameter's value, short enough for a caption. A whole number keeps every digit. */
export function valueInWords(parameter: Parameter, given: ParamValue = ""): string {
  if (typeof given === "number")
    return String(Number.isInteger(given) ? given : Number(given.toPrecision(6)));
  if (parameter.kind === "equations")
    return String(given)
      .trim()
      .replace(/\s*\n\s*/g, "; ");
  if (parameter.kind === "formulas")
    return Object.entries(given)
      .map(([name, text]) => `${name} = ${text}`)
      .join("; ");
  if (Array.isArray(given) && (parameter.kind === "vector" || parameter.kind === "point"))
    return given.join(", ") || "none";
  if (typeof given === "string") {
    const options = parameter.kind === "choice" ? parameter.options : [];
    return options.find((option) => option.value === given)?.label ?? (given || "none");
  }
  if (parameter.kind !== "domain") return String(Object.keys(given).length);
  const value = given as Region;
  if (value.shape === "polygon") return `polygon of ${cornerCount(value)} corners`;
  if (value.shape === "mesh") return `mesh of ${value.triangles.length} triangles`;
  if (value.shape === "annulus") return `annulus from ${value.inner} to 1`;
  if (value.shape === "ellipse") return `ellipse with semi-axes ${value.a} and ${value.b}`;
  return "from" in value ? `${value.shape} from ${value.from} to ${value.to}` : value.shape;
}

function defaultOf(parameter: Parameter): number | string {
  if (parameter.kind === "domain") return parameter.default.shape;
  return typeof parameter.default === "object"
    ? JSON.stringify(parameter.default)
    : parameter.default;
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
