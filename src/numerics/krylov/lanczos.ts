/**
 * One Krylov basis that gives g(L)v for a whole family of functions g. It grows until the coordinates
 * of every given function stop changing. That rule is empirical, and needs a family that spans the
 * scales of interest: a single function can stall long before it has converged.
 */
import type { Pencil } from "../sparse/matrix.ts";
import type { Factor } from "../sparse/shifted-solver.ts";
import { maxAbs } from "../statistics.ts";
import { progress, type Task } from "../task.ts";
import type { Basis } from "./basis.ts";
import { divide } from "./combinations.ts";
import { KrylovSpace, reporting } from "./krylov-space.ts";
import { manyPoles, onePole } from "./projections.ts";
import { RitzBasis } from "./ritz-basis.ts";

const STAGE = "Building the basis";
/** Empirical: the first size at which coordinates are kept, and the steps between two checks. */
const FIRST_CHECK = 15;
const STRIDE = 5;
/**
 * Empirical: the ratio of the spectrum's ends beyond which several poles repay their factors. One
 * pole takes about 55 steps at 1e5 and 95 at 1e6, against 40. In 1D the factors cost nothing.
 */
const WIDE = { line: 1e5, plane: 1e6 };

export interface LanczosOptions {
  functions: readonly ((lambda: number) => number)[];
  /** For the L² error of each g(L)v, relative to the norm of v. */
  tolerance?: number;
  /** The largest size of the basis. */
  most?: number;
}

/**
 * The geometric mean σ of the spectrum's bounds. A Ritz value 1/θ − σ has a rounding error of about
 * εσ, so the cap keeps ten digits in the lowest one.
 */
export function lanczosShift({ bounds: [low, high] }: Pencil): number {
  return low * Math.min(Math.sqrt(high / low), 1e5);
}

/** ‖now − before‖/scale, with `before` padded by zeros. */
function change(now: Float64Array, before: Float64Array | undefined, scale: number): number {
  let sum = 0;
  for (let j = 0; j < now.length; j++) {
    sum += ((now[j] - (before && j < before.length ? before[j] : 0)) / scale) ** 2;
  }
  return Math.sqrt(sum);
}

/**
 * `factor` is that of σM + A, with σ from `lanczosShift`. For a very wide spectrum a few more factors
 * are made and dropped again. A basis that has not converged is returned with its `error`.
 */
export function* lanczos(
  pencil: Pencil,
  factor: Factor,
  v: Float64Array,
  { functions, tolerance = 1e-6, most = 120 }: LanczosOptions,
): Task<Basis> {
  const { mass, bounds } = pencil;
  if (!(Number.isInteger(most) && most >= 1)) {
    throw new Error(`A basis needs room for a whole number of vectors, at least 1, not ${most}.`);
  }
  const shift = lanczosShift(pencil);
  // Scaled first, so that its square neither overflows nor vanishes.
  const largest = maxAbs(v);
  if (!Number.isFinite(largest)) throw new Error("The datum has values that are not finite.");
  if (largest === 0) return new RitzBasis([], [], 0, shift, bounds);

  const space = new KrylovSpace(mass);
  const scaled = v.slice();
  divide(scaled, largest);
  const norm = largest * (yield* reporting(STAGE, 0, space.append(scaled)));
  const wide = mass.columns.length <= 3 * mass.size ? WIDE.line : WIDE.plane;
  const projection =
    bounds[1] > wide * bounds[0] ? yield* manyPoles(pencil, space, factor) : onePole(space, factor);
  const stride = projection.period * Math.ceil(STRIDE / projection.period);
  const rows: Float64Array[] = [];
  const earlier: Float64Array[] = [];
  for (let fraction = 0; ;) {
    rows.push(yield* reporting(STAGE, fraction, projection.advance()));
    const size = rows.length;
    fraction = Math.max(fraction, size / most);
    const invariant = space.vectors.length === size;
    if (invariant) return new RitzBasis(space.vectors, rows, norm, shift, bounds);
    if ((most - size) % stride !== 0 || size < Math.min(FIRST_CHECK, most - stride)) continue;

    const basis = new RitzBasis(space.vectors, rows, norm, shift, bounds);
    const compared = earlier.length === functions.length;
    for (const [k, g] of functions.entries()) {
      yield progress(STAGE, fraction);
      const coordinates = basis.coordinates(g);
      basis.error = Math.max(basis.error, change(coordinates, earlier[k], norm));
      earlier[k] = coordinates;
    }
    if (size === most || (compared && basis.error <= tolerance)) return basis;
    // The error falls about geometrically, so its logarithm measures the way gone.
    const gone = Math.log(basis.error) / Math.log(tolerance);
    if (compared && gone > fraction && gone < 1) fraction = gone;
  }
}
