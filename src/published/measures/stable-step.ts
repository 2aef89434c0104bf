/**
 * `stableRatio` is the largest Δt/Δs² at which the simulated `vortex-polygon` lasts a whole period,
 * by bisection: de la Hoz, Kumar and Vega (2021), section 3.1.
 */
import type { Solver } from "../../contract/solver.ts";
import type { PolygonParams } from "../../models/vortex-polygon/parameters.ts";
import { simulated } from "../../models/vortex-polygon/simulation/solve.ts";

const BRACKET = [0.5, 0.6];
const RESOLUTION = 5e-4;

export const solver: Solver<PolygonParams> = {
  *solve(params, context) {
    let [stable, unstable] = BRACKET;
    while (unstable - stable > RESOLUTION) {
      const ratio = (stable + unstable) / 2;
      const dt = ratio * (params.l / params.nodesPerSide) ** 2;
      const { scalars } = yield* simulated.solve({ ...params, dt }, context);
      if (scalars.time === scalars.period) stable = ratio;
      else unstable = ratio;
    }
    return { resolved: {}, scalars: { stableRatio: stable }, series: {}, probes: [], warnings: [] };
  },
};
