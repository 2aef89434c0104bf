/** The error of a system's run, judged by a second one, and the time from which it is only qualitative. */
import { eventsOf, withoutEvents } from "../../contract/events.ts";
import type { LinesFigure } from "../../contract/figures.ts";
import { plainNumber } from "../../contract/number-text.ts";
import type { Params } from "../../contract/parameters.ts";
import type { Context, Estimate, Solution } from "../../contract/solver.ts";
import { fittingCount } from "../../numerics/box/grid.ts";
import { asPart, progress, type Task } from "../../numerics/task.ts";
import { wholeRecording } from "../../simulation/kept-recording.ts";
import { timeText } from "../../simulation/record.ts";
import { ESTIMATING } from "../../simulation/second-resolution.ts";
import type { History, Sample } from "../../simulation/simulation.ts";
import { isGivenMesh } from "../bounded/declarations.ts";
import { rescaleMesh } from "../bounded/rescale-mesh.ts";
import { percent } from "../bounded/resolution.ts";
import { hasMemory, hasNoise } from "./admit.ts";
import { nextCount } from "./box/watch.ts";
import { lineStepSeconds, meshStepSeconds, stepSeconds } from "./cost.ts";
import { relativeDistance, type OnCanvas } from "./distance.ts";
import type { Numerics } from "./flow.ts";
import type { Row } from "./measures.ts";
import { finiteOrNull } from "./plots.ts";
import { asBounded, isPlanar, MOST_NODES, MOST_STEPS, type SystemParams } from "./settings.ts";
import { simulationOf, type SystemSimulation } from "./simulation.ts";

/** After a run of more forecast seconds than this, the second is coarser and not finer. */
const AFFORDABLE_SECONDS = 1.5;
/** Two runs that differ by more than this share show different pictures. */
const APART = 0.05;
/** A difference that has grown this many times more than in proportion to the time was amplified by the equations. */
const AMPLIFIED = 8;

interface Second {
  changes: Partial<SystemParams>;
  settings: Partial<Numerics>;
  isFiner: boolean;
}

/**
 * The error over the distance between the runs. Halving the step divides the error by 4 or by 16, but a coarser run
 * is given less credit, since it may not have reached its order.
 */
function errorPerDistance(
  { problem: { place, system } }: SystemSimulation,
  isFiner: boolean,
): number {
  if (isFiner) return 4 / 3;
  return place !== "box" || hasNoise(system) ? 2 / 3 : hasMemory(system) ? 1 / 2 : 1 / 7;
}

function secondsOf({ problem, method }: SystemSimulation, { rows }: History<Row>): number {
  const { params, system, program, place } = problem;
  const perStep = (N: number): number =>
    program
      ? stepSeconds(params, system, program, N)
      : place === "line"
        ? lineStepSeconds(system, N)
        : meshStepSeconds(system, { ...asBounded(params), h: method.numerics.h });
  return rows
    .slice(1)
    .reduce((sum, { t, dt, N }, i) => sum + ((t - rows[i].t) / dt) * perStep(N), 0);
}

function secondOf(first: SystemSimulation, history: History<Row>): Second {
  const {
    problem: { params, place, program },
    method: { numerics },
  } = first;
  const { N, mostN, dt, tolerance, frameStep, noiseStep, L, h } = numerics;
  const isFiner = secondsOf(first, history) <= AFFORDABLE_SECONDS;
  // White noise is drawn for the first run's steps, so the second can only join them.
  const mayHalve =
    dt !== undefined &&
    !noiseStep &&
    (isFiner || Math.round(frameStep / dt) % 2 === 1) &&
    params.T / dt <= MOST_STEPS.multistep / 2;
  const step = dt && (mayHalve ? dt / 2 : 2 * dt);
  const inTime = step
    ? { dt: step, frameStep: Math.max(frameStep, step) }
    : {
        tolerance: isFiner ? tolerance / 16 : 16 * tolerance,
        frameStep: isFiner ? frameStep / 2 : 2 * frameStep,
      };
  if (place === "line")
    return {
      changes: { ...inTime, L, N: isFiner && N < MOST_NODES.line ? 2 * N : N / 2 },
      settings: {},
      isFiner,
    };
  if (place === "mesh")
    return {
      changes: {
        ...inTime,
        ...((rescaleMesh({ ...asBounded(params), h }, isFiner ? 2 : 1 / 2) as
          Partial<SystemParams> | undefined) ??
          (isGivenMesh(params) ? { subdivision: 2 * params.subdivision } : { h: 2 * h })),
      },
      settings: {},
      isFiner,
    };
  const most = MOST_NODES[isPlanar(params) ? "rectangle" : "interval"];
  // Where the tail does not bound the error, the nodes must differ.
  const coarser = program?.isMismatched || noiseStep ? fittingCount(N / 2) : N;
  const count = isFiner && N < most ? nextCount(N) : coarser;
  return {
    changes: inTime,
    settings: { N: count, mostN: mostN > N ? Math.max(mostN, count) : count, noiseStep },
    isFiner,
  };
}

