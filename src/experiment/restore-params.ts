import { changesOf } from "../contract/events.ts";
import { alongAxis, checkFormula } from "../contract/formulas.ts";
import type { Model } from "../contract/model.ts";
import { optionOf, titleOf } from "../contract/naming.ts";
import {
  allowedValues,
  holds,
  inContext,
  inWords,
  type ChoiceParameter,
  type Parameter,
  type Params,
  type ParamValue,
} from "../contract/parameters.ts";
import { Refusal } from "../contract/refusal.ts";
import { entriesIn } from "./brackets.ts";
import { defaultParams } from "./experiment.ts";
import { isObject, matchName, namedEntries } from "./names.ts";
import { itemsIn } from "./read-list.ts";
import { readNumber } from "./read-number.ts";
import { checkChanges, restoreChanges } from "./restore-changes.ts";
import { restoreConstants } from "./restore-constants.ts";
import { restoreCorners } from "./restore-corners.ts";
import { restoreDomain } from "./restore-domain.ts";
import { restoreEquations, restoreFormulas } from "./restore-equations.ts";
import { coordinate } from "./restore-polygon.ts";
import { checkStrokes, restoreStrokes } from "./restore-strokes.ts";
import { restoreTimes } from "./restore-times.ts";
import { messageOf, quote } from "./wording.ts";

/** Other ways to write the two values of a switch. */
const SWITCH_WORDS = { on: ["true", "yes", "1"], off: ["false", "no", "none", "0"] };

function readSwitch(given: unknown, values: string[]): string | undefined {
  if (typeof given === "object") return undefined;
  return Object.entries(SWITCH_WORDS).find(
    ([value, words]) => values.includes(value) && matchName(String(given), words),
  )?.[0];
}

/** A list, or as text its entries with commas or semicolons between them, in brackets or not. */
function restoreVector(given: unknown): string[] | undefined {
  const list = typeof given === "string" ? entriesIn(given) : [given].flat();
  const areFormulas = list.every((entry) => typeof entry === "string" || typeof entry === "number");
  return areFormulas && list.length <= 2 ? list.map(String) : undefined;
}

function restorePoint(given: unknown): number[] | undefined {
  const list = [
    itemsIn(typeof given === "string" ? given.replace(/^\s*\(|\)\s*$/g, "") : given),
  ].flat();
  if (list.length < 1 || list.length > 2) return undefined;
  return list.map((value, axis) => coordinate("xy"[axis], value));
}

/** The value in its stored form, or undefined if the declaration does not allow it. */
function readValue(parameter: Parameter, given: unknown): ParamValue | undefined {
  if (parameter.auto && typeof given === "string" && matchName(given, ["auto"])) return "auto";
  switch (parameter.kind) {
    case "choice": {
      const values = parameter.options.map(({ value }) => value);
      const named = typeof given === "string" ? matchName(given, values) : undefined;
      return named ?? readSwitch(given, values);
    }
    case "domain":
      return restoreDomain(given, parameter);
    case "equations":
      return restoreEquations(given);
    case "formulas":
      return restoreFormulas(given);
    case "vector":
      return restoreVector(given);
    case "strokes":
      return restoreStrokes(given);
    case "constants":
      return restoreConstants(given);
    case "changes":
      return restoreChanges(given);
    case "times":
      return restoreTimes(given);
    case "point":
      return restorePoint(given);
    case "corners":
      return restoreCorners(given);
    case "formula":
      return typeof given === "string" || typeof given === "number" ? String(given) : undefined;
    case "number": {
      const value = typeof given === "string" ? readNumber(given) : given;
      if (typeof value !== "number") return undefined;
      const inRange = value >= parameter.limits[0] && value <= parameter.limits[1];
      if (parameter.powerOfTwo && !Number.isInteger(Math.log2(value))) return undefined;
      // Adding 0 turns −0, which JSON cannot hold, into 0.
      return inRange && (!parameter.integer || Number.isInteger(value)) ? value + 0 : undefined;
    }
  }
}

export function checkValue(name: string, parameter: Parameter, given: unknown): ParamValue {
  let value: ParamValue | undefined;
  try {
    value = readValue(parameter, given);
  } catch (error) {
    throw new Refusal(`In ${titleOf(name, parameter)}: ${messageOf(error)}`, name, {
      cause: error,
    });
  }
  if (value !== undefined) return value;
  throw new Refusal(
    `${titleOf(name, parameter)} must be ${allowedValues(parameter)}, not ${quote(given)}.`,
    name,
  );
}

function checkOption(
  { parameters }: Model,
  name: string,
  parameter: ChoiceParameter,
  params: Params,
): void {
  const { value, when } = parameter.options.find((option) => option.value === params[name]) ?? {};
  if (!when || holds(when, params)) return;
  throw new Refusal(
    `${titleOf(name, parameter)} can be ${optionOf(parameter, value)} only if ${inWords(when, parameters)}. Choose another ${parameter.label.toLowerCase()} first.`,
    name,
  );
}

/** Every parameter of the model, checked, in the order of its declaration. */
export function restoreParams(model: Model, input: unknown = {}): Params {
  if (!isObject(input)) {
    throw new Refusal(`"params" must hold names and values in braces, not ${quote(input)}.`);
  }
  const given = namedEntries(input, Object.keys(model.parameters), `${model.id} parameter`);
  const params = { ...defaultParams(model) };
  // A declaration may depend on the parameters before it, which are settled by then.
  for (const [name, parameter] of Object.entries(model.parameters)) {
    params[name] = checkValue(name, inContext(parameter, params), given[name] ?? params[name]);
  }
  for (const [name, parameter] of Object.entries(model.parameters)) {
    if (parameter.kind === "formula") checkFormula(model.parameters, params, name);
    if (parameter.kind === "vector")
      for (const axis of [0, 1])
        checkFormula(...alongAxis(model.parameters, params, name, axis), name);
    if (parameter.kind === "choice") checkOption(model, name, parameter, params);
    if (parameter.kind === "strokes") {
      const axes = model.probeCoordinates(params).map((axis) => axis.name);
      checkStrokes(parameter, params, axes);
    }
  }
  model.check?.(params);
  if (changesOf(params).length > 0)
    params.changes = checkChanges(model, params, (changed) => restoreParams(model, changed));
  return params;
}
