/** The errors against a closed form on this mesh and on coarser ones, and the orders that they show. */
import { fitLine } from "../../numerics/statistics.ts";
import { asPart, type Task } from "../../numerics/task.ts";
import { ordersOf } from "../bounded/declarations.ts";
import type { LinesFigure, Readout, Trace } from "../../contract/figures.ts";
import type { Cache } from "../../contract/solver.ts";
import { solveOnce, type Solved } from "./solve.ts";

const COARSENINGS = [1.5, 2, 3];

export function* ratesOf(
  cache: Cache,
  solved: Solved,
): Task<{ figure: LinesFigure; readouts: Readout[] }> {
  const { params } = solved;
  const runs = [solved];
  for (const [i, factor] of COARSENINGS.entries()) {
    const coarser = solveOnce(cache, { ...params, h: factor * params.h });
    const run = yield* asPart("Measuring the rates", i, COARSENINGS.length, coarser);
    if (run.u.length < runs[runs.length - 1].u.length) runs.push(run);
  }
  const h = Float64Array.from(runs, (run) => run.params.h);
  const orders = ordersOf(params);
  const traces: Trace[] = [];
  const readouts: Readout[] = [];
  for (const [name, scalar, order, ink] of [
    ["$L^2$", "l2Error", orders.l2, "error"],
    ["Energy", "energyError", orders.energy, "companion"],
  ] as const) {
    const errors = Float64Array.from(runs, ({ norms }) => norms[scalar] || NaN);
    if (Number.isNaN(errors[0])) continue;
    const { slope } = fitLine(h.map(Math.log), errors.map(Math.log));
    const guide = h.map((step) => errors[0] * (step / h[0]) ** order);
    traces.push(
      { name, x: h, y: errors, ink, style: "both" },
      { name: `$h^{${Number(order.toPrecision(3))}}$`, x: h, y: guide, ink: "theory" },
    );
    readouts.push({
      name: scalar.replace("Error", "Rate"),
      label: `${name} rate`,
      theory: order,
      measured: Number.isFinite(slope) ? slope : null,
      digits: 3,
      how: `The slope of the error against $h$, over ${runs.length} meshes. Theory gives the limit for small $h$ and smooth data.`,
    });
  }
  const figure: LinesFigure = {
    kind: "lines",
    id: "rates",
    summary: "The errors against the mesh step, on logarithmic axes, beside the expected slopes.",
    x: { title: "Mesh step $h$", log: true },
    y: { title: "Error", log: true },
    traces,
  };
  return { figure, readouts };
}
