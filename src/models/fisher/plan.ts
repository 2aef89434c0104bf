/** A run with every automatic setting decided, from the datum and the reaction as they are. */
import { withValues } from "../../contract/constants.ts";
import type { Values } from "../../contract/parameters.ts";
import { cellMeans, interpolationError, meanThrough } from "../../numerics/line-data/cell-means.ts";
import { roundedWithin } from "../../numerics/line-data/features.ts";
import type { Survey } from "../../numerics/line-data/survey.ts";
import { lineGrid, type LineGrid } from "../../numerics/whole-line/grid.ts";
import { fieldOf, lineDatum, type TypedField } from "../../simulation/fields.ts";
import type { LineMethod } from "../whole-line/methods.ts";
import { lawOf, type Law } from "./law.ts";
import { parameters, type FisherParams } from "./parameters.ts";
import { reactionOf, type Reaction } from "./reaction.ts";

export interface Plan {
  params: FisherParams;
  initial: TypedField;
  datum: Survey;
  reaction: Reaction;
  law: Law;
  method: LineMethod;
  /** A grid centred on 0. The true nodes are at `centre` plus its x. */
  grid: LineGrid;
  centre: number;
  /** Where the front sets out: 0, or the middle of a datum far from there. Its law is for the distance from this. */
  origin: number;
  /** The reaction's time scale; 1 unless it is far from that. */
  pace: number;
  /** T, or the time at which an automatic run ends at the latest. */
  horizon: number;
  /** The time of the last change, if the equation has changed during the run. */
  changedAt?: number;
}

/** The solution when the equation last changed, which then takes the datum's place: its range, and its value far right. */
export interface Extent {
  least: number;
  most: number;
  far: number;
}

/** Above this α the true tail is so thin that ringing from a rough datum can outgrow it. */
const NEARLY_LOCAL = 1.85;

/** The reaction soon cuts such a datum down to a plateau with steep edges, which needs close nodes. */
export function isTall({ most }: Survey): boolean {
  return most > 5;
}

