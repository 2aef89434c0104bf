import type {
  ColourScale,
  Figure,
  Frame,
  LinesFigure,
  SpaceFigure,
  Trace,
} from "../../contract/figures.ts";
import { plainNumber } from "../../contract/number-text.ts";
import type { Table } from "../../contract/solver.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import { rangeOf } from "../../simulation/grid-surface.ts";
import type { Sample } from "../../simulation/simulation.ts";
import type { FieldDisplay } from "../bounded/field-display.ts";
import { fewOf, snapshotOf } from "../bounded/snapshots.ts";
import type { Problem } from "./problem.ts";
import type { Row } from "./process.ts";
import { momentReadouts, plateausOf } from "./readouts.ts";

/** The rows of a surface over space and time. */
const MOST_TIMES = 80;

const NO_ENERGY = "This reaction has no finite energy.";

function level(y: number, [from, to]: readonly number[], name?: string): Trace {
  return { name, x: Float64Array.of(from, to), y: Float64Array.of(y, y), ink: "theory" };
}

/** The field's figures, with one scale for both phases that holds from the first frame on. */
export function phaseFigures(
  problem: Problem,
  display: FieldDisplay,
  samples: Sample<Row>[],
): Figure[] {
  const { T } = problem.params;
  const { phases } = problem.reaction;
  const reachOf = (some: Sample<Row>[]): number => {
    const size = Math.max(...some.map(({ row }) => row.largest));
    // A slight overshoot of the phases must not move the scale.
    return rangeOf([[size < 1.05 * maxAbs(phases) ? maxAbs(phases) : size]])[1];
  };
  const [reach, height] = [reachOf(samples.slice(-1)), reachOf(samples)];
  const colour: ColourScale = { title: "$u$", range: [-reach, reach], signed: true };

  function asPhases(figure: SpaceFigure): SpaceFigure {
    const [x, y, z] = figure.axes;
    return {
      ...figure,
      summary: `The two phases, with the line u = 0 between them. ${figure.summary}`,
      axes: [
        x,
        figure.id === "space-time" ? { ...y, range: [0, T] } : y,
        { ...z, range: [-height, height], length: 0.5 * (z.length ?? 1) },
      ],
      surface: figure.surface && { ...figure.surface, colour, marksZero: true },
    };
  }

  function withPlateaus(figure: LinesFigure): LinesFigure {
    const name = problem.params.reaction === "u - u^3" ? "$±\\sqrt{1 - ε^2}$" : "$g(u) = ε^2 u$";
    return {
      ...figure,
      summary: figure.summary.replace(", now and at five fixed times", ""),
      y: { ...figure.y, range: [-1.1 * height, 1.1 * height] },
      traces: [
        {
          name: "At the start",
          x: display.x,
          y: display.section(samples[0].fields.u),
          ink: "guide",
        },
        ...plateausOf(problem).map((u, i) =>
          level(u, figure.x.range ?? [], i === 0 ? name : undefined),
        ),
      ],
    };
  }

  return display
    .figures(fewOf(samples.map(snapshotOf), display.isPlanar ? 1 : MOST_TIMES), true)
    .map((figure) => (figure.kind === "space" ? asPhases(figure) : withPlateaus(figure)));
}

export function historyFigures(
  { params, mesh, reaction }: Problem,
  history: Table,
  isSteered: boolean,
): Figure[] {
  const { t, energy, positive, negative } = history;
  const x = { title: "Time $t$", range: [0, params.T] as const };
  const ends = (column: Float64Array): string =>
    `from ${plainNumber(column[0], 3)} to ${plainNumber(column[t.length - 1], 3)}`;
  const hasEnergy = energy.every(Number.isFinite);
  const what = mesh.space.mesh.dimension === 2 ? "Length" : "Number";
  return [
    {
      kind: "lines",
      id: "energy",
      summary: hasEnergy ? `The energy against time. It goes ${ends(energy)}.` : NO_ENERGY,
      note: !hasEnergy
        ? NO_ENERGY
        : reaction.dependsOnTime
          ? "A reaction that depends on $t$ can raise it."
          : isSteered
            ? "A stroke or a change can raise it."
            : undefined,
      x,
      y: { title: "$F_s(u)$" },
      traces: [{ x: t, y: energy, ink: "solution" }],
    },
    {
      kind: "lines",
      id: "shares",
      summary: `The share of the domain that each phase holds. The positive one goes ${ends(positive)}.`,
      x,
      y: { title: "Share", range: [-0.03, 1.03] },
      traces: [
        { name: "$u > 0$", x: t, y: positive, ink: "companion" },
        { name: "$u < 0$", x: t, y: negative, ink: "solution" },
      ],
    },
    {
      kind: "lines",
      id: "interface",
      summary: `The ${what.toLowerCase()} of the interfaces against time. It goes ${ends(history.interface)}.`,
      x,
      y: { title: what, range: [0, 1.05 * (maxAbs(history.interface) || 1)] },
      traces: [{ x: t, y: history.interface, ink: "solution" }],
    },
  ];
}

export function frameOf(problem: Problem, display: FieldDisplay, sample: Sample<Row>): Frame {
  const frame = display.frame(snapshotOf(sample));
  const now = { x: sample.t };
  const { field } = frame.overlays ?? {};
  // The section's line must not compete with the interfaces.
  if (field?.curves) field.curves[0] = { ...field.curves[0], ink: "guide", style: "hairline" };
  return {
    ...frame,
    marks: { energy: now, shares: now, interface: now, probes: now, error: now },
    readouts: momentReadouts(problem, sample.row),
  };
}
