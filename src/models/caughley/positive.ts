/** Strang splitting in which neither part can change the sign of a density. */
import { densityAt, trapezoidWeights } from "../../numerics/whole-line/local-interpolation.ts";
import { positiveDiffusion } from "../../numerics/whole-line/positive-diffusion.ts";
import { midpointGrowth } from "./growth.ts";
import { WINDOW } from "./parameters.ts";
import type { Plan } from "./plan.ts";
import type { Scheme } from "./scheme.ts";

export function positiveScheme({ params, grid }: Plan): Scheme {
  return {
    steppers:
      ({ densities: [u, v] }) =>
      (dt) => {
        const diffuse = positiveDiffusion(grid, [(params.a1 * dt) / 2, (params.a2 * dt) / 2]);
        const grow = midpointGrowth(params, dt, grid.N);
        return () => {
          diffuse(u, v);
          grow(u, v);
          diffuse(u, v);
        };
      },
    interpolant: (values) => ({ at: (x) => densityAt(grid, values, x) }),
    meanWeights: () => trapezoidWeights(grid, WINDOW),
  };
}
