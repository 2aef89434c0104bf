import * as v from "valibot";
import { parametersOf } from "../contract/constants.ts";
import type { Model } from "../contract/model.ts";
import type { Params } from "../contract/parameters.ts";
import { Refusal } from "../contract/refusal.ts";
import {
  COLOUR_MAPS,
  RESIDUAL_VIEW,
  SCALES,
  STUDY_VIEW,
  TINTS,
  type View,
} from "../contract/view.ts";
import { isObject, matchName, namedEntries } from "./names.ts";
import { readNumber } from "./read-number.ts";
import { quote } from "./wording.ts";
import { FORMULA_LIMITS } from "../formula/limits.ts";

export const ZOOM_LIMITS = [0.25, 2000] as const;
export const PAN_LIMIT = 4;

/** A schema that also takes its value spelt as text, if `read` can make it out. */
function orText<Output>(
  read: (text: string) => unknown,
  schema: v.GenericSchema<Output>,
): v.GenericSchema<unknown, Output> {
  const fromText = (value: unknown): unknown =>
    typeof value === "string" ? (read(value) ?? value) : value;
  return v.pipe(v.unknown(), v.transform(fromText), schema as v.GenericSchema<unknown, Output>);
}

function between(least: number, most: number): v.GenericSchema<unknown, number> {
  const message = `a number from ${least} to ${most}`;
  return orText(
    readNumber,
    v.pipe(v.number(message), v.minValue(least, message), v.maxValue(most, message)),
  );
}

function oneOf<Name extends string>(names: readonly Name[]): v.GenericSchema<unknown, Name> {
  return orText((text) => matchName(text, names), v.picklist(names, `one of ${names.join(", ")}`));
}

const flag = orText((text) => {
  const word = matchName(text, ["true", "false"]);
  return word && word === "true";
}, v.boolean("true or false"));

const pan = between(-PAN_LIMIT, PAN_LIMIT);
const camera = v.strictObject(
  {
    azimuth: between(-360, 360),
    elevation: between(-90, 90),
    zoom: between(...ZOOM_LIMITS),
    pan: v.strictTuple([pan, pan], "two numbers"),
  },
  "part of a camera, which has azimuth, elevation, zoom and pan",
);

const edge = between(-1e300, 1e300);
const interval = v.pipe(
  v.strictTuple([edge, edge], "two numbers"),
  v.check(([from, to]) => from < to, "two numbers in ascending order"),
);
const plotWindow = v.strictObject(
  { x: interval, y: interval },
  "part of a window, which has x and y",
);

const scale = v.optional(oneOf(SCALES));
const scales = v.strictObject({ x: scale, y: scale }, "an axis, which is x or y");

const FORMULA = `a formula in quotes, of at most ${FORMULA_LIMITS.length} characters`;

export function restoreView(model: Model, params: Params, input: unknown): View {
  if (!isObject(input)) {
    throw new Refusal(`"view" must hold names and values in braces, not ${quote(input)}.`);
  }
  const id = oneOf([...model.views.map((view) => view.id), STUDY_VIEW, RESIDUAL_VIEW]);
  const key = id as v.GenericSchema<string>;
  const entries = {
    stage: id,
    beside: id,
    plots: v.array(id, "a list of views"),
    time: between(0, 1e12),
    playing: flag,
    speed: between(1 / 64, 64),
    keepGoing: between(1e-12, 1e12),
    brush: flag,
    steer: flag,
    controls: v.array(oneOf(Object.keys(parametersOf(model, params))), "a list of parameters"),
    cameras: v.record(key, camera, "a camera for each view"),
    windows: v.record(key, plotWindow, "a window for each view"),
    scales: v.record(key, scales, "scales for each view"),
    expression: v.pipe(v.string(FORMULA), v.maxLength(FORMULA_LIMITS.length, FORMULA)),
    colourMap: oneOf(COLOUR_MAPS),
    relief: flag,
    contours: flag,
    mesh: flag,
    rescale: flag,
    trueScale: flag,
    follow: flag,
    tint: oneOf(TINTS),
  };
  const given = namedEntries(input, Object.keys(entries), "view setting");
  const parsed = v.safeParse(v.partial(v.object(entries)), given, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const path = quote(`view.${v.getDotPath(issue)}`);
  throw new Refusal(
    issue.input === undefined
      ? `${path} is missing: it is ${issue.message}.`
      : `${path} must be ${issue.message}, not ${quote(issue.input)}.`,
  );
}
