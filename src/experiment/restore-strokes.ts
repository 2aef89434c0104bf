import { Refusal } from "../contract/refusal.ts";
import type { BrushStroke } from "../numerics/paint.ts";
import { LIMITS } from "./limits.ts";
import { isObject, namedEntries } from "./names.ts";
import { parseJson } from "./parse-json.ts";
import { asNumber } from "./read-number.ts";
import { quote } from "./wording.ts";

const LEAST_RADIUS = 1e-9;

function number(what: string, given: unknown, least = -LIMITS.strokeNumber): number {
  const value = asNumber(given);
  if (typeof value === "number" && value >= least && value <= LIMITS.strokeNumber) return value + 0;
  throw new Refusal(
    `${what} must be a number from ${least} to ${LIMITS.strokeNumber}, not ${quote(given)}.`,
  );
}

function restoreStroke(given: unknown, index: number): BrushStroke {
  const name = `stroke ${index + 1}`;
  if (!isObject(given))
    throw new Refusal(`${name} needs a radius, a value and points in braces, not ${quote(given)}.`);
  const parts = namedEntries(given, ["radius", "value", "points"], "part of a stroke");
  const missing = ["radius", "value", "points"].find((part) => parts[part] === undefined);
  if (missing) throw new Refusal(`${name} has no "${missing}".`);
  const { radius, value, points } = parts;
  if (!Array.isArray(points) || points.length === 0)
    throw new Refusal(`the "points" of ${name} must be a list of one or more.`);
  if (Array.isArray(value) && value.length !== points.length)
    throw new Refusal(`${name} has ${points.length} points and ${value.length} values.`);
  return {
    radius: number(`the radius of ${name}`, radius, LEAST_RADIUS),
    value: Array.isArray(value)
      ? value.map((each) => number(`a value of ${name}`, each))
      : number(`the value of ${name}`, value),
    points: points.map((point: unknown) =>
      (Array.isArray(point) ? point : [point]).map((x) => number(`a coordinate of ${name}`, x)),
    ),
  };
}

/** Strokes from their list, or from that list as JSON text. */
export function restoreStrokes(input: unknown): BrushStroke[] | undefined {
  const given =
    typeof input === "string" && /^\s*(\[|$)/.test(input) ? parseJson(input.trim() || "[]") : input;
  if (!Array.isArray(given)) return undefined;
  if (given.length > LIMITS.strokes)
    throw new Refusal(`there are ${given.length} strokes, and the limit is ${LIMITS.strokes}.`);
  const strokes = given.map(restoreStroke);
  const count = strokes.reduce((sum, { points }) => sum + points.length, 0);
  if (count > LIMITS.strokePoints)
    throw new Refusal(`the strokes have ${count} points, and the limit is ${LIMITS.strokePoints}.`);
  return strokes;
}

export function checkStrokes(name: string, strokes: readonly BrushStroke[], axes: string[]): void {
  const index = strokes.findIndex(({ points }) => points.some((at) => at.length !== axes.length));
  if (index < 0) return;
  throw new Refusal(
    `In "${name}": on this domain each point of stroke ${index + 1} must be [${axes.join(", ")}].`,
    name,
  );
}