/** Whether the grid may change at this time, or without one at any time. */
export function mayMove({ remapFrom, T, L }: FisherParams, t = Infinity): boolean {
  return remapFrom === "auto" ? T !== "auto" && L === "auto" : t >= remapFrom;
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

function paceOf({ steepness, growth, kind }: Reaction): number {
  const rate = kind === "kpp" ? growth : steepness;
  if (rate === 0 || (kind !== "kpp" && rate > 0.4 && rate < 2)) return 1;
  return Number((1 / clamp(rate, 0.01, 1e4)).toPrecision(2));
}

/**
 * L for a reaction of unit rate. The rules are empirical: each keeps the front resolved for as long
 * as N nodes can. That for a growing step is from Cayama, Cuesta and de la Hoz (2021).
 */
function unitScale(
  alpha: number,
  method: LineMethod,
  N: number,
  reaction: Reaction,
  isStep: boolean,
): number {
  if (method === "three-point") return 3.125 * Math.sqrt(N);
  if (!isStep) return alpha > NEARLY_LOCAL ? N / 8 : N / 4;
  return reaction.growth > 0
    ? ((1000 / alpha ** 3) * N) / 1024
    : Math.max(128, 20 * 10 ** (1 / alpha)) * Math.sqrt(N / 1024);
}

function methodFor({ method, alpha }: FisherParams, { growth }: Reaction): LineMethod {
  if (method !== "auto") return method;
  // At α = 2 no algebraic tail hides the spectral method's noise, and growth makes a front of it.
  return alpha === 2 && growth >= 0 ? "three-point" : "fft";
}

let lastSurvey: { key: string; datum: Survey } | undefined;

/** The last one is kept, since a drag of α asks for it again and again. */
function surveyOf(initial: TypedField): Survey {
  const key = JSON.stringify(initial.key);
  if (lastSurvey?.key !== key) lastSurvey = { key, datum: lineDatum(initial) };
  return lastSurvey.datum;
}

export function planOf(params: FisherParams): Plan {
  const { alpha } = params;
  const initial = fieldOf(parameters, params, "u0");
  const datum = surveyOf(initial);
  const reaction = reactionOf(fieldOf(parameters, params, "reaction"), [datum.least, datum.most]);
  const facing = datum.right.limit > datum.left.limit ? -1 : 1;
  const law = lawOf(alpha, reaction, datum, facing);
  const pace = paceOf(reaction);
  const length = clamp(pace ** (1 / alpha), 1e-3, 1e3);

  const method = methodFor(params, reaction);
  const [middle, halfWidth] = [(datum.from + datum.to) / 2, (datum.to - datum.from) / 2];
  const isOffCentre =
    Math.abs(middle) > Math.max(10 * length, halfWidth / 2) && Math.abs(middle) < 1e9;
  const offset = isOffCentre ? roundedWithin(middle, Math.max(length, halfWidth) / 2, 3) : 0;
  const centre = params.centre !== "auto" ? params.centre : offset;
  const origin = Math.abs(offset) > 3 * halfWidth ? offset : 0;

  // A wide datum with steep edges needs close nodes out to those edges.
  const edges = datum.left.power > 4 && datum.right.power > 4 ? halfWidth / length : 0;
  const usual = method === "three-point" ? 4096 : 1024;
  const N =
    params.N !== "auto"
      ? params.N
      : isTall(datum) && method === "fft"
        ? 4 * usual
        : usual * (method === "matrix" || edges < 60 ? 1 : edges < 250 ? 2 : 4);
  const isStep = Math.abs(datum.left.limit - datum.right.limit) > (datum.most - datum.least) / 100;
  const scale = unitScale(alpha, method, params.N === "auto" ? usual : N, reaction, isStep);
  const L = params.L !== "auto" ? params.L : clamp(length * Math.max(scale, edges), 1e-3, 1e9);

  const horizon =
    params.T !== "auto"
      ? params.T
      : Number((pace * (reaction.growth > 0 ? 70 : 100)).toPrecision(6));
  return {
    params,
    initial,
    datum,
    reaction,
    law,
    method,
    grid: lineGrid(N, L),
    centre,
    origin,
    pace,
    horizon,
  };
}

/** The plan as it stands after some changes, on the same grid. */
export function changedPlan(plan: Plan, changed: Values, { least, most, far }: Extent): Plan {
  const params = withValues(plan.params, changed);
  const datum = { ...plan.datum, least, most, right: { ...plan.datum.right, limit: far } };
  const reaction = reactionOf(fieldOf(parameters, params, "reaction"), [least, most]);
  const law = {
    shape: lawOf(params.alpha, reaction, datum, 1).shape,
    reason: "Theory gives no value here, since the equation changes during the run.",
  };
  return { ...plan, params, datum, reaction, law, method: methodFor(params, reaction) };
}

/** Two passes of (1, 2, 1)/4. They keep the mass and the sign, and remove the shortest waves. */
function smoothed(u: Float64Array): Float64Array {
  const pass = (v: Float64Array): Float64Array =>
    v.map((value, j) => ((v[j - 1] ?? value) + 2 * value + (v[j + 1] ?? value)) / 4);
  return pass(pass(u));
}

/** The values at the nodes to start from, and how they were taken. */
export function initialValues(
  { params, datum, reaction, method, grid, centre }: Plan,
  isRough: boolean,
): { u: Float64Array; sampling: "nodes" | "means" } {
  const shifted = (x: number): number => datum.at(centre + x);
  const nodal = grid.x.map(shifted);
  const range = datum.most - datum.least;
  // A spike can fall between all the points of the comparison, but then its height goes missing.
  const seen = nodal.reduce((a, b) => Math.max(a, b)) - nodal.reduce((a, b) => Math.min(a, b));
  const isResolved = (): boolean =>
    seen >= 0.9 * range &&
    datum.added.length === 0 &&
    interpolationError(grid, shifted, 4) <= 1e-6 * range + 1e-14 * Math.abs(datum.most);
  const sampling = params.sampling !== "auto" ? params.sampling : isResolved() ? "nodes" : "means";
  if (sampling === "nodes") return { u: nodal, sampling };
  const about = (x: number): number => datum.at(datum.origin + x);
  const offset = centre - datum.origin;
  const means = isRough ? cellMeans(grid, about, offset, 8, 0.004) : cellMeans(grid, about, offset);
  const cellOf = (x: number): number =>
    Math.min(grid.N - 1, Math.floor((grid.N * Math.atan2(grid.L, x - centre)) / Math.PI));
  for (const j of new Set(datum.added.map(cellOf)))
    means[j] = meanThrough(
      grid,
      datum.at,
      centre,
      j,
      datum.added.filter((x) => cellOf(x) === j),
    );
  const wouldRing =
    method !== "three-point" &&
    (params.alpha > NEARLY_LOCAL || isTall(datum)) &&
    reaction.growth > 0;
  return { u: wouldRing ? smoothed(means) : means, sampling };
}
