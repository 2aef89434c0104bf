/**
 * Replaces a rational Stieltjes function by one with few poles that has the same value and slope
 * at Zolotarev's points of the spectrum.
 *
 * The function is bᵀ(1 − Θ + Θλ/σ)⁻¹b for a diagonal Θ in [0, 1], and the interpolant is its
 * Galerkin projection on the rational Krylov space of those points. An orthonormal basis of that
 * space keeps the digits that a matrix of divided differences would lose on a wide spectrum.
 */
import { symmetricEigenpairs } from "../krylov/eigenpairs.ts";
import { progress, type Task } from "../task.ts";
import { fractionsOf, type PartialFractions, valueAt } from "./partial-fractions.ts";
import { type Bounds, largestOver } from "./spectrum.ts";
import { zolotarevPoints, zolotarevRate } from "./zolotarev.ts";

/** No interpolant gets below this in double precision. */
const ROUNDING = 1e-14;

function dot(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < x.length; j++) sum += x[j] * y[j];
  return sum;
}

/** Appends the part of x that is orthogonal to the basis, unless rounding is all there is of it. */
function extend(basis: Float64Array[], x: Float64Array): void {
  const before = Math.sqrt(dot(x, x));
  for (let pass = 0; pass < 2; pass++) {
    for (const q of basis) {
      const overlap = dot(q, x);
      for (let j = 0; j < x.length; j++) x[j] -= overlap * q[j];
    }
  }
  const after = Math.sqrt(dot(x, x));
  if (after > 1e-15 * before) basis.push(x.map((value) => value / after));
}

function interpolant(
  { shifts, weights }: PartialFractions,
  bounds: Bounds,
  count: number,
): PartialFractions {
  const sigma = Math.sqrt(bounds[0] * bounds[1]);
  const theta = shifts.map((shift) => sigma / (shift + sigma));
  const b = weights.map((weight, j) => Math.sqrt((weight * theta[j]) / sigma));
  const basis: Float64Array[] = [];
  const start = b.map((value, j) => value / theta[j]);
  // Taking the points in descending order loses up to three more digits on the widest spectra.
  for (const point of zolotarevPoints(bounds, count)) {
    const next = (basis.at(-1) ?? start).map((value, j) => value / (shifts[j] + point));
    extend(basis, next);
  }

  const scaled = basis.map((q) => q.map((value, j) => value * theta[j]));
  const projected = basis.map((q) => scaled.map((other) => dot(q, other)));
  const terms = symmetricEigenpairs(projected)
    .reverse()
    .map(({ tail }) => {
      const ritz = new Float64Array(b.length);
      basis.forEach((q, row) => {
        const share = tail[row];
        for (let j = 0; j < q.length; j++) ritz[j] += share * q[j];
      });
      // Sums of positive terms give both θ and 1 − θ to full relative accuracy.
      let [slope, constant] = [0, 0];
      for (let j = 0; j < ritz.length; j++) {
        const part = ritz[j] ** 2 / (shifts[j] + sigma);
        slope += part;
        constant += part * shifts[j];
      }
      return { shift: constant / slope, weight: dot(ritz, b) ** 2 / slope };
    });
  return fractionsOf(terms.filter((term) => term.weight > 0).sort((p, q) => p.shift - q.shift));
}

/**
 * An interpolant with few poles whose measured relative error is within `tolerance`. If rounding
 * keeps them all above it, the best one; and `full` itself if that is no longer.
 */
export function* compress(
  full: PartialFractions,
  bounds: Bounds,
  tolerance: number,
): Task<{ fractions: PartialFractions; error: number }> {
  // The points must differ even if there is only one eigenvalue.
  const range: Bounds = [bounds[0], Math.max(bounds[1], 2 * bounds[0])];
  const [rate, goal] = [zolotarevRate(range), Math.max(tolerance, ROUNDING)];
  const most = Math.ceil(Math.log(16 / goal) / rate) + 1;
  let best = { fractions: full, error: Infinity };
  for (let count = Math.ceil(most / 3); count <= most && best.error > goal;) {
    if (count >= full.shifts.length) return { fractions: full, error: 0 };
    const fractions = interpolant(full, range, count);
    const relative = (lambda: number): number =>
      valueAt(fractions, lambda) / valueAt(full, lambda) - 1;
    const error = largestOver(bounds, 16 * (count + 1), relative);
    if (error < best.error) best = { fractions, error };
    yield progress("Choosing the poles", count / most);
    // The error falls at about Zolotarev's rate, so most of the counts in between need no trial.
    count += Math.max(1, Math.min(Math.floor(Math.log(error / goal) / rate), most - count));
  }
  return best;
}
