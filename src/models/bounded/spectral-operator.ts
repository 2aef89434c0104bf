/** The power s of the discrete Laplacian. None of its set-up but the resolvent depends on s. */
import type { Basis } from "../../numerics/krylov/basis.ts";
import { lowestModes } from "../../numerics/krylov/eigenmodes.ts";
import { lanczos, lanczosShift } from "../../numerics/krylov/lanczos.ts";
import { analyse } from "../../numerics/sparse/analyse.ts";
import type { Pencil } from "../../numerics/sparse/matrix.ts";
import type { ShiftedSolver } from "../../numerics/sparse/shifted-solver.ts";
import { spectralResolvent } from "../../numerics/spectral/resolvent.ts";
import type { Task } from "../../numerics/task.ts";
import { plainNumber } from "../number-text.ts";
import type { Cache } from "../solver.ts";
import type { Datum, Discretisation } from "./discretisation.ts";
import type { DomainOperator, Expansion } from "./operator.ts";

/** A basis whose error is above this share of its datum gets a warning. */
const NOTICEABLE = 1e-4;

export function shiftedSolver(cache: Cache, { key, space }: Discretisation): Task<ShiftedSolver> {
  return cache.remember(["elimination order", key], () => analyse(space.pencil));
}

/**
 * Functions of λ that stand for every setting of the sliders: a negative power, and exponential and
 * algebraic decay over every time scale of the spectrum. A basis must serve them all.
 */
function sliderFunctions({ bounds: [low, high] }: Pencil): ((lambda: number) => number)[] {
  return [0.05, 0.25, 0.5, 0.75, 1].flatMap((s) => {
    const rate = (lambda: number): number => (lambda / low) ** s;
    const times = Array.from(
      { length: 2 + Math.ceil(Math.log10(rate(high))) },
      (_, k) => 3 / 10 ** k,
    );
    return [
      (lambda: number) => 1 / rate(lambda),
      ...times.flatMap((t) => [
        (lambda: number) => Math.exp(-t * rate(lambda)),
        (lambda: number) => 1 / (1 + t * rate(lambda)),
      ]),
    ];
  });
}

export function spectralOperator(
  cache: Cache,
  discretisation: Discretisation,
  s: number,
): DomainOperator {
  const { key, space } = discretisation;
  const { pencil } = space;

  function basisOf(datum: Datum): Task<Basis> {
    return cache.remember(["Lanczos basis", datum.key], function* () {
      const v = yield* datum.projection();
      const factor = yield* cache.remember(["Lanczos factor", key], function* () {
        return yield* (yield* shiftedSolver(cache, discretisation)).factor(lanczosShift(pencil), 1);
      });
      return yield* lanczos(pencil, factor, v, { functions: sliderFunctions(pencil) });
    });
  }

  function* expand(datum: Datum): Task<Expansion> {
    const basis = yield* basisOf(datum);
    const coordinates = (g: (rate: number) => number): Float64Array =>
      basis.coordinates((lambda) => g(lambda ** s));
    return {
      rates: basis.eigenvalues.map((lambda) => lambda ** s),
      normOf: (g) => Math.hypot(...coordinates(g)),
      addTo: (out, g) => basis.addTo(out, coordinates(g)),
      warnings:
        basis.error > NOTICEABLE
          ? [
              `The Lanczos basis is accurate only to about ${plainNumber(basis.error, 1)} of the datum. Raise h, or lower the grading.`,
            ]
          : [],
    };
  }

  return {
    expand,
    *solve(datum) {
      const expansion = yield* expand(datum);
      const u = new Float64Array(pencil.mass.size);
      expansion.addTo(u, (rate) => 1 / rate);
      return { u, warnings: expansion.warnings };
    },
    *resolvent(shift) {
      return yield* spectralResolvent(yield* shiftedSolver(cache, discretisation), s, shift);
    },
    *modes(count) {
      const { eigenvalues, vectors } = yield* cache.remember(["modes", key, count], function* () {
        return yield* lowestModes(yield* shiftedSolver(cache, discretisation), count);
      });
      return { eigenvalues: eigenvalues.map((lambda) => lambda ** s), vectors };
    },
  };
}
