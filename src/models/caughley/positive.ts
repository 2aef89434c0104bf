/** Strang splitting in which neither part can change the sign of a density. */
import { quickExp } from "../../numerics/special/quick-exp.ts";
import { densityAt, trapezoidWeights } from "../../numerics/whole-line/local-interpolation.ts";
import { positiveDiffusion } from "../../numerics/whole-line/positive-diffusion.ts";
import { WINDOW, type Ecology } from "./parameters.ts";
import type { Plan } from "./plan.ts";
import type { Scheme } from "./scheme.ts";

/**
 * out = (u, v)·exp(dt·rates), with the rates per head taken at (uAt, vAt). Twice, it is the midpoint
 * rule on the logarithms.
 */
function grow(
  { a, K, c, g, A, k, B }: Ecology,
  dt: number,
  u: Float64Array,
  v: Float64Array,
  uAt: Float64Array,
  vAt: Float64Array,
  uOut: Float64Array,
  vOut: Float64Array,
): void {
  const growth = dt * a;
  const crowding = growth / K;
  const grazing = dt * c;
  const birth = dt * k;
  const death = dt * A;
  for (let n = 0; n < u.length; n++) {
    const trees = uAt[n];
    uOut[n] = u[n] * quickExp(growth - crowding * trees - (grazing * vAt[n]) / (trees + g));
    vOut[n] = v[n] * quickExp((birth * trees) / (trees + B) - death);
  }
}

export function positiveScheme({ params, grid }: Plan, densities: Scheme["densities"]): Scheme {
  const [u, v] = densities;
  const [uHalf, vHalf] = densities.map(() => new Float64Array(grid.N));
  return {
    densities,
    stepper(dt) {
      const diffuse = positiveDiffusion(grid, [(params.a1 * dt) / 2, (params.a2 * dt) / 2]);
      return () => {
        diffuse(u, v);
        grow(params, dt / 2, u, v, u, v, uHalf, vHalf);
        grow(params, dt, u, v, uHalf, vHalf, u, v);
        diffuse(u, v);
      };
    },
    interpolant: (values) => ({ at: (x) => densityAt(grid, values, x) }),
    meanWeights: trapezoidWeights(grid, WINDOW),
    undershoot: new Float64Array(2),
  };
}
