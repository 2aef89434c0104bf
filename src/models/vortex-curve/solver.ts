import { formulaWarnings } from "../../contract/formulas.ts";
import type { Context, Solver } from "../../contract/solver.ts";
import { ready, type Task } from "../../numerics/task.ts";
import { evolvingSolver } from "../../simulation/evolving-solver.ts";
import type { History, Simulation, Timetable } from "../../simulation/simulation.ts";
import { STOPS } from "./cost.ts";
import { estimateOf } from "./estimate.ts";
import type { Law, State } from "./law.ts";
import { localLaw } from "./local-law.ts";
import { readoutsOf, scalarsOf, warningsOf } from "./numbers.ts";
import { parameters, type CurveParams } from "./parameters.ts";
import { plotsOf, sphereOverlay, waveOverlay } from "./plots.ts";
import { processOf } from "./process.ts";
import { ringLaw } from "./ring-law.ts";
import type { Row } from "./row.ts";
import { spaceFigures, spaceOverlays } from "./space-figures.ts";
import { curveTable, historyTable, probesOf } from "./tables.ts";

const PREVIEW_STOPS = 24;
/**
 * An unstable motion grows from the rounding errors of its start. The estimate's second run starts this much
 * otherwise, since it would share them, and agree with the first on a shape that the true curve never has.
 */
const NUDGE = 1e-14;
const PLOTTED = { fewest: 256, most: 1024 };

/** Each frame and each exact time asks for it, so the latest is kept. */
function lawOf(params: CurveParams, { cache }: Context): Law {
  const [slot, key] = [cache.slot<{ key: string; law: Law }>("vortex law"), JSON.stringify(params)];
  if (slot.value?.key !== key)
    slot.value = { key, law: (params.given === "rings" ? ringLaw : localLaw)(params) };
  return slot.value.law;
}

/** A step that is given is taken as it is, so the stops are multiples of it. */
function timetableOf({ T, dt }: CurveParams, { draws, preview, isBrief }: Context): Timetable {
  const even = T / (preview ? PREVIEW_STOPS : STOPS);
  const spacing = dt === "auto" ? even : dt * Math.ceil(even / dt - 1e-6);
  return {
    end: T,
    timeAt: (stop) => stop * spacing,
    isShown: () => draws && !isBrief,
    mostRows: STOPS + 1,
    mostSamples: STOPS + 1,
  };
}

function simulationOf(
  params: CurveParams,
  context: Context,
  nudge: number,
): Task<Simulation<State, Row>> {
  const { probes } = context;
  const law = lawOf(params, context);
  const warnings = (history: History<Row>): string[] => [
    ...warningsOf(params, law, history),
    ...formulaWarnings(parameters, params),
  ];
  return ready({
    // The rows hold the probes' trails.
    key: JSON.stringify([params, probes, nudge]),
    timetable: timetableOf(params, context),
    start: (state = law.first(nudge)) => ready(processOf(params, law, context, state)),
    frame({ t, row, fields }, rows) {
      const shape = law.shapeOf(fields.u);
      const period = shape.listed(Math.max(PLOTTED.fewest, Math.min(PLOTTED.most, 2 * row.N)));
      return {
        kind: "frame",
        time: t,
        overlays: {
          ...spaceOverlays(shape, period, row, rows, probes),
          ...waveOverlay(period[0]),
          ...sphereOverlay(period),
        },
        marks: { curvature: { y: t }, radii: { x: t }, drift: { x: t }, estimate: { x: t } },
        probes: probesOf(law, shape, probes),
        figures: [],
        readouts: [],
        warnings: [],
      };
    },
    *reports(history) {
      const { rows } = history;
      yield {
        figures: [...spaceFigures(law, rows), ...plotsOf(law, rows, params.T)],
        readouts: readoutsOf(params, law, rows),
        warnings: warnings(history),
      };
    },
    solution(history) {
      const { rows, latest } = history;
      const [shape, { N, dt }] = [law.shapeOf(latest.fields.u), latest.row];
      return {
        resolved: { N, dt },
        scalars: scalarsOf(law, rows),
        series: { curve: curveTable(law, shape, N), history: historyTable(rows) },
        probes: probesOf(law, shape, probes),
        warnings: warnings(history),
      };
    },
  });
}

const solverWith = (nudge: number): Solver<CurveParams> =>
  evolvingSolver((params: CurveParams, context) => simulationOf(params, context, nudge));

export const solver: Solver<CurveParams> = {
  ...solverWith(0),
  estimate: (params, context, solution) =>
    estimateOf(solverWith(NUDGE), params, lawOf(params, context), context, solution),
};
