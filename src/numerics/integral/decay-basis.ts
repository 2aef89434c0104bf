/**
 * One small space that holds g(A)v for every decaying g. Exact resolvents would cost a dozen products
 * with K for each vector. Instead, as in Davidson's method, the space grows by preconditioned
 * residuals: those of exp(−tA)v and (1 + tA)⁻¹v, at times that span the spectrum.
 */
import { dot } from "../krylov/combinations.ts";
import { ModalSum } from "../krylov/modal-sum.ts";
import { geomspace } from "../sampling.ts";
import { maxAbs } from "../statistics.ts";
import { progress, type Task } from "../task.ts";
import { GalerkinSpace } from "./galerkin-space.ts";
import type { IntegralSystem } from "./system.ts";

const STAGE = "Building the basis";
/** Empirical: the ratio of neighbouring times, and the largest size of the space. */
const TIME_RATIO = 6;
const MOST_VECTORS = 220;
const DECAYS = [(z: number): number => Math.exp(-z), (z: number): number => 1 / (1 + z)];

export interface DecayBasis {
  sum: ModalSum;
  /** The same from the first two thirds of the space, unless that is the whole of the mesh's. */
  shorter: ModalSum;
  /** The largest residual. It is above the L² errors of those functions, relative to v. */
  error: number;
}

function sumOf(space: GalerkinSpace, energy: number, size?: number): ModalSum {
  const parts = space.ritzPairs(size).map(({ eigenvalue, coordinates }) => ({
    eigenvalue,
    size: Math.abs(energy * coordinates[0]) / Math.sqrt(eigenvalue),
    coordinates: coordinates.map((value) => value * energy * coordinates[0]),
  }));
  return new ModalSum(space.vectors, parts);
}

export function* decayBasis(
  system: IntegralSystem,
  v: Float64Array,
  tolerance: number,
): Task<DecayBasis> {
  const { s, pencil } = system;
  if (maxAbs(v) === 0)
    return { sum: new ModalSum([], []), shorter: new ModalSum([], []), error: 0 };
  const [slowest, fastest] = [pencil.bounds[0] ** s / 3, pencil.bounds[1] ** s / 2];
  const scales = [];
  const count = 1 + Math.ceil(Math.log(fastest / slowest) / Math.log(TIME_RATIO));
  for (const rate of geomspace(slowest, fastest, count)) {
    const preconditioner = yield* system.preconditioning((lambda) => 1 / (rate + lambda ** s));
    scales.push({ rate, preconditioner });
  }

  const space = new GalerkinSpace(system);
  const energy = space.append(v.slice());
  let [fraction, calmError] = [0, Infinity];
  for (let sweep = 0; ; sweep++) {
    const sum = sumOf(space, energy);
    const [norm, size] = [sum.normOf(() => 1), space.vectors.length];
    let error = 0;
    for (const [k, { rate, preconditioner }] of scales.entries()) {
      const decay = DECAYS[(sweep + k) % 2];
      const residual = space.residual(
        sum.coordinatesOf((lambda) => decay(lambda / rate) / norm),
        sum.coordinatesOf((lambda) => (lambda * decay(lambda / rate)) / norm),
      );
      const correction = new Float64Array(v.length);
      preconditioner.solve(residual, correction);
      const estimate = Math.sqrt(dot(residual, correction) / rate);
      error = Math.max(error, estimate);
      if (estimate > tolerance && size < MOST_VECTORS) space.append(correction);
      yield progress(STAGE, fraction);
    }
    // Each time has seen both decays once two sweeps in a row have added nothing.
    const isCalm = space.vectors.length === size;
    if (isCalm && calmError !== Infinity) {
      const shorter = size === v.length ? sum : sumOf(space, energy, Math.ceil((2 * size) / 3));
      return { sum, shorter, error: Math.max(error, calmError) };
    }
    calmError = isCalm ? error : Infinity;
    fraction = Math.max(fraction, Math.min(1, Math.log(error) / Math.log(tolerance)) || 0);
  }
}
