/**
 * Solves (shift·M + K)x = load for one load after another. Each solve starts from the best
 * combination of earlier solutions (Fischer, 1998), so a smooth evolution needs few products with K.
 * The result is the Galerkin solution in a space that holds the one before. Hence
 * xᵀ(shift·M + K)x = xᵀload to rounding, whatever the tolerance.
 */
import { addFromBasis, addMultiple, basisDots, divide, dot, dots } from "../krylov/combinations.ts";
import { conjugateGradients } from "../krylov/conjugate-gradients.ts";
import { EnergySpace } from "../krylov/energy-space.ts";
import { tabulate } from "../sampling.ts";
import type { Resolvent, WarmStart } from "../space.ts";
import { multiplyFixed } from "../sparse/product.compiled.ts";
import type { Factor } from "../sparse/shifted-solver.ts";
import { maxAbs } from "../statistics.ts";
import type { Task } from "../task.ts";
import type { IntegralSystem } from "./system.ts";

/** Empirical: at this size the space shrinks to that of the last few solutions. */
const MOST_VECTORS = 16;
const KEPT_SOLUTIONS = 5;
/** No solve aims below this share of its solution. */
const ROUNDING = 1e-14;
/** Residuals are taken from the stored images, so these must stay true. */
const MOST_DRIFT = 1e4;

function orthonormalised(vectors: Float64Array[]): Float64Array[] {
  const space = new EnergySpace();
  for (const vector of vectors) {
    space.deflate(vector);
    space.append(vector, vector.slice());
  }
  return space.vectors;
}

/** A type, and not an interface, so that it passes for a `WarmStart`. */
type EarlierSolutions = {
  space: EnergySpace;
  /** The coordinates of the last solutions, the newest first, each over its own unit. */
  recent: { coordinates: Float64Array; unit: number }[];
};

export class IterativeResolvent implements Resolvent {
  /** The products with K so far. */
  steps = 0;
  private readonly system: IntegralSystem;
  private readonly shift: number;
  private readonly tolerance: number;
  private readonly preconditioner: Factor;
  private readonly earlier: EarlierSolutions;
  private readonly weighted: Float64Array;
  private readonly spare: Float64Array[];

  constructor(
    system: IntegralSystem,
    shift: number,
    tolerance: number,
    preconditioner: Factor,
    warmStart: Partial<EarlierSolutions>,
  ) {
    // A copy of the space has its vectors, but has lost its methods.
    const space = Object.assign(new EnergySpace(), warmStart.space);
    this.earlier = Object.assign(warmStart, { space, recent: warmStart.recent ?? [] });
    this.system = system;
    this.shift = shift;
    this.tolerance = tolerance;
    this.preconditioner = preconditioner;
    [this.weighted, ...this.spare] = [0, 1, 2, 3, 4].map(
      () => new Float64Array(system.pencil.mass.size),
    );
  }

  private readonly product = (x: Float64Array, out: Float64Array): void => {
    this.system.stiffness.apply(x, out);
    if (this.shift === 0) return;
    multiplyFixed(this.system.pencil.mass, x, this.weighted);
    addMultiple(out, this.shift, this.weighted);
  };

  private shrink(): void {
    const size = this.earlier.space.vectors.length;
    const padded = ({ coordinates }: { coordinates: Float64Array }): Float64Array =>
      tabulate(size, (j) => coordinates[j] ?? 0);
    const kept = orthonormalised(this.earlier.recent.map(padded));
    this.earlier.space.shrinkTo(kept);
    this.earlier.recent = this.earlier.recent.map((each) => ({
      ...each,
      coordinates: dots(kept, padded(each)),
    }));
  }

  /** A load that is not finite gives NaN. */
  *apply(load: Float64Array, out: Float64Array): Task<void> {
    const {
      earlier: { space },
      tolerance,
    } = this;
    // In this unit, squares neither overflow nor vanish.
    const unit = maxAbs(load);
    out.fill(unit < Infinity ? 0 : NaN);
    if (!(unit > 1e-290 && unit < Infinity)) return;
    const hasDrifted = space.drift > MOST_DRIFT;
    if (hasDrifted || space.vectors.length === MOST_VECTORS) this.shrink();
    if (hasDrifted) {
      space.renew(this.product);
      this.steps += space.vectors.length;
    }

    const [residual, start, ...work] = this.spare;
    residual.set(load);
    divide(residual, unit);
    const known = basisDots(space.vectors, residual);
    addFromBasis(
      residual,
      space.images,
      known.map((value) => -value),
    );
    const [last] = this.earlier.recent;
    const moved = known.map((value, j) => value - (last.coordinates[j] ?? 0) * (last.unit / unit));
    const [size, change] = [Math.hypot(...known), Math.hypot(...moved)];
    start.set(residual);
    const { x, image, steps } = yield* conjugateGradients(
      this.product,
      this.preconditioner,
      residual,
      (first) => Math.max(tolerance * Math.hypot(first, Math.min(size, change)), ROUNDING * size),
      work,
    );
    this.steps += steps;
    const isNew = steps > 0 && space.append(x, image) > 0;
    const coordinates = isNew ? Float64Array.of(...known, dot(x, start)) : known;
    this.earlier.recent = [
      { coordinates, unit },
      ...this.earlier.recent.slice(0, KEPT_SOLUTIONS - 1),
    ];
    addFromBasis(out, space.vectors, coordinates);
    divide(out, 1 / unit);
  }
}

/** `tolerance` is for the energy norm of each error, against the change from the solution before. */
export function* integralResolvent(
  system: IntegralSystem,
  shift: number,
  tolerance: number,
  warmStart: WarmStart = {},
): Task<IterativeResolvent> {
  const preconditioner = yield* system.preconditioning(
    (lambda) => 1 / (shift + lambda ** system.s),
  );
  return new IterativeResolvent(system, shift, tolerance, preconditioner, warmStart);
}
