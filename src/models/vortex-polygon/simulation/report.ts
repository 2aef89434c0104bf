import type { Axis, LinesFigure, Readout, Report } from "../../../contract/figures.ts";
import type { Trajectory } from "../../filament/trajectory.ts";
import { plainNumber } from "../../../contract/number-text.ts";
import type { Carpet } from "./carpet.ts";
import { plottedNodes } from "./frame.ts";
import { STABILITY_LIMIT, type Plan } from "./plan.ts";
import type { Run } from "./simulate.ts";
import { warningsOf } from "./trust.ts";

/** The mean speed of the centre of mass so far. */
export function measuredSpeed({ latest }: Run): number | null {
  return latest.t > 0 ? latest.height / latest.t : null;
}

/** Where the run ends, or is expected to, in periods. */
function lastTime({ end }: Plan, { hasBlownUp, time }: Run): number {
  const { p, q } = hasBlownUp ? time : end;
  return p / q;
}

function cornerFigure({ polygon }: Plan, { history }: Run, exact: Trajectory): LinesFigure {
  const { t, X2, X3 } = history.table();
  const moved = (y: number): number => y - polygon.space.sigma * polygon.radius;
  return {
    kind: "lines",
    id: "corner",
    summary:
      "The path of the simulated corner, less its steady rise, over the exact path. They are at " +
      `most ${plainNumber(history.cornerError, 2)} apart.`,
    x: { title: "$X_2(0,t) - X_2(0,0)$" },
    y: { title: "$X_3(0,t) - ct$" },
    equalScales: true,
    traces: [
      { name: "Exact", x: exact.y.map(moved), y: exact.z, ink: "theory" },
      {
        name: "Simulated",
        x: X2.map(moved),
        y: X3.map((height, k) => height - polygon.speed * t[k]),
        ink: "companion",
      },
    ],
  };
}

function overTime(plan: Plan, run: Run): LinesFigure[] {
  const { period, speed } = plan.polygon;
  const { history } = run;
  const { t, error, height, energy } = history.table();
  const x = t.map((time) => time / period);
  const end = lastTime(plan, run);
  const time: Axis = { title: "Time $t/T_f$", range: [0, end || 1] };
  const where = plan.isFixed ? "Over the inner half of the curve." : undefined;
  return [
    {
      kind: "lines",
      id: "distance",
      summary: `The largest distance between the two curves at each time. It reaches ${plainNumber(history.error, 3)}.`,
      note: where,
      x: time,
      y: { title: "Distance", range: [0, 1.05 * history.error || 1] },
      traces: [{ name: "Distance", x, y: error.slice(), ink: "error" }],
    },
    {
      kind: "lines",
      id: "centre",
      summary:
        "The mean speed of the simulated centre of mass since the start, beside the exact speed. " +
        `Its height is never off by more than ${plainNumber(history.centreError, 2)}.`,
      note: where,
      x: time,
      y: { title: "Mean speed$/c - 1$" },
      traces: [
        {
          name: `Exact speed $c$ = ${plainNumber(speed, 6)}`,
          x: Float64Array.of(0, end),
          y: new Float64Array(2),
          ink: "theory",
        },
        {
          name: "Simulated",
          x,
          // The first steps only round off the corners, and their mean speed would dwarf the rest.
          y: height.map((value, k) => (x[k] > end / 50 ? value / (speed * t[k]) - 1 : NaN)),
          ink: "solution",
        },
      ],
    },
    {
      kind: "lines",
      id: "energy",
      summary:
        "The energy as a share of its first value. Stable steps damp the shortest waves, so it " +
        `falls, and unstable ones make it climb. It ends at ${plainNumber(run.latest.energy, 2)}.`,
      note: "$\\int |\\mathbf T_s|^2$. Stable steps only damp it.",
      x: time,
      y: { title: "Share kept" },
      traces: [{ name: "Energy", x, y: energy.slice(), ink: "solution" }],
    },
  ];
}

/** Empty axes: each frame brings its own distances. */
function alongFigure(plan: Plan, { history }: Run): LinesFigure {
  const { from, to } = plottedNodes(plan);
  const title = "Distance";
  return {
    kind: "lines",
    id: "distance-along",
    summary: "The distance of each node from its exact place, at the time shown.",
    x: { title: "Arc length $s/l$", range: [from / plan.m, to / plan.m] },
    y:
      plan.isFixed && history.error > 0
        ? { title, log: true, range: [history.cornerError / 100, 100 * history.error] }
        : { title, range: [0, 1.05 * history.error || 1] },
    traces: [],
  };
}

function readouts(plan: Plan, run: Run): Readout[] {
  const where = plan.isFixed ? "the inner half of the curve" : "one side";
  return [
    {
      name: "error",
      label: "Largest distance",
      measured: run.history.error,
      digits: 5,
      how: `Between the simulated and the exact curve, over the nodes of ${where} and the whole run.`,
    },
    {
      name: "measuredSpeed",
      label: "Speed $c$",
      theory: plan.polygon.speed,
      measured: measuredSpeed(run),
      how: `The final mean height of ${where}, divided by the time.`,
    },
    {
      name: "centreError",
      label: "Error in height",
      measured: run.history.centreError,
      digits: 5,
      how: "The largest distance of that mean height from $ct$.",
    },
    {
      name: "stepRatio",
      label: "Step $Δt/Δs^2$",
      theory: STABILITY_LIMIT,
      measured: run.dt / plan.ds ** 2,
      digits: 4,
      how: "The step in use, beside the largest stable one, $3\\sqrt2/8$.",
    },
  ];
}

/** What holds for the run, or for as much of it as there is. */
export function reportOf(
  plan: Plan,
  run: Run,
  exactCorner: Trajectory,
  carpet: Carpet,
  isPartial: boolean,
): Report {
  return {
    kind: "report",
    isPartial,
    figures: [
      cornerFigure(plan, run, exactCorner),
      ...overTime(plan, run),
      alongFigure(plan, run),
      carpet.figure(lastTime(plan, run) || 1),
    ],
    readouts: readouts(plan, run),
    warnings: isPartial ? [] : warningsOf(plan, run),
  };
}
