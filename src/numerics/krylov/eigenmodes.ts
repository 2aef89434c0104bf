/**
 * The lowest eigenpairs of L, by shift-and-invert Lanczos with locking (Ericsson and Ruhe, 1980).
 * One run sees only one copy of a multiple eigenvalue. So runs from new random vectors follow,
 * orthogonal to the modes found, until one converges to an eigenvalue that is not among the lowest.
 */
import { NotPositiveDefinite } from "../sparse/cholesky.ts";
import type { SparseMatrix } from "../sparse/matrix.ts";
import type { Factor, ShiftedSolver } from "../sparse/shifted-solver.ts";
import { progress, type Task } from "../task.ts";
import { addCombination, divide } from "./combinations.ts";
import { KrylovSpace, reporting, type Steps } from "./krylov-space.ts";
import { type Eigenpair, tridiagonalEigenpairs } from "./eigenpairs.ts";

const STAGE = "Finding the modes";
/** For the relative residual, which bounds the eigenvalue's error even inside a cluster. */
const TOLERANCE = 1e-10;
const STRIDE = 5;

interface Mode {
  eigenvalue: number;
  vector: Float64Array;
}

/** Ascending and M-orthonormal, the first mode positive. */
export interface Modes {
  eigenvalues: Float64Array;
  vectors: Float64Array[];
}

/** (A − shift·M)⁻¹M, with the shift below the spectrum. */
interface Inverse {
  factor: Factor;
  shift: number;
}

interface Attempt {
  modes: Mode[];
  /** Whether it converged to all that it was after. */
  settled: boolean;
  /** An estimate from below of the lowest eigenvalue that it saw. */
  floor: number;
}

/** Entries uniform within ½ of `mean`, by Marsaglia's xorshift. */
function randomVector(size: number, seed: number, mean: number): Float64Array {
  let state = Math.imul(seed + 1, 0x9e3779b9);
  return new Float64Array(size).map(() => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32 - 0.5 + mean;
  });
}

/** Makes the first large entry positive. The threshold is one that no symmetry is likely to hit. */
function fixSign(vector: Float64Array): void {
  const largest = vector.reduce((bound, value) => Math.max(bound, Math.abs(value)), 0);
  divide(vector, Math.sign(vector.find((value) => Math.abs(value) > 0.73 * largest) ?? 1));
}

/**
 * Rooms joined by thin necks have lowest eigenvalues that rounding cannot tell apart, and any mixture
 * of their modes may come out. Rotations gather the cluster's positive combination in the first.
 */
function separateGroundMode(modes: readonly Mode[], tolerance: number): void {
  const total = (vector: Float64Array): number => vector.reduce((sum, value) => sum + value, 0);
  for (const { eigenvalue, vector } of modes.slice(1)) {
    if (eigenvalue > modes[0].eigenvalue * (1 + tolerance)) return;
    const ground = modes[0].vector;
    const angle = Math.atan2(total(vector), total(ground));
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    for (let i = 0; i < ground.length; i++) {
      const value = ground[i];
      ground[i] = cos * value + sin * vector[i];
      vector[i] = cos * vector[i] - sin * value;
    }
  }
}

function* ritzVector(vectors: Float64Array[], weights: Float64Array): Steps<Float64Array> {
  const vector = new Float64Array(vectors[0].length);
  for (let j = 0; j < vectors.length; j += 32) {
    addCombination(vector, vectors.slice(j, j + 32), weights.subarray(j));
    yield;
  }
  return vector;
}

