import { turningAngle } from "../../filament/polygon.ts";
import { cachedTrajectory } from "../../filament/trajectory.ts";
import type { Context, Solution, Update } from "../../solver.ts";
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

function* blindRun(plan: Plan): Generator<Update, Run, void> {
  const simulation = simulate(plan);
  for (;;) {
    const step = simulation.next();
    if (step.done) return step.value;
    if (step.value.kind === "progress") yield step.value;
  }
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
  const whole = nodesOfSpan(plan, wholeSpan(params));
  const isCut = !plan.isFixed && sizeOf(whole) > MOST_ROWS;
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
    series: {
      curve: curveTable(plan, run, isCut ? plottedNodes(plan) : whole),
      trajectory: history.table(),
    },
    probes: context.probes.map((at) => probe(plan, run.state, at)),
    warnings: [
      ...warningsOf(plan, run),
      ...(isCut ? ['The series "curve" holds one side. A probe gives any point.'] : []),
    ],
  };
}
