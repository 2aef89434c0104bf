/** The parameters of a fit, in the coordinates in which it is searched. */
import {
  constantAt,
  constantsOf,
  inFull,
  parametersOf,
  valuesOf,
} from "../../contract/constants.ts";
import { inContext, type NumberParameter } from "../../contract/parameters.ts";
import { Refusal } from "../../contract/refusal.ts";
import { modelOf } from "../../models/registry.ts";
import type { Coordinate } from "../../numerics/fitting/least-squares.ts";
import type { Experiment } from "../experiment.ts";
import { withParams } from "../restore.ts";

export interface Unknown extends Coordinate {
  /** Its least and its largest value. */
  bounds: [number, number];
  toCoordinate(value: number): number;
  toValue(coordinate: number): number;
  /** The change of the value for a unit change of the coordinate. */
  slopeAt(value: number): number;
}

/** The share by which a parameter is moved for a derivative. A random sample needs a move that outweighs its noise. */
const NUDGE = { usual: 1e-3, sampled: 0.04 };
/** A positive parameter whose bounds are this many times apart is searched by its logarithm. */
const WIDE = 3000;

/** The farthest value towards `limit` that the other parameters allow. */
function farthest(experiment: Experiment, name: string, from: number, limit: number): number {
  function isAllowed(value: number): boolean {
    try {
      return Boolean(withParams(experiment, { [name]: value }));
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    }
  }
  if (isAllowed(limit)) return limit;
  // On this scale a hundred orders of magnitude take only a few more halvings.
  const unit = Math.abs(from) || 1;
  let [good, bad] = [from, limit].map((value) => Math.asinh(value / unit));
  while (Math.abs(good - bad) > 1e-9) {
    const middle = (good + bad) / 2;
    if (isAllowed(unit * Math.sinh(middle))) good = middle;
    else bad = middle;
  }
  const found = unit * Math.sinh(good);
  const round = Math.abs(found) < 1e-8 * unit ? 0 : Number(found.toPrecision(7));
  return isAllowed(round) ? round : found;
}

/** A constant that was given a range stays within it. */
export function unknownOf(experiment: Experiment, name: string): Unknown {
  const [model, { params }] = [modelOf(experiment), experiment];
  const { limits, slider } = inContext(
    parametersOf(model, params)[name],
    params,
  ) as NumberParameter;
  const start = Number(valuesOf(params)[name]);
  const constant = constantsOf(params)[constantAt(name, params) ?? ""];
  const range =
    typeof constant === "object"
      ? [Math.min(start, inFull(constant).from), Math.max(start, inFull(constant).to)]
      : limits;
  const [least, most] = range.map((limit) => farthest(experiment, name, start, limit));
  const bounds: Unknown["bounds"] = [least, most];
  const share = NUDGE[model.studies.standardErrors ? "sampled" : "usual"];
  if (least > 0 && most / least > WIDE) {
    const [lower, upper] = bounds.map(Math.log);
    return {
      bounds,
      lower,
      upper,
      toCoordinate: Math.log,
      toValue: (at) =>
        at <= lower ? least : at >= upper ? most : at === Math.log(start) ? start : Math.exp(at),
      slopeAt: (value) => value,
      nudge: () => share,
      stride: () => 1.5,
    };
  }
  const scale = Math.abs(start) || (slider ? (slider.to - slider.from) / 4 : 1);
  return {
    bounds,
    lower: least,
    upper: most,
    toCoordinate: (value) => value,
    toValue: (at) => at,
    slopeAt: () => 1,
    nudge: (at) => share * Math.max(Math.abs(at), scale / 100),
    stride: (at) => Math.max(0.75 * Math.abs(at), scale / 4),
  };
}
