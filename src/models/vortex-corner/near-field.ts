/**
 * The curve at t = 1, near its tip. Eliminating the normal and the binormal from the Frenet
 * equations leaves one linear equation for each coordinate, with κ = σc₀²:
 *
 *     X‴ + (s²/4 − κ) X′ − (s/4) X = 0,   X(0) = (0, 0, 2c₀), X′(0) = (1, 0, 0), X″(0) = (0, c₀, 0).
 *
 * Its coefficients are polynomials, so the Taylor series about any point has a short recurrence.
 */
import { progress, type Task } from "../../numerics/task.ts";

/** A step turns the frame by at most TURN radians, so the first term left out is below 10⁻¹⁸. */
const TERMS = 24;
const TURN = 1.25;

export interface NearField {
  /** Where each step begins, and where the last one ends. */
  knots: Float64Array;
  /** For each step and each coordinate in turn, the Taylor coefficients about its start. */
  series: Float64Array;
  /** X, X′ and X″ at the last knot, for each coordinate in turn. */
  atEnd: Float64Array;
}

/** Fills in the series about s from its first three terms. */
function expand(x: Float64Array, at: number, s: number, kappa: number): void {
  for (let k = 0; k + 3 < TERMS; k++) {
    const before = k > 0 ? x[at + k - 1] : 0;
    const rest =
      (kappa - (s * s) / 4) * (k + 1) * x[at + k + 1] +
      (s / 4) * (1 - 2 * k) * x[at + k] +
      ((2 - k) / 4) * before;
    x[at + k + 3] = rest / ((k + 1) * (k + 2) * (k + 3));
  }
}

/** Writes the series and its first two derivatives at h to `jet`, from `to` on. */
function sum(x: Float64Array, at: number, h: number, jet: Float64Array, to: number): void {
  let value = 0;
  let slope = 0;
  let halfBend = 0;
  for (let k = TERMS - 1; k >= 0; k--) {
    halfBend = halfBend * h + slope;
    slope = slope * h + value;
    value = value * h + x[at + k];
  }
  jet[to] = value;
  jet[to + 1] = slope;
  jet[to + 2] = 2 * halfBend;
}

/** Integrates from the tip until s has passed `reach`. */
export function* integrate(c0: number, kappa: number, reach: number): Task<NearField> {
  const starts = [0];
  for (let s = 0; s < reach;) starts.push((s += TURN / (s / 2 + c0 + 2)));
  const knots = Float64Array.from(starts);
  const steps = knots.length - 1;
  const series = new Float64Array(3 * TERMS * steps);
  const jet = Float64Array.of(0, 1, 0, 0, 0, c0, 2 * c0, 0, 0);
  for (let step = 0; step < steps; step++) {
    for (let axis = 0; axis < 3; axis++) {
      const at = (3 * step + axis) * TERMS;
      series[at] = jet[3 * axis];
      series[at + 1] = jet[3 * axis + 1];
      series[at + 2] = jet[3 * axis + 2] / 2;
      expand(series, at, knots[step], kappa);
      sum(series, at, knots[step + 1] - knots[step], jet, 3 * axis);
    }
    if (step % 2048 === 2047) yield progress("Integrating the curve", step / steps);
  }
  return { knots, series, atEnd: jet };
}

/** Writes X, X′ and X″ of each coordinate in turn, for s from 0 to the last knot. */
export function nearJet({ knots, series }: NearField, s: number, jet: Float64Array): void {
  let step = 0;
  for (let end = knots.length - 1; end - step > 1;) {
    const middle = (step + end) >> 1;
    if (knots[middle] <= s) step = middle;
    else end = middle;
  }
  for (let axis = 0; axis < 3; axis++) {
    sum(series, (3 * step + axis) * TERMS, s - knots[step], jet, 3 * axis);
  }
}
