/** A crowd without walls, beside the density that the equation gives it. */
import { errorBars } from "../../contract/error-bars.ts";
import type { Interval, LinesFigure, Overlay, Trace } from "../../contract/figures.ts";
import type { Context } from "../../contract/solver.ts";
import type { Estimated } from "../../numerics/random/estimates.ts";
import { geomspace, tabulate } from "../../numerics/sampling.ts";
import { ready } from "../../numerics/task.ts";
import { spreadOf, type Spread } from "../../numerics/walks/spread.ts";
import { brownian } from "../../numerics/walks/walk.ts";
import { evenStops } from "../../simulation/even-stops.ts";
import type { History, Sample, Simulation } from "../../simulation/simulation.ts";
import { cloudFigure, cloudTraces, placesTable, trailCount, type Sight } from "./cloud.ts";
import { STOPS } from "./cost.ts";
import { freeProcess, type Row, type State } from "./free-process.ts";
import { Bins } from "./histogram.ts";
import { idleSkewWarnings, walkOf, type WalkersParams } from "./parameters.ts";
import { readoutOf, scalarsOf } from "./readouts.ts";

/** The exponent is measured between this share of the time and its end. */
const EARLY = 1 / 30;
const NO_DENSITY =
  "With this skew and s so near 1/2 the crowd all but drifts as one, and its density could not be computed. Move s away from 1/2.";

function exponentOf({ rows, latest }: History<Row>): (Estimated & { from: number }) | undefined {
  const early = rows.find(({ t }) => t >= 0.999 * EARLY * latest.t && t > 0);
  if (!early || early.t > latest.t / 2) return undefined;
  const [a, b, span] = [early.median, latest.row.median, Math.log(latest.t / early.t)];
  const error = Math.hypot(a.standardError / a.value, b.standardError / b.value);
  return { value: Math.log(b.value / a.value) / span, standardError: error / span, from: early.t };
}

