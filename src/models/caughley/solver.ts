import { eventsOf, withoutEvents } from "../../contract/events.ts";
import type { Solver } from "../../contract/solver.ts";
import { evolvingSolver } from "../../simulation/evolving-solver.ts";
import { wholeRecording } from "../../simulation/kept-recording.ts";
import { estimateOf, secondPlan } from "./estimate.ts";
import type { CaughleyParams } from "./parameters.ts";
import { planOf } from "./plan.ts";
import { findingsAt, simulationOf } from "./simulation.ts";

export const solver: Solver<CaughleyParams> = {
  ...evolvingSolver(function* (params: CaughleyParams, context, events) {
    return simulationOf(yield* planOf(params, context), context, events);
  }),

  *estimate(params, context) {
    const [first, events] = [yield* planOf(withoutEvents(params), context), eventsOf(params)];
    const recording = yield* wholeRecording(simulationOf(first, context, events), context);
    const history = recording.history();
    if (history.rows.length < 2) return undefined;
    const plan = secondPlan({
      ...first,
      timetable: { ...recording.timetable, end: history.latest.t },
    });
    const findings = yield* findingsAt(first, context.cache, events, history);
    return yield* estimateOf(findings, plan, simulationOf(plan, context, events), context.draws);
  },
};
