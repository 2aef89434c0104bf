/**
 * The stiffness matrix of Mastroberti Bersetche (2019), chapter 3, applied in O(N log N) time and
 * O(N) memory. The kernel of the edge form (see `kernel.ts`) is split into a near part, which makes
 * a sparse matrix, and a smooth part, which is convolved on a grid by FFT. Where the mesh is finer
 * the near part is split again, onto sparse grids of half the step each, as in the multilevel
 * summation of Hardy et al., J. Chem. Phys. 144, 114112 (2016).
 */
import {
  type EvenConvolution,
  evenConvolution,
  kernelExtent,
} from "../../fourier/even-convolution.ts";
import type { Task } from "../../task.ts";
import type { Stiffness } from "../stiffness.ts";
import type { EdgeGeometry, Grids } from "./geometry.ts";
import { edgeKernel } from "./kernel.ts";
import { multiplyNear, nearMatrix } from "./near-matrix.ts";
import { exactlyAt } from "./radial.ts";
import type { Rows } from "./rows.ts";
import { splineKernel } from "./spline.ts";
import { smoothPart } from "./splitting.ts";
import { gather, spread } from "./spreading.ts";
import { convolve, levelStencils, type Stencil } from "./stencil.ts";
import { prolong, restrict } from "./transfer.ts";

export function* fastEdgeForm(geometry: EdgeGeometry, s: number): Task<Stiffness> {
  const { step, width, height, count } = geometry.levels;
  const kernel = edgeKernel(s);
  // Each level measures in its own steps, and the kernel is homogeneous.
  const factors = Float64Array.from(
    { length: count },
    (_, level) => ((geometry.edges.unit * step) / 2 ** level) ** (2 - 2 * s),
  );
  const near = yield* nearMatrix(geometry, kernel, factors);

  const smooth = smoothPart(kernel, geometry.splitting);
  const quadrant = yield* splineKernel(
    (rho) => exactlyAt(smooth, rho),
    kernelExtent(width),
    kernelExtent(height),
  );
  for (let k = 0; k < quadrant.length; k++) quadrant[k] *= factors[0];
  const far = yield* evenConvolution(width, height, quadrant);

  const stencils = yield* levelStencils(kernel, geometry.splitting, factors.subarray(1));
  return new SplitStiffness(near, geometry.grids, far, stencils);
}

class SplitStiffness implements Stiffness {
  readonly near: Rows;
  private readonly grids: Grids;
  private readonly far: EvenConvolution;
  private readonly stencils: readonly Stencil[];
  private readonly charges: Float64Array;
  private readonly potentials: Float64Array;

  constructor(near: Rows, grids: Grids, far: EvenConvolution, stencils: readonly Stencil[]) {
    this.near = near;
    this.grids = grids;
    this.far = far;
    this.stencils = stencils;
    this.charges = new Float64Array(grids.nodes);
    this.potentials = new Float64Array(grids.nodes);
  }

  apply(x: Float64Array, out: Float64Array): void {
    const { charges, potentials, stencils } = this;
    const { spreading, finer } = this.grids;
    spread(spreading, x, charges.fill(0));
    for (let k = finer.length - 1; k >= 0; k--) restrict(finer[k].transfer, charges);
    this.far.apply(charges, potentials);
    for (let k = 0; k < finer.length; k++) {
      convolve(finer[k].stencil, stencils[k], charges, potentials);
      prolong(finer[k].transfer, potentials);
    }
    multiplyNear(this.near, x, out);
    gather(spreading, potentials, out);
  }
}
