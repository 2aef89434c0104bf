/** A crowd between walls. Each walker is followed to its exit first, so any time can then be read off. */
import { bisectRight } from "d3-array";
import { errorBars } from "../../contract/error-bars.ts";
import type { Display, Interval, LinesFigure, Trace } from "../../contract/figures.ts";
import { titleOf } from "../../contract/naming.ts";
import { Refusal } from "../../contract/refusal.ts";
import type { Context } from "../../contract/solver.ts";
import { clearanceOf, deepestPoint } from "../../numerics/mesh/clearance.ts";
import type { Domain } from "../../numerics/mesh/domain.ts";
import { outlineOf } from "../../numerics/mesh/outline.ts";
import { widthOf } from "../../numerics/mesh/polygon.ts";
import {
  sampleMean,
  sampleMedian,
  sampleShare,
  type Estimated,
} from "../../numerics/random/estimates.ts";
import { linspace } from "../../numerics/sampling.ts";
import { ready, type Task } from "../../numerics/task.ts";
import type { Enclosure } from "../../numerics/walks/exit.ts";
import { brownian, type Walk } from "../../numerics/walks/walk.ts";
import { evenStops, readOff } from "../../simulation/even-stops.ts";
import { onDemand } from "../../simulation/on-demand.ts";
import type { Simulation, Timed } from "../../simulation/simulation.ts";
import { tableOf } from "../../simulation/tables.ts";
import { cloudFigure, cloudTraces, DRAWN, placesTable, traceOf } from "./cloud.ts";
import { STOPS } from "./cost.ts";
import type { Predicted } from "./equations.ts";
import { exitsOf, sightOf, type Exits } from "./exits.ts";
import { Bins } from "./histogram.ts";
import { idleSkewWarnings, parameters, walkOf, type WalkersParams } from "./parameters.ts";
import { readoutOf, scalarsOf } from "./readouts.ts";

export const equations = onDemand(() => import("./equations.ts"));

/** How many exits the picture of the landings shows. */
const LANDINGS = 3000;

function enclosureOf({ start: given, operator }: WalkersParams, domain: Domain): Enclosure {
  const clearance = clearanceOf(domain);
  const [x, y = 0] = given === "auto" ? deepestPoint(domain, clearance) : given;
  if (clearance(x, y) > 1e-9 * widthOf(outlineOf(domain).bounds))
    return { clearance, start: [x, y], operator };
  throw new Refusal(
    `${titleOf("start", parameters.start)} is on the boundary. Move it inside.`,
    "start",
  );
}

function wallTrace(domain: Domain, T: number): Trace {
  const { rings } = outlineOf(domain);
  const isLine = domain.shape === "interval";
  const lines = isLine
    ? rings[0].map(([x]) => [
        [0, x, 0],
        [2 * T, x, 0],
      ])
    : rings.map((ring) => [...ring, ring[0]].map(([x, y]) => [0, x, y]));
  const places = lines.flatMap((line) => [...line.flat(), NaN, NaN, NaN]);
  return traceOf(isLine ? 1 : 2, places, { name: "Wall", ink: "guide", isWall: true });
}