function errorFigure(
  times: number[],
  errors: number[],
  end: number,
  parting?: number,
): LinesFigure {
  return {
    kind: "lines",
    id: "error",
    summary: `The relative error against time. It ends at ${plainNumber(errors[errors.length - 1], 2)}.`,
    x: { title: "Time $t$", range: [0, end] },
    y: { title: "Relative", log: true },
    note: "Estimated from a second run.",
    caveat: parting === undefined ? undefined : { from: parting, label: "Qualitative" },
    traces: [
      {
        x: Float64Array.from(times),
        y: Float64Array.from(errors, (error, i) =>
          i > 0 || times.length === 1 ? Math.max(error, 1e-16) : NaN,
        ),
        ink: "error",
        style: "both",
      },
    ],
  };
}

export function* estimateOf(
  params: SystemParams,
  context: Context,
  solution: Solution,
): Task<Estimate> {
  const events = eventsOf(params);
  const first = { ...(yield* simulationOf(withoutEvents(params), context, events)), events };
  const mine = (yield* wholeRecording(first, context)).history();
  const { changes, settings, isFiner } = secondOf(first, mine);
  const aside = { ...context, draws: false, run: `${context.run} estimate` };
  // A run that has stopped early is checked only as far as it came.
  const secondParams = { ...withoutEvents(params), ...changes, T: mine.latest.t || params.T };
  const second = {
    ...(yield* asPart(ESTIMATING, 0, 100, simulationOf(secondParams, aside, events, settings))),
    events,
  };
  const other = (yield* asPart(ESTIMATING, 0, 1, wholeRecording(second, aside))).history();

  const { system, place } = first.problem;
  const onCanvas = ({ method }: SystemSimulation, { fields, row }: Sample<Row>): OnCanvas => ({
    fields,
    canvas: method.canvas(row.N),
  });
  const [times, errors]: number[][] = [[], []];
  for (const sample of mine.samples) {
    const twin = other.samples.find(({ t }) => Math.abs(t - sample.t) <= 1e-9 * t);
    if (!twin) continue;
    const distance = relativeDistance(
      system,
      onCanvas(first, sample),
      onCanvas(second, twin),
      other.samples,
    );
    // Two runs on the same nodes share what those miss.
    const missed = place === "box" && twin.row.N === sample.row.N ? sample.row.tail : 0;
    times.push(sample.t);
    errors.push(Math.max(missed, errorPerDistance(first, isFiner) * distance));
    yield progress(ESTIMATING, 1);
  }

  const isWhole = times.at(-1) === mine.latest.t;
  const apart = errors.findIndex((error, i) => i > 0 && error > APART);
  const isSensitive =
    apart > 1 &&
    errors
      .slice(1, apart)
      .some((early, i) => errors[apart] > AMPLIFIED * early * (times[apart] / times[i + 1])) &&
    !mine.fault &&
    !mine.doubt;
  const parting =
    apart > 0 && (isSensitive || errors[errors.length - 1] > APART) ? times[apart - 1] : undefined;
  const run = `a ${isFiner ? "finer" : "coarser"} run`;
  const setting = { box: "Raise N", line: "Raise N", mesh: "Lower the mesh step h" }[place];
  const warnings = isSensitive
    ? [
        `From ${timeText(parting as number, 3)} the picture is only qualitative: the equations amplify tiny differences, as in chaos, and ${run} shows another pattern of the same kind. A lower tolerance or time step gains only a little time.`,
      ]
    : parting !== undefined && !mine.fault
      ? [
          `Judged by ${run}, the error reaches ${percent(Math.max(...errors.slice(1)))}. ${setting}, and lower the ${first.method.numerics.dt ? "time step" : "tolerance"}.`,
        ]
      : !isWhole && !mine.fault
        ? [
            `The error could not be estimated to the end: ${run} stopped at ${timeText(other.latest.t, 3)}.`,
          ]
        : [];
  const differences = Object.entries(solution.scalars).map(([name, value]) => {
    const theirs = other.latest.row.numbers[name];
    return [name, isWhole && value !== null ? finiteOrNull(Math.abs(value - theirs)) : null];
  });
  const error = isWhole ? finiteOrNull(errors[errors.length - 1]) : null;
  const carpet = context.draws && parting !== undefined && !mine.doubt ? first.carpet(mine) : [];
  return {
    against: { ...changes, ...(settings.N && { N: other.latest.row.N }) } as Params,
    scalars: { ...Object.fromEntries(differences), relativeError: error },
    figures: [
      errorFigure(times, errors, params.T, parting),
      ...carpet.map((figure) => ({
        ...figure,
        caveat: { from: parting as number, label: "Qualitative" },
      })),
    ],
    readouts: [
      {
        name: "estimatedError",
        label: "Final error, estimated",
        measured: error,
        digits: 2,
        how: `From the $L^2$ distance to ${run}, relative to the field’s size, in the field where it is largest.`,
      },
    ],
    warnings,
  };
}
