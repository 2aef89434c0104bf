/** The loops of `reaction.ts` and `measures.ts`. */
import { cellMeasure } from "../../numerics/mesh/cell-measure.ts";
import type { Mesh } from "../../numerics/mesh/mesh.ts";

/** The step of a difference quotient at u. */
function nudge(u: number): number {
  return 1e-3 * (1 + Math.abs(u));
}

export function nudgeAll(u: Readonly<Float64Array>, out: Float64Array): void {
  for (let i = 0; i < u.length; i++) out[i] = u[i] + nudge(u[i]);
}

/** The largest −g′, or if it is not `isSigned` the largest |g′|, from g at u and `beside` it. */
export function largestQuotient(
  u: Readonly<Float64Array>,
  values: Readonly<Float64Array>,
  beside: Readonly<Float64Array>,
  isSigned: boolean,
): number {
  let largest: number = 0;
  for (let i = 0; i < u.length; i++) {
    const slope = (values[i] - beside[i]) / nudge(u[i]);
    if (slope > largest) largest = slope;
    else if (!isSigned && -slope > largest) largest = -slope;
  }
  return largest;
}

/** The integral of a polynomial of the piecewise linear function with these values, by this rule. */
export function integralOfPolynomial(
  mesh: Readonly<Mesh>,
  rule: Readonly<Float64Array>,
  coefficients: Readonly<Float64Array>,
  values: Readonly<Float64Array>,
): number {
  const { dimension, cells } = mesh;
  let total: number = 0;
  for (let cell = 0, first = 0; first < cells.length; cell++, first += dimension + 1) {
    const a = values[cells[first]];
    const b = values[cells[first + 1]];
    const c = values[cells[first + dimension]];
    let sum: number = 0;
    for (let q = 0; q < rule.length; q += 3) {
      const u = a + rule[q] * (b - a) + rule[q + 1] * (c - a);
      let value = coefficients[coefficients.length - 1];
      for (let k = coefficients.length - 2; k >= 0; k--) value = value * u + coefficients[k];
      sum += rule[q + 2] * value;
    }
    total += sum * cellMeasure(mesh, cell);
  }
  return total;
}
