import type { Task } from "../../../numerics/task.ts";
import { turningAngle } from "../../filament/polygon.ts";
import { cachedTrajectory } from "../../filament/trajectory.ts";
import {
  hasReached,
  type Context,
  type Solution,
  type State,
  type Update,
} from "../../../contract/solver.ts";
import { drawnSpan, wholeSpan } from "../outline.ts";
import type { PolygonParams } from "../parameters.ts";
import { Carpet } from "./carpet.ts";
import { plottedNodes, simulatedFrame } from "./frame.ts";
import { planOf, sizeOf, type Plan } from "./plan.ts";
import { measuredSpeed, reportOf } from "./report.ts";
import { simulate, type Run } from "./simulate.ts";
import { curveTable, nodesOfSpan, probe } from "./tables.ts";
import { warningsOf } from "./trust.ts";

const FRAMES = { full: 420, preview: 36 };
const PARTIAL_REPORTS = 20;
const EXACT_CORNER_TIMES = { full: 2520, preview: 840 };
/** Every time with a denominator up to this gets a frame, unless the run has too many periods. */
const SIMPLE_Q = 12;
const MOST_PERIODS_MARKED = 4;
const MOST_ROWS = 100_000;

function* drawnRun(
  plan: Plan,
  params: PolygonParams,
  context: Context,
): Generator<Update, Run, void> {
  const quality = context.preview ? "preview" : "full";
  const span = drawnSpan(params);
  const exactCorner = yield* cachedTrajectory(
    context.cache,
    plan.polygon,
    EXACT_CORNER_TIMES[quality],
  );
  const carpet = new Carpet(plan);
  const frameStride = Math.max(1, Math.ceil(plan.checks / FRAMES[quality]));
  const reportStride = Math.ceil(plan.checks / PARTIAL_REPORTS);
  const marksFractions = !context.preview && params.p <= MOST_PERIODS_MARKED * params.q;

  const simulation = simulate(plan);
  for (let shown = -1; ;) {
    const { done, value: run } = simulation.next();
    if (run.kind === "progress") {
      yield run;
      continue;
    }
    const isDue = run.check % frameStride === 0 || (marksFractions && run.time.q <= SIMPLE_Q);
    if ((done || isDue) && run.check > shown) {
      shown = run.check;
      yield yield* simulatedFrame(context, plan, run, span);
    }
    if (done) {
      yield reportOf(plan, run, exactCorner, carpet, false);
      return run;
    }
    carpet.add(run);
    if (!context.preview && run.check % reportStride === 1) {
      yield reportOf(plan, run, exactCorner, carpet, true);
    }
  }
}

/** `until` is in periods. */
function* blindRun(plan: Plan, until = Infinity): Task<Run> {
  const simulation = simulate(plan);
  for (;;) {
    const { done, value } = simulation.next();
    if (value.kind === "progress") yield value;
    else if (done || hasReached(value.time.p / value.time.q, until)) return value;
  }
}

/** Whether the whole curve has too many nodes for a table, which then holds one side. */
function isCut(plan: Plan, params: PolygonParams): boolean {
  return !plan.isFixed && sizeOf(nodesOfSpan(plan, wholeSpan(params))) > MOST_ROWS;
}

function stateOf(plan: Plan, params: PolygonParams, run: Run, { probes }: Context): State {
  const nodes = isCut(plan, params) ? plottedNodes(plan) : nodesOfSpan(plan, wholeSpan(params));
  return {
    time: run.latest.t,
    series: { curve: curveTable(plan, run, nodes) },
    probes: probes.map((at) => probe(plan, run.state, at)),
  };
}

export function* simulatedState(
  params: PolygonParams,
  context: Context,
  periods: number,
): Task<State> {
  const plan = planOf(params);
  return stateOf(plan, params, yield* blindRun(plan, periods), context);
}

/** The polygon by finite differences, from time 0 to p/q of a period. */
export function* solveBySimulation(
  params: PolygonParams,
  context: Context,
): Generator<Update, Solution, void> {
  const plan = planOf(params);
  const { polygon } = plan;
  const run = yield* context.draws ? drawnRun(plan, params, context) : blindRun(plan);
  const { history, latest, exact } = run;
  const state = stateOf(plan, params, run, context);
  return {
    resolved: { method: "finite-difference", l: polygon.l, ...plan.end, dt: run.dt },
    scalars: {
      time: latest.t,
      c0: polygon.c0,
      speed: polygon.speed,
      period: polygon.period,
      sidesPerSide: exact.n,
      angle: turningAngle(polygon, exact.n),
      // These belong to the exact method.
      riemannScale: null,
      riemannError: null,
      closure: null,
      error: history.error,
      finalError: latest.error,
      cornerError: history.cornerError,
      centreError: history.centreError,
      measuredSpeed: measuredSpeed(run),
      energy: latest.energy,
      steps: run.steps,
      stepRatio: run.dt / plan.ds ** 2,
    },
    series: { ...state.series, trajectory: history.table() },
    probes: state.probes,
    warnings: [
      ...warningsOf(plan, run),
      ...(isCut(plan, params)
        ? ['The series "curve" holds one side. A probe gives any point.']
        : []),
    ],
  };
}
