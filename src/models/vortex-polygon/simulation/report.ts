import type { Axis, Display, LinesFigure, Readout } from "../../../contract/figures.ts";
import { plainNumber } from "../../../contract/number-text.ts";
import type { History } from "../../../simulation/simulation.ts";
import { tableOf } from "../../../simulation/tables.ts";
import type { Trajectory } from "../../../numerics/filament/trajectory.ts";
import { simulatedCarpet } from "./carpet.ts";
import { plottedNodes } from "./frame.ts";
import { STABILITY_LIMIT, type Plan } from "./plan.ts";
import type { Row } from "./row.ts";
import { warningsOf } from "./trust.ts";

/** The mean speed of the centre of mass so far. */
export function measuredSpeed({ time, height }: Row): number | null {
  return time > 0 ? height / time : null;
}

/** Where the run ends, or is expected to, in periods. */
function lastTime({ end }: Plan, { fault, latest }: History<Row>): number {
  return fault ? latest.t : end.p / end.q;
}

function cornerFigure(
  { polygon }: Plan,
  { rows, latest }: History<Row>,
  exact: Trajectory,
): LinesFigure {
  const { time: t, X2, X3 } = tableOf(rows, ["time", "X2", "X3"]);
  const moved = (y: number): number => y - polygon.space.sigma * polygon.radius;
  return {
    kind: "lines",
    id: "corner",
    summary:
      "The path of the simulated corner, less its steady rise, over the exact path. They are at " +
      `most ${plainNumber(latest.row.largest.cornerError, 2)} apart.`,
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

function overTime(plan: Plan, history: History<Row>): LinesFigure[] {
  const { speed } = plan.polygon;
  const { largest } = history.latest.row;
  const {
    t: x,
    time: t,
    error,
    height,
    energy,
  } = tableOf(history.rows, ["t", "time", "error", "height", "energy"]);
  const end = lastTime(plan, history);
  const time: Axis = { title: "Time $t/T_f$", range: [0, end || 1] };
  const where = plan.isFixed ? "Over the inner half of the curve." : undefined;
  return [
    {
      kind: "lines",
      id: "distance",
      summary: `The largest distance between the two curves at each time. It reaches ${plainNumber(largest.error, 3)}.`,
      note: where,
      x: time,
      y: { title: "Distance", range: [0, 1.05 * largest.error || 1] },
      traces: [{ name: "Distance", x, y: error, ink: "error" }],
    },
    {
      kind: "lines",
      id: "centre",
      summary:
        "The mean speed of the simulated centre of mass since the start, beside the exact speed. " +
        `Its height is never off by more than ${plainNumber(largest.centreError, 2)}.`,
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
        `falls, and unstable ones make it climb. It ends at ${plainNumber(history.latest.row.energy, 2)}.`,
      note: "$\\int |\\mathbf T_s|^2$. Stable steps only damp it.",
      x: time,
      y: { title: "Share kept" },
      traces: [{ name: "Energy", x, y: energy, ink: "solution" }],
    },
  ];
}

/** Empty axes: each frame brings its own distances. */
function alongFigure(plan: Plan, { largest }: Row): LinesFigure {
  const { from, to } = plottedNodes(plan);
  const title = "Distance";
  return {
    kind: "lines",
    id: "distance-along",
    summary: "The distance of each node from its exact place, at the time shown.",
    x: { title: "Arc length $s/l$", range: [from / plan.m, to / plan.m] },
    y:
      plan.isFixed && largest.error > 0
        ? { title, log: true, range: [largest.cornerError / 100, 100 * largest.error] }
        : { title, range: [0, 1.05 * largest.error || 1] },
    traces: [],
  };
}

function readouts(plan: Plan, row: Row): Readout[] {
  const where = plan.isFixed ? "the inner half of the curve" : "one side";
  return [
    {
      name: "error",
      label: "Largest distance",
      measured: row.largest.error,
      digits: 5,
      how: `Between the simulated and the exact curve, over the nodes of ${where} and the whole run.`,
    },
    {
      name: "measuredSpeed",
      label: "Speed $c$",
      theory: plan.polygon.speed,
      measured: measuredSpeed(row),
      how: `The final mean height of ${where}, divided by the time.`,
    },
    {
      name: "centreError",
      label: "Error in height",
      measured: row.largest.centreError,
      digits: 5,
      how: "The largest distance of that mean height from $ct$.",
    },
    {
      name: "stepRatio",
      label: "Step $Δt/Δs^2$",
      theory: STABILITY_LIMIT,
      isLimit: true,
      measured: row.dt / plan.ds ** 2,
      digits: 4,
      how: "The step in use. The largest stable one is $3\\sqrt2/8$.",
    },
  ];
}

/** The figures and key numbers of the run so far. */
export function reportOf(plan: Plan, history: History<Row>, exactCorner: Trajectory): Display {
  return {
    figures: [
      cornerFigure(plan, history, exactCorner),
      ...overTime(plan, history),
      alongFigure(plan, history.latest.row),
      simulatedCarpet(plan, history.rows, lastTime(plan, history) || 1),
    ],
    readouts: readouts(plan, history.latest.row),
    warnings: history.isWhole ? warningsOf(plan, history) : [],
  };
}
