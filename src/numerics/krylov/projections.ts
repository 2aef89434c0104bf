/** Two ways to grow a Krylov space, and with it the projection H of (L + σ)⁻¹. */
import { analyse } from "../sparse/analyse.ts";
import { multiply, type Pencil } from "../sparse/matrix.ts";
import type { Factor } from "../sparse/shifted-solver.ts";
import { asPart, finish, type Task } from "../task.ts";
import { dots } from "./combinations.ts";
import { KrylovSpace, type Steps } from "./krylov-space.ts";

/** The largest ratio of neighbouring poles. Closer ones would save few steps for their factors. */
const POLE_RATIO = 100;
/** The poles are spread more thinly if their factors would take more than this. */
const MOST_BYTES = 256e6;

export interface Projection {
  /** The number of steps after which every part of the spectrum has had its turn. */
  readonly period: number;
  /** Gives the last vector's row of H, up to the diagonal, and adds a vector if there is a new one. */
  advance(): Steps<Float64Array>;
}

/** Shift-and-invert Lanczos (van den Eshof and Hochbruck, 2006), where H is tridiagonal. */
export function onePole(space: KrylovSpace, factor: Factor): Projection {
  let previous = 0;
  return {
    period: 1,
    *advance() {
      const row = new Float64Array(space.vectors.length);
      const { diagonal, coupling } = yield* space.step(factor);
      row[row.length - 1] = diagonal;
      if (row.length > 1) row[row.length - 2] = previous;
      previous = coupling;
      return row;
    },
  };
}

/**
 * Rational Krylov (Ruhe, 1984), with poles spread geometrically over the spectrum and used in turn.
 * For a spectrum of ratio κ it takes O(log κ) steps, where one pole takes O(κ^¼). It projects
 * (L + σ)⁻¹ rather than L, whose rounding errors would swamp the low eigenvalues.
 */
export function* manyPoles(pencil: Pencil, space: KrylovSpace, factor: Factor): Task<Projection> {
  const { mass, bounds } = pencil;
  const ratio = bounds[1] / bounds[0];
  const solver = yield* analyse(pencil);
  const period = Math.min(
    Math.ceil(Math.log(ratio) / Math.log(POLE_RATIO)),
    Math.max(2, Math.floor(MOST_BYTES / solver.factorBytes)),
  );
  // Each pole has its own Lanczos recurrence. Continued from the joint space, it would inherit the
  // rounding errors that the far poles magnify, and the low end would stall near 1e-8.
  const poles: { factor: Factor; chain: KrylovSpace; ended: boolean }[] = [];
  for (let k = 0; k < period; k++) {
    const task = solver.factor(bounds[0] * ratio ** ((k + 0.5) / period), 1);
    const chain = new KrylovSpace(mass);
    finish(chain.append(space.vectors[0].slice()));
    poles.push({
      factor: yield* asPart("Factoring the matrix", k, period, task),
      chain,
      ended: false,
    });
  }
  const solution = new Float64Array(mass.size);
  const image = new Float64Array(mass.size);
  let turn = 0;
  return {
    period,
    *advance() {
      factor.solve(space.weighted, solution);
      yield;
      multiply(mass, solution, image);
      const row = dots(space.vectors, image);
      for (let tries = 0; tries < 2 * period; tries++) {
        const pole = poles[turn++ % period];
        pole.ended ||= (yield* pole.chain.step(pole.factor)).coupling === 0;
        if (pole.ended) continue;
        const { vectors } = pole.chain;
        if ((yield* space.append(vectors[vectors.length - 1].slice())) > 0) break;
      }
      return row;
    },
  };
}
