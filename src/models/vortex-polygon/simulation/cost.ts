import type { Cost } from "../../../contract/model.ts";
import type { PolygonParams } from "../parameters.ts";
import { planOf, sizeOf } from "./plan.ts";

/**
 * Empirical: a step takes 30 ns a node and 200 ns besides. A check takes 12 ns a node, and 15 ns
 * for each part of the period that its time counts in. A frame takes 0.3 ms and 100 ns a node.
 */
export function simulationCost(params: PolygonParams): Cost {
  const { checks, checksPerPeriod, stepsPerCheck, stepped, compared, m } = planOf(params);
  const stepping = checks * stepsPerCheck * (2e-7 + 3e-8 * sizeOf(stepped));
  const checking = checks * (5e-6 + 1.2e-8 * sizeOf(compared) + 1.5e-8 * checksPerPeriod);
  const frames = Math.min(checks, 450);
  const nodes = m * params.sides;
  return {
    seconds: stepping + checking + frames * (3e-4 + 1e-7 * sizeOf(compared)) + 1e-7 * params.q,
    megabytes: 10 + 0.17 * frames + 3e-4 * nodes + 5e-5 * params.q,
  };
}