export function freeSimulation(params: WalkersParams, context: Context): Simulation<State, Row> {
  const { T, count, seed, beside } = params;
  const walk = walkOf(params);
  const { dimension, s, beta } = walk;
  const start = [0, 1].map((axis) => (params.start === "auto" ? 0 : (params.start[axis] ?? 0)));
  const walks = beside === "brownian" ? [walk, brownian(dimension)] : [walk];
  const [theory, gaussian] = [spreadOf(walk), spreadOf(brownian(dimension)) as Spread];
  const width =
    theory?.median(T) ?? T ** (beta / (2 * s)) * Math.abs(walk.skew * Math.tan(Math.PI * s));
  const reach = (dimension === 1 ? 7 : 4) * width;
  const far = width * 10 ** Math.min(6, 1.8 / s);
  const bins: [Bins, Bins] = [new Bins([-reach, reach], 61), new Bins([width / 30, far], 36, true)];
  const expectedAt = (t: number): Float64Array | undefined =>
    theory && t > 0 ? bins[0].sharesUnder(theory.coordinate(t)) : undefined;

  function histogramError({ t, row }: Sample<Row>): number | null {
    const differences = expectedAt(t)?.map((share, k) => share - (row.shares?.[0][k] ?? NaN));
    return differences ? Math.hypot(...differences) : null;
  }

  function histogram(k: 0 | 1, { t, row }: Sample<Row>): Overlay {
    const curve = (spread: Spread | undefined, name: string, ink: Trace["ink"]): Trace[] =>
      spread
        ? [
            bins[k].curve(
              bins[k].sharesUnder(t > 0 ? spread[k ? "distance" : "coordinate"](t) : () => 0),
              name,
              ink,
            ),
          ]
        : [];
    const own = row.shares ? bins[k].traces(row.shares[k], count) : [];
    return {
      traces: [
        ...curve(gaussian, "Gaussian", "companion"),
        ...own,
        ...curve(theory, "Equation", "theory"),
      ],
    };
  }

  function spreadFigure(rows: History<Row>["rows"]): LinesFigure {
    const shown = rows.filter(
      (_, i) =>
        i > 0 && (i < 8 || i % 2 ** Math.floor(Math.log2(i) - 1) === 0 || i === rows.length - 1),
    );
    const x = Float64Array.from(shown, ({ t }) => t);
    const [y, errors] = (["value", "standardError"] as const).map((part) =>
      Float64Array.from(shown, ({ median }) => median[part]),
    );
    const times = geomspace(T / STOPS, T, 16);
    const law = walk.tempering > 0 ? "Equation" : "Equation, $∝ t^{β/2s}$";
    return {
      kind: "lines",
      id: "spread",
      summary: "The walkers’ median distance from their start against time, on logarithmic axes.",
      x: { title: "$t$", log: true },
      y: { title: "Median distance", log: true },
      traces: [
        { name: "Gaussian", x: times, y: times.map(gaussian.median), ink: "companion" },
        { name: "Walkers", x, y, ink: "solution", style: "dots" },
        errorBars(x, y, errors, "solution"),
        ...(theory
          ? [{ name: law, x: times, y: times.map(theory.median), ink: "theory" } as const]
          : []),
      ],
    };
  }

  function backdrops(): LinesFigure[] {
    const half = Math.max(0.7 * reach, beside === "brownian" ? 3 * gaussian.median(T) : 0);
    const around = (at: number): Interval => {
      const room = Math.max(half, 1e-9 * Math.abs(at));
      return [at - room, at + room];
    };
    const peak = Math.max(...bins[0].densities(expectedAt(T) ?? Float64Array.of(1 / 3)));
    const plot = { kind: "lines", traces: [] } as Pick<LinesFigure, "kind" | "traces">;
    return [
      cloudFigure(params, start.map(around)),
      {
        ...plot,
        id: "density",
        summary:
          "A histogram of the walkers’ first coordinate, beside the equation’s density and that of ordinary diffusion.",
        x: { title: start[0] === 0 ? "$x$" : "$x$, from the start", range: [-reach, reach] },
        y: { title: "Density", range: [0, 2.8 * (peak || 1 / width)] },
      },
      {
        ...plot,
        id: "tails",
        summary:
          "A histogram of the walkers’ distance from their start, on logarithmic axes, where long jumps make a straight tail.",
        x: { title: "Distance from the start", log: true, range: [width / 30, far] },
        y: { title: "Density", log: true, range: [1 / (count * far), 30 / width] },
      },
    ];
  }

  const warnings = theory ? idleSkewWarnings(params) : [NO_DENSITY];
  return {
    key: JSON.stringify(params),
    timetable: evenStops(T, STOPS, context),
    start: (state) => ready(freeProcess({ walks, start, count, seed, bins }, state)),

    frame(sample, rows) {
      const { t, row, fields } = sample;
      const past = [...rows.filter((each) => each.t < t), row];
      const [own, others] = walks.map((_, k): Sight => ({
        walking: fields[k],
        trails: Array.from({ length: trailCount(dimension) }, (_, i) =>
          tabulate(3 * past.length, (j) => past[Math.floor(j / 3)].tips[k][3 * i + (j % 3)]),
        ),
      }));
      const how = "Half of the walkers are nearer than this to their start.";
      return {
        kind: "frame",
        time: t,
        overlays: {
          cloud: { traces: cloudTraces(dimension, own, others) },
          density: histogram(0, sample),
          tails: histogram(1, sample),
        },
        marks: { spread: { x: t } },
        readouts: [readoutOf("median", row.median, theory && (t > 0 ? theory.median(t) : 0), how)],
        figures: [],
        probes: [],
        warnings: [],
      };
    },

    *reports(history) {
      const [exponent, { t }] = [exponentOf(history), history.latest];
      const law =
        exponent &&
        theory &&
        Math.log(theory.median(t) / theory.median(exponent.from)) / Math.log(t / exponent.from);
      const how =
        "The median distance grows like this power of $t$, from a thirtieth of the run to its end. It is 1/2 for ordinary diffusion, and $β/2s$ without tempering.";
      yield {
        figures: [...backdrops(), spreadFigure(history.rows)],
        readouts: [readoutOf("exponent", exponent, law, how)],
        warnings,
      };
    },

    solution(history) {
      const { rows, latest } = history;
      const [shares = new Float64Array()] = latest.row.shares ?? [];
      const column = (read: (row: (typeof rows)[0]) => number): Float64Array =>
        Float64Array.from(rows, read);
      return {
        resolved: { dimension, start: start.slice(0, dimension) },
        scalars: {
          time: latest.t,
          ...scalarsOf({
            median: latest.row.median,
            exponent: exponentOf(history),
            survival: undefined,
            meanExitTime: undefined,
          }),
          survival: 1,
          histogramError: histogramError(latest),
        },
        series: {
          history: {
            t: column(({ t }) => t),
            median: column(({ median }) => median.value),
            standardError: column(({ median }) => median.standardError),
          },
          histogram: {
            displacement: bins[0].centres,
            density: bins[0].densities(shares),
            standardError: bins[0].standardErrors(shares, count),
            equation: bins[0].densities(expectedAt(latest.t) ?? shares.map(() => NaN)),
          },
          walkers: placesTable(dimension, latest.fields[0]),
        },
        probes: [],
        warnings,
      };
    },
  };
}
