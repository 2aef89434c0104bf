/** An experiment's parameters, as a caption names them. */
import { declarationOf, parametersOf, valuesOf } from "../../contract/constants.ts";
import { valueInWords } from "../../contract/describe.ts";
import { formulaOf, isInUse } from "../../contract/formulas.ts";
import { clockOf } from "../../contract/model.ts";
import { inContext, type Params } from "../../contract/parameters.ts";
import { toTex } from "../../formula/print.ts";
import { modelOf } from "../../models/registry.ts";
import type { Experiment } from "../experiment.ts";
import { differing, sweptIn } from "../study/study.ts";
import { oneLine } from "./one-line.ts";

export interface Setting {
  /** The app's own text, with mathematics between dollar signs. It ends in "=" or ":". */
  name: string;
  /** May be the user's text. */
  value: string;
  /** The same typeset, for a formula that can be set on one line without a package. */
  tex?: string;
}

/** A longer formula is cut, and ends in dots. The link has all of it. */
const LONGEST_VALUE = 160;

const NOT_INLINE = /\\(begin|text|mathrlap|sqrt\[)/;

function texOf(experiment: Pick<Experiment, "model" | "params">, name: string): string | undefined {
  const { parameters } = modelOf(experiment);
  const formula = Object.hasOwn(parameters, name) && formulaOf(parameters, experiment.params, name);
  const tex = formula && toTex(formula);
  return tex && !NOT_INLINE.test(tex) ? tex : undefined;
}

export function settingsNamed(
  experiment: Pick<Experiment, "model" | "params">,
  names: readonly string[],
): Setting[] {
  const { params } = experiment;
  return names.map((name) => {
    const parameter = inContext(declarationOf(modelOf(experiment), name), params);
    const value = [...oneLine(valueInWords(parameter, valuesOf(params)[name]))];
    return {
      name: parameter.symbol ? `$${parameter.symbol}$ =` : `${parameter.label}:`,
      value: value.slice(0, LONGEST_VALUE).join("") + (value.length > LONGEST_VALUE ? "…" : ""),
      tex: value.length > LONGEST_VALUE ? undefined : texOf(experiment, name),
    };
  });
}

/** The names of the parameters that the experiment's study varies. */
export function variedIn({ study, params }: Experiment): string[] {
  if (!study) return [];
  if (study.kind === "fit") return study.params;
  return study.kind === "compare"
    ? differing([...study.runs, params])
    : sweptIn(study).map(({ param }) => param);
}

/** Those that have an effect, less `omitted`. An automatic one needs a value in `resolved`. */
export function settingsOf(
  experiment: Experiment,
  resolved: Params,
  omitted: readonly string[] = [],
): Setting[] {
  const model = modelOf(experiment);
  const chosen = Object.entries(resolved).filter(([name]) => experiment.params[name] === "auto");
  const params = { ...experiment.params, ...Object.fromEntries(chosen) };
  const values = valuesOf(params);
  const names = Object.entries(parametersOf(model, params)).flatMap(([name, { kind, role }]) => {
    const value = values[name];
    const isUnset =
      value === "" || value === "auto" || (Array.isArray(value) && value.length === 0);
    // Such a choice only adds curves, which the legend names.
    const isOfLegend = kind === "choice" && role === "reading";
    const isNamed = !isUnset && !isOfLegend && kind !== "times" && !omitted.includes(name);
    return isNamed && isInUse(model.parameters, experiment.params, name) ? name : [];
  });
  return settingsNamed({ model: model.id, params }, names);
}

/** The parameters that hold the time, if any do. */
export function timeParameters(experiment: Experiment): string[] {
  const clock = clockOf(modelOf(experiment), experiment.params);
  return clock.kind === "fraction" ? [clock.numerator, clock.denominator] : [];
}