export function* confinedSimulation(
  params: WalkersParams,
  domain: Domain,
  context: Context,
): Task<Simulation<Timed, Estimated>> {
  const { T, count, seed, beside } = params;
  const walk = walkOf(params);
  const { dimension } = walk;
  const enclosure = enclosureOf(params, domain);
  const { start, operator } = enclosure;
  const crowdOf = (own: Walk, sample: WalkersParams): Task<Exits> =>
    context.cache.remember(
      ["exits", JSON.stringify([own, sample.count, sample.seed, T, operator]), domain, start],
      () => exitsOf(own, enclosure, sample),
    );
  const exits = yield* crowdOf(walk, params);
  const others =
    beside === "brownian"
      ? yield* crowdOf(brownian(dimension), {
          ...params,
          count: Math.min(count, DRAWN),
          seed: seed + 2 ** 31,
        })
      : undefined;

  function survivalOf({ t }: Exits): (time: number) => Estimated {
    const sorted = t.slice().sort();
    return (time) => sampleShare(t.length - bisectRight(sorted, time), t.length);
  }
  const survivalAt = survivalOf(exits);
  const meanExitTime = walk.beta === 1 ? sampleMean(exits.t) : undefined;
  const landing = sampleMedian(
    exits.x.map((x, i) => Math.hypot(x - start[0], dimension === 1 ? 0 : exits.y[i] - start[1])),
  );

  const { bounds } = outlineOf(domain);
  const margin = widthOf(bounds) * (operator === "integral" && walk.s < 1 ? 0.22 : 0.05);
  const ranges = [bounds.x, bounds.y].map(([from, to]): Interval => [from - margin, to + margin]);

  function landingFigure(): LinesFigure {
    const described = {
      kind: "lines",
      id: "landing",
      summary: "Where the walkers are when they have left the domain, whenever that is.",
    } as const;
    const [x, y] = [exits.x, exits.y].map((all) => all.slice(0, LANDINGS));
    if (dimension === 2)
      return {
        ...cloudFigure(params, ranges),
        ...described,
        note: undefined,
        traces: [
          { ...wallTrace(domain, T), name: undefined },
          { x, y, ink: "solution", style: "cloud" },
        ],
      };
    // The walls lie just inside the outer bins, which so count the walkers that end on them.
    const [from, to] = bounds.x;
    const bins = new Bins([from - 0.9999 * (to - from), to + 0.9999 * (to - from)], 60);
    const traces = bins.traces(bins.sharesOf(exits.x), count);
    return { ...described, x: { title: "$x$" }, y: { title: "Density" }, traces };
  }

  function display(until: number, { survival, meanExitTime: exitTime }: Predicted): Display {
    const times = linspace(0, until, 121);
    const marked = times.filter((_, i) => i % 10 === 0);
    const curve = (at: typeof survivalAt): Pick<Trace, "x" | "y"> => ({
      x: times,
      y: times.map((t) => at(t).value),
    });
    const traces: Trace[] = [
      ...(others
        ? [{ name: "Brownian walkers", ...curve(survivalOf(others)), ink: "companion" } as const]
        : []),
      { name: "Walkers", ...curve(survivalAt), ink: "solution" },
      errorBars(
        marked,
        marked.map((t) => survivalAt(t).value),
        marked.map((t) => survivalAt(t).standardError),
        "solution",
      ),
      ...(survival
        ? [{ name: "Heat equation", x: survival.t, y: survival.share, ink: "theory" } as const]
        : []),
    ];
    const summary =
      "The share of the walkers that are still inside against time, beside the heat equation’s solution at their start.";
    const exit =
      "The mean of the times at which the walkers leave, however late. Theory is the solution of the Poisson problem with $f = 1$ at their start, on a mesh, or with skew a closed form.";
    const inside =
      "At the end of the run. Theory is the solution of the heat equation at their start, from $u = 1$, on a mesh.";
    return {
      figures: [
        cloudFigure(params, ranges, [wallTrace(domain, T)]),
        {
          kind: "lines",
          id: "survival",
          summary,
          x: { title: "$t$", range: [0, T] },
          y: { title: "Share inside", range: [0, 1.02] },
          traces,
        },
        landingFigure(),
      ],
      readouts: [
        ...(meanExitTime ? [readoutOf("meanExitTime", meanExitTime, exitTime, exit)] : []),
        readoutOf("survival", survivalAt(until), survival?.share.at(-1), inside),
        readoutOf(
          "landing",
          landing,
          undefined,
          "Half of the walkers land nearer than this to their start.",
        ),
      ],
      warnings: idleSkewWarnings(params),
    };
  }

  return {
    key: JSON.stringify(params),
    timetable: evenStops(T, STOPS, context),
    start: (state) => ready(readOff(survivalAt, state)),
    frame({ t, row }) {
      const [own, brownians] = [exits, others].map(
        (crowd) => crowd && sightOf(crowd, dimension, t),
      );
      const inside = {
        ...readoutOf("survival", row, undefined, "At the time shown."),
        name: "inside",
      };
      return {
        kind: "frame",
        time: t,
        overlays: {
          cloud: { traces: cloudTraces(dimension, own as NonNullable<typeof own>, brownians) },
        },
        marks: { survival: { x: t, y: row.value } },
        readouts: [inside],
        figures: [],
        probes: [],
        warnings: [],
      };
    },
    *reports({ latest, isWhole }) {
      yield display(latest.t, {});
      if (isWhole && !context.preview)
        yield display(
          latest.t,
          yield* equations.code.predicted(walk, domain, enclosure, T, context),
        );
    },
    solution({ rows, latest }) {
      const { t, value, standardError } = tableOf(rows, ["t", "value", "standardError"]);
      return {
        resolved: { dimension, start: start.slice(0, dimension) },
        scalars: { time: latest.t, ...scalarsOf({ survival: latest.row, meanExitTime, landing }) },
        series: {
          history: { t, survival: value, standardError },
          exits: { t: exits.t, exitX: exits.x, ...(dimension === 2 && { exitY: exits.y }) },
          walkers: placesTable(dimension, sightOf(exits, dimension, latest.t).walking),
        },
        probes: [],
        warnings: idleSkewWarnings(params),
      };
    },
  };
}
