/** One quantity of a sweep, against what is swept. */
import { extent, transpose } from "d3-array";
import { warningsShown, type Outcome } from "../../../experiment/study/point.ts";
import type { Quantity } from "../../../experiment/study/quantities.ts";
import type { Sweep, Swept } from "../../../experiment/study/study.ts";
import {
  PROBE_INKS,
  type Axis,
  type LinesFigure,
  type MapFigure,
  type Trace,
} from "../../../contract/figures.ts";
import type { Model } from "../../../contract/model.ts";
import { plainNumber } from "../../../contract/number-text.ts";
import { STUDY_VIEW } from "../../../contract/view.ts";
import { axisOrder, gridOf, isChoice, shortValues } from "./sweep-grid.ts";
import { parameterTitle, valueText } from "./swept-text.ts";

/** Values of one sign that span more than this ratio get a logarithmic scale. */
const WIDE = 60;
/** The first of the probes' inks marks the runs with a warning. */
const LINE_INKS = ["solution", ...PROBE_INKS.slice(1)] as const;

/** A curve through these runs, which are in the order of the axis. */
interface Line {
  name: string;
  runs: number[];
}

function rangeOf({ values }: Quantity): [number, number] {
  return extent(values, (value) => value) as [number, number];
}

function isWide(quantity: Quantity): boolean {
  const [least, most] = rangeOf(quantity);
  return least > 0 && most > WIDE * least;
}

function summaryOf(quantity: Quantity, against: string): string {
  const [least, most] = rangeOf(quantity).map((value) => plainNumber(value));
  return `The chosen quantity against ${against}. It lies between ${least} and ${most}.`;
}

/** Whether the values are spaced more nearly by a ratio than by a difference. */
function isGeometric(sorted: Float64Array): boolean {
  const [first, middle, last] = [
    sorted[0],
    sorted[(sorted.length - 1) >> 1],
    sorted[sorted.length - 1],
  ];
  return (
    sorted.length > 2 && first > 0 && last > 7 * first && middle < 1.3 * Math.sqrt(first * last)
  );
}

/** The values side by side, each with the same room. */
function categoryAxis(model: Model, swept: Swept): Axis {
  const { param, values } = swept;
  return {
    title: parameterTitle(model, param),
    range: [-0.5, values.length - 0.5],
    categories: shortValues(swept).map((value) => valueText(model, param, value)),
  };
}

/** Nothing lies between two options, so each gets a short level line. */
function asLevels(trace: Trace): Trace {
  const x = Float64Array.from([...trace.x].flatMap((at) => [at - 0.25, at + 0.25, at + 0.25]));
  return {
    ...trace,
    x,
    y: Float64Array.from([...trace.y].flatMap((level) => [level, level, NaN])),
  };
}

function linesFigure(
  model: Model,
  swept: Swept,
  lines: Line[],
  quantity: Quantity,
  outcomes: (Outcome | undefined)[],
): LinesFigure {
  const hasOptions = isChoice(swept);
  const x = Float64Array.from(axisOrder(swept), (i) => (hasOptions ? i : Number(swept.values[i])));
  const doubtful = quantity.values.map((value, i) =>
    warningsShown(outcomes[i]).length > 0 ? value : null,
  );
  const tracesOf = (
    values: Quantity["values"],
    look: (line: Line, k: number) => Omit<Trace, "x" | "y">,
  ): Trace[] =>
    lines
      .map((line, k) => ({
        x,
        y: Float64Array.from(line.runs, (i) => values[i] ?? NaN),
        ...look(line, k),
      }))
      .filter(({ y }) => y.some(Number.isFinite));
  const namedOnce = (name: string, traces: Trace[]): Trace[] =>
    traces.map((trace, k) => (k === 0 ? { ...trace, name } : trace));
  const computed = tracesOf(quantity.values, ({ name }, k) => ({
    name,
    ink: LINE_INKS[k % LINE_INKS.length],
    pattern: Math.floor(k / LINE_INKS.length),
    style: hasOptions ? "points" : "both",
  }));
  const theory = tracesOf(quantity.theory ?? [], () => ({ ink: "theory" }));
  return {
    kind: "lines",
    id: STUDY_VIEW,
    summary: summaryOf(quantity, "the swept parameter"),
    x: hasOptions
      ? categoryAxis(model, swept)
      : { title: parameterTitle(model, swept.param), log: isGeometric(x) },
    y: { title: quantity.label, log: isWide(quantity) },
    traces: [
      ...computed,
      ...namedOnce("Theory", hasOptions ? theory.map(asLevels) : theory),
      ...namedOnce(
        "With a warning",
        tracesOf(doubtful, () => ({ ink: "companion", style: "points" })),
      ),
    ],
  };
}

function mapFigure(model: Model, first: Swept, second: Swept, quantity: Quantity): MapFigure {
  const isLog = isWide(quantity);
  const coloured = (value: number): number => (isLog ? Math.log10(value) : value);
  const [least, most] = rangeOf(quantity).map(coloured);
  const signed = !isLog && least < 0 && most > 0;
  const reach = Math.max(-least, most);
  const blanks = quantity.values.every(Number.isFinite) ? "" : " A blank cell has no value.";
  const margin = least === most ? 0.1 * Math.abs(most) || 1 : 0;
  return {
    kind: "map",
    id: STUDY_VIEW,
    summary: summaryOf(quantity, "the two swept parameters, as a cell for each run"),
    x: categoryAxis(model, first),
    y: categoryAxis(model, second),
    columns: Float64Array.from(first.values.keys()),
    rows: Float64Array.from(second.values.keys()),
    values: Float32Array.from(gridOf(first, second).flat(), (i) =>
      coloured(quantity.values[i] ?? NaN),
    ),
    note: `Colour: ${quantity.label}${isLog ? ", as its logarithm to base 10" : ""}.${blanks}`,
    colour: {
      title: isLog ? "$\\log_{10}$" : "",
      signed,
      range: signed ? [-reach, reach] : [least - margin, most + margin],
    },
  };
}

/** Two parameters give a map, unless one is a number and the other a choice: then each option has a line. */
export function sweepFigure(
  model: Model,
  sweep: Sweep,
  quantity: Quantity,
  outcomes: (Outcome | undefined)[],
): LinesFigure | MapFigure {
  const { second } = sweep;
  if (!second)
    return linesFigure(
      model,
      sweep,
      [{ name: "Computed", runs: axisOrder(sweep) }],
      quantity,
      outcomes,
    );
  if (isChoice(sweep) === isChoice(second)) return mapFigure(model, sweep, second, quantity);
  const grid = gridOf(sweep, second);
  const [along, options, rows] = isChoice(second)
    ? [sweep, second, grid]
    : [second, sweep, transpose<number>(grid)];
  const lines = rows.map((runs, k) => ({
    name: valueText(model, options.param, options.values[k]),
    runs,
  }));
  return linesFigure(model, along, lines, quantity, outcomes);
}
