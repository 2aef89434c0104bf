import type { Probe } from "../../../contract/figures.ts";
import type { Table } from "../../../contract/solver.ts";
import { tabulate } from "../../../numerics/sampling.ts";
import { probeOf, vectorColumns } from "../../filament/columns.ts";
import type { Vector } from "../../../numerics/filament/vector.ts";
import type { Span } from "../outline.ts";
import { Comparison } from "./compare.ts";
import { sizeOf, type NodeRange, type Plan } from "./plan.ts";
import type { Check } from "./row.ts";
import type { Curve } from "./stepper.ts";
import { unfold, type Field } from "./unfold.ts";

/** Beyond this T₁, rounding hides whether a hyperbolic tangent has unit length. */
const LARGEST_MEASURABLE = 1e5;

export function nodesOfSpan({ m }: Plan, { first, count }: Span): NodeRange {
  return { from: first * m, to: (first + count) * m };
}

/** X and T at the arc length s: linear between nodes, with T made a unit vector. */
export function probe(plan: Plan, curve: Curve, at: number[]): Probe {
  const { isFixed, stepped, mirror, polygon } = plan;
  const position = at[0] / plan.ds;
  const below = Math.floor(position);
  const from = isFixed ? Math.max(mirror - stepped.to, Math.min(stepped.to - 1, below)) : below;
  const between = (field: Field): Vector => {
    const pair = unfold(plan, field, curve[field], { from, to: from + 1 });
    return [0, 1, 2].map((k) => pair[k] + (position - from) * (pair[k + 3] - pair[k])) as Vector;
  };
  const [T1, T2, T3] = between("T");
  const length =
    T1 < LARGEST_MEASURABLE ? Math.sqrt(T1 ** 2 - polygon.space.sigma * (T2 ** 2 + T3 ** 2)) : 1;
  return probeOf(at, between("X"), [T1 / length, T2 / length, T3 / length]);
}

/** The simulated curve at each node, with its distance from the exact one. */
export function curveTable(plan: Plan, { curve, exact }: Check, nodes: NodeRange): Table {
  return {
    s: tabulate(sizeOf(nodes), (k) => (nodes.from + k) * plan.ds),
    ...vectorColumns("X", unfold(plan, "X", curve.X, nodes)),
    ...vectorColumns("T", unfold(plan, "T", curve.T, nodes)),
    error: new Comparison(plan, nodes).measure(curve.X, exact).distances,
  };
}
