/** Two ways to grow a Krylov space, and with it the projection H of (L + σ)⁻¹. */
import { analyse } from "../sparse/analyse.ts";
import { multiply, type Pencil } from "../sparse/matrix.ts";
import type { Factor } from "../sparse/shifted-solver.ts";
import { asPart, type Task } from "../task.ts";
import { dots } from "./combinations.ts";
import type { KrylovSpace, Steps } from "./krylov-space.ts";

/** Empirical: the ratio of neighbouring poles. At 1000 it takes a third more steps. */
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
  // Each pole goes on from its own last vector. Another's lies in a far part of the spectrum, where
  // this solve is nearly a multiple of the identity and its result would cancel.
  const poles: { factor: Factor; source: Float64Array }[] = [];
  for (let k = 0; k < period; k++) {
    const task = solver.factor(bounds[0] * ratio ** ((k + 0.5) / period), 1);
    poles.push({
      factor: yield* asPart("Factoring the matrix", k, period, task),
      source: space.vectors[0],
    });
  }
  const image = new Float64Array(mass.size);
  let turn = 0;
  return {
    period,
    *advance() {
      const last = space.vectors[space.vectors.length - 1];
      const w = new Float64Array(mass.size);
      factor.solve(space.weighted, w);
      yield;
      multiply(mass, w, image);
      const row = dots(space.vectors, image);
      for (let tries = 0; tries < 2 * period; tries++) {
        const pole = poles[turn++ % period];
        yield;
        multiply(mass, pole.source, w);
        pole.factor.solve(w, w);
        const grown = (yield* space.append(w)) > 0;
        pole.source = grown ? w : last;
        if (grown) break;
      }
      return row;
    },
  };
}
