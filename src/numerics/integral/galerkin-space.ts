/**
 * A small space on which K and M are projected. Its vectors are orthonormal in K, not in M, so that
 * the low eigenvalues keep their digits however high a graded mesh makes the others.
 */
import { addMultiple, divide, dots } from "../krylov/combinations.ts";
import { symmetricEigenpairs } from "../krylov/eigenpairs.ts";
import { combination, EnergySpace } from "../krylov/energy-space.ts";
import { tabulate } from "../sampling.ts";
import { multiply } from "../sparse/matrix.ts";
import { maxAbs } from "../statistics.ts";
import type { IntegralSystem } from "./system.ts";

export interface RitzPair {
  eigenvalue: number;
  /** Of a vector with energy 1, and so with the L² norm 1/√eigenvalue. */
  coordinates: Float64Array;
}

export class GalerkinSpace {
  private readonly system: IntegralSystem;
  private readonly space = new EnergySpace();
  /** The rows of the projected M, up to the diagonal. */
  private rows: Float64Array[] = [];

  constructor(system: IntegralSystem) {
    this.system = system;
  }

  get vectors(): readonly Float64Array[] {
    return this.space.vectors;
  }

  /** Makes w its own, for one product with K. Returns the energy norm of its new part, or 0. */
  append(w: Float64Array): number {
    const { space, system } = this;
    const unit = maxAbs(w);
    divide(w, unit);
    space.deflate(w);
    if (!(maxAbs(w) > 1e-12)) return 0;
    const image = new Float64Array(w.length);
    system.stiffness.apply(w, image);
    const norm = space.append(w, image);
    if (norm > 0) this.rows.push(dots(space.vectors, this.weighted(w)));
    return unit * norm;
  }

  private weighted(x: Float64Array): Float64Array {
    const out = new Float64Array(x.length);
    multiply(this.system.pencil.mass, x, out);
    return out;
  }

  /** Those of the first `size` vectors, ascending. */
  ritzPairs(size = this.rows.length): RitzPair[] {
    // Rounding can push the smallest to 0 or below, which is the top of the spectrum.
    const top = 2 * this.system.pencil.bounds[1] ** this.system.s;
    return symmetricEigenpairs(this.rows.slice(0, size)).map(({ value, tail }) => ({
      eigenvalue: value > 0 ? Math.min(top, 1 / value) : top,
      coordinates: tail,
    }));
  }

  /** Kx − My, for the vectors with these coordinates. */
  residual(x: Float64Array, y: Float64Array): Float64Array {
    const [images, vectors] = [this.space.images, this.space.vectors].map((list) =>
      list.slice(0, x.length),
    );
    const out = combination(images, x);
    addMultiple(out, -1, this.weighted(combination(vectors, y)));
    return out;
  }

  shrinkTo(pairs: readonly RitzPair[]): void {
    this.space.shrinkTo(pairs.map(({ coordinates }) => coordinates));
    this.rows = pairs.map(({ eigenvalue }, i) =>
      tabulate(i + 1, (j) => (i === j ? 1 / eigenvalue : 0)),
    );
  }
}