/** One Lanczos run, orthogonal to `found`, for modes that belong among the lowest `count`. */
function* run(
  mass: SparseMatrix,
  { factor, shift }: Inverse,
  found: readonly Mode[],
  count: number,
  start: Float64Array,
): Task<Attempt> {
  const space = new KrylovSpace(
    mass,
    found.map((mode) => mode.vector),
  );
  const most = 3 * count + 80;
  let fraction = found.length / (count + 1);
  yield* reporting(STAGE, fraction, space.append(start));
  const diagonals: number[] = [];
  const couplings: number[] = [];
  const isWanted = ({ value }: Eigenpair, rank: number): boolean => {
    const limit = (shift + 1 / value) * (1 + TOLERANCE / 10);
    return value > 0 && rank + found.filter((mode) => mode.eigenvalue <= limit).length < count;
  };

  for (let size = 1; ; size++) {
    const { diagonal, coupling } = yield* reporting(STAGE, fraction, space.step(factor));
    diagonals.push(diagonal);
    couplings.push(coupling);
    if (coupling > 0 && size < most && size % STRIDE !== 0) continue;

    const residual = ({ tail }: Eigenpair): number => coupling * Math.abs(tail[tail.length - 1]);
    const hasConverged = (pair: Eigenpair): boolean => residual(pair) <= TOLERANCE * pair.value;
    const estimates = yield* reporting(
      STAGE,
      fraction,
      tridiagonalEigenpairs(diagonals, couplings, 1),
    );
    const [top] = estimates;
    const wanted = estimates.filter(isWanted);
    const settled = hasConverged(top) && wanted.every(hasConverged);
    const converged = Math.min(count, found.length + wanted.filter(hasConverged).length);
    fraction = Math.max(fraction, converged / (count + 1));
    if (!settled && coupling > 0 && size < most) continue;

    const modes: Mode[] = [];
    if (wanted.some(hasConverged)) {
      const pairs = yield* reporting(
        STAGE,
        fraction,
        tridiagonalEigenpairs(diagonals, couplings, size),
      );
      const vectors = space.vectors.slice(found.length, found.length + size);
      for (const { value, tail } of pairs.filter(isWanted).filter(hasConverged)) {
        const vector = yield* reporting(STAGE, fraction, ritzVector(vectors, tail));
        modes.push({ eigenvalue: shift + 1 / value, vector });
      }
    }
    return { modes, settled, floor: shift + 1 / (top.value + 2 * residual(top)) };
  }
}

/**
 * Moves the shift most of the way up to `floor`, which spreads the crowded low eigenvalues of a thin
 * domain. A failed factorisation shows that it went past the lowest one.
 */
function* moveShift(solver: ShiftedSolver, inverse: Inverse, floor: number): Task<Inverse> {
  for (const share of [0.99, 0.9, 0.5]) {
    const shift = inverse.shift + share * (floor - inverse.shift);
    try {
      return { factor: yield* solver.factor(-shift, 1), shift };
    } catch (error) {
      if (!(error instanceof NotPositiveDefinite)) throw error;
    }
  }
  return inverse;
}

/** The first `count` of these modes, with their signs fixed. Eigenvalues within `tolerance` are equal. */
export function* settledModes(
  found: readonly Mode[],
  count: number,
  tolerance: number,
): Task<Modes> {
  separateGroundMode(found, tolerance);
  const modes = found.slice(0, count);
  for (const { vector } of modes) {
    fixSign(vector);
    yield progress(STAGE, 1);
  }
  return {
    eigenvalues: Float64Array.from(modes, (mode) => mode.eigenvalue),
    vectors: modes.map((mode) => mode.vector),
  };
}

/** The lowest min(count, size) eigenpairs. Those of the constants, if the pencil has them, are exact. */
export function* lowestModes(solver: ShiftedSolver, count: number): Task<Modes> {
  if (!(Number.isInteger(count) && count >= 0)) {
    throw new Error(`The number of modes must be a whole number, at least 0, not ${count}.`);
  }
  const { mass, pieces } = solver.pencil;
  const found = Array.from(pieces?.measures.subarray(0, count) ?? [], (measure, piece): Mode => {
    const isIn = (own: number): number => Number(own === piece) / Math.sqrt(measure);
    return { eigenvalue: 0, vector: Float64Array.from(pieces?.ofUnknown ?? [], isIn) };
  });
  if (found.length === count) return yield* settledModes(found, count, 0);
  let inverse = { factor: yield* solver.factor(0, 1), shift: 0 };
  for (let attempt = 0; found.length < mass.size; attempt++) {
    if (attempt > count + 10) {
      throw new Error(`The lowest ${count} modes did not converge. Try fewer, or another mesh.`);
    }
    // A positive start is rich in the first mode.
    const start = randomVector(mass.size, attempt, attempt === 0 ? 0.5 : 0);
    const { modes, settled, floor } = yield* run(mass, inverse, found, count, start);
    if (settled && modes.length === 0) break;
    found.push(...modes);
    found.sort((a, b) => a.eigenvalue - b.eigenvalue);
    const lowest = Math.min(floor, found[0]?.eigenvalue ?? Infinity);
    // Any closer, and the rounding errors of the lowest mode would show in the highest.
    if (!settled && inverse.shift < 0.999 * lowest)
      inverse = yield* moveShift(solver, inverse, lowest);
  }
  return yield* settledModes(found, count, TOLERANCE / 10);
}
