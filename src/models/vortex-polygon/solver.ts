import type { Solver } from "../../contract/solver.ts";
import { measureTurn } from "../../numerics/filament/measure.ts";
import { closestFraction, reduce } from "../../numerics/fraction.ts";
import { solveWithoutFigures } from "../../simulation/second-resolution.ts";
import { exactFilament } from "../../numerics/filament/filament.ts";
import { polygonOf, turningAngle } from "../../numerics/filament/polygon.ts";
import { polygonFrame } from "./frame.ts";
import { wholeSpan } from "./outline.ts";
import { isSimulated, MAX_Q, type PolygonParams } from "./parameters.ts";
import { reports } from "./report.ts";
import { trajectoryFigure } from "./riemann-figures.ts";
import { fitRiemann } from "./riemann.ts";
import { simulated } from "./simulation/solve.ts";
import { curveTable, probe, trajectoryTable } from "./tables.ts";
import { trajectoryDetail } from "./trajectory-detail.ts";

export const solver: Omit<Required<Solver<PolygonParams>>, "estimate" | "load"> = {
  *solve(params, context) {
    if (isSimulated(params)) return yield* simulated.solve(params, context);
    const polygon = polygonOf(params);
    const fit = yield* fitRiemann(context.cache, polygon, params.samples);
    if (context.draws) yield* reports(polygon, fit, context);
    const filament = yield* exactFilament(polygon, params);
    const curve = curveTable(filament, wholeSpan(params));
    return {
      resolved: { method: "exact", l: polygon.l, ...reduce(params) },
      scalars: {
        time: polygon.period * (params.p / params.q),
        c0: polygon.c0,
        speed: polygon.speed,
        period: polygon.period,
        sidesPerSide: filament.n,
        angle: turningAngle(polygon, filament.n),
        riemannScale: fit.lambda,
        riemannError: fit.error,
        // There is no more exact solution to compare with. `closure` measures the rounding.
        error: null,
        closure: filament.closure,
        slide: (polygon.l * polygon.theta) / Math.PI,
        turn: polygon.pitch > 0 ? yield* measureTurn(polygon) : 0,
      },
      series: { curve: curve.table, trajectory: trajectoryTable(polygon, fit) },
      probes: context.probes.map((at) => probe(filament, at)),
      warnings:
        curve.stride > 1
          ? [`The series "curve" holds one corner in ${curve.stride}. A probe gives any point.`]
          : [],
    };
  },

  frame: (params, context, time) =>
    isSimulated(params) ? simulated.frame(params, context, time) : polygonFrame(params, context),

  solveTo: (params, context, time) =>
    isSimulated(params)
      ? simulated.solveTo(params, context, time)
      : solveWithoutFigures(solver, { ...params, ...closestFraction(time, MAX_Q) }, context),

  *redraw(params, context) {
    if (isSimulated(params)) yield* simulated.redraw(params, context);
  },

  *detail(params, { cache }, _figure, inView) {
    const polygon = polygonOf(params);
    const fit = yield* fitRiemann(cache, polygon, params.samples);
    return trajectoryFigure({ ...fit, ...(yield* trajectoryDetail(polygon, fit, inView)) });
  },
};
