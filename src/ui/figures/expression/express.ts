/** A picture of a field, with a typed formula of the field in its place. It is loaded when first needed. */
import { numbersOf } from "../../../contract/constants.ts";
import { paramsAt } from "../../../contract/events.ts";
import type {
  Axis,
  Figure,
  Interval,
  LinesFigure,
  MapFigure,
  SpaceFigure,
} from "../../../contract/figures.ts";
import type { Params } from "../../../contract/parameters.ts";
import { messageOf } from "../../../experiment/wording.ts";
import { compileOnArrays } from "../../../formula/on-arrays.ts";
import { readFormula } from "../../../formula/read.ts";
import "../../../formula/special-functions.ts";
import { toTex } from "../../../formula/tex.ts";
import type { Formula } from "../../../formula/tree.ts";
import { tabulate } from "../../../numerics/sampling.ts";
import { colourScale, rangeOf } from "../../../simulation/grid-surface.ts";
import { fieldsIn } from "./variables.ts";

/** A longer formula is called w on the axes. */
const LONGEST_TITLE = 5;

type Columns = Record<string, Float64Array>;
type Evaluate = (columns: Columns) => Float64Array;
type Result = { figure: Figure; values: Float64Array[] };

function axesOf(figure: Figure): readonly Axis[] {
  return figure.kind === "space"
    ? figure.axes
    : figure.kind === "tiles"
      ? []
      : [figure.x, figure.y];
}

/** Throws a FormulaMistake if the text is no formula of this figure's variables. */
export function readExpression(text: string, figure: Figure, params: Params): Formula {
  const own = axesOf(figure).flatMap(({ variable }) => variable ?? []);
  const names = [...fieldsIn(figure), ...own, "r", "t", ...Object.keys(numbersOf(params))];
  return readFormula(text, [...new Set(names)]);
}

function column({ variable, origin = 0 }: Axis, values: Float64Array): Columns {
  return variable ? { [variable]: values.map((value) => value + origin) } : {};
}

function carried({ fields = {} }: Figure): Columns {
  return Object.fromEntries(
    Object.entries(fields).map(([name, values]) => [name, new Float64Array(values)]),
  );
}

function finiteRange(lists: Float64Array[]): { range: Interval; finite: Float64Array[] } {
  const finite = lists.map((values) => values.filter(Number.isFinite));
  return { range: rangeOf(finite), finite };
}

function ofSurface(figure: SpaceFigure, evaluate: Evaluate, title: string): Result {
  const { surface, axes } = figure;
  if (!surface) return { figure, values: [] };
  const { points, heights, triangles } = surface;
  const [x, y, z] = axes.map((_, axis) => tabulate(points.length / 3, (i) => points[3 * i + axis]));
  const values = evaluate({
    ...column(axes[0], x),
    ...column(axes[1], y),
    ...column(axes[2], heights ?? z),
  });
  const { range, finite } = finiteRange([values]);
  const isWhole = (k: number): boolean =>
    !Number.isNaN(values[triangles[k]] + values[triangles[k + 1]] + values[triangles[k + 2]]);
  const shown = {
    ...surface,
    heights: values.map((value) => value || 0),
    triangles:
      finite[0].length === values.length
        ? triangles
        : triangles.filter((_, k) => isWhole(k - (k % 3))),
    colour: colourScale(title, range, finite),
    marksZero: false,
  };
  return {
    figure: {
      ...figure,
      axes: [axes[0], axes[1], { ...axes[2], title, range }],
      surface: shown,
      curves: [],
    },
    values: [values],
  };
}

function ofLines(figure: LinesFigure, evaluate: Evaluate, title: string): Result {
  // Guides show other times. A formula of several fields is one curve.
  const shown = figure.fields
    ? [{ ...figure.traces[0], name: undefined }]
    : figure.traces.filter(({ ink }) => ink !== "guide");
  const traces = shown.map((trace) => ({
    ...trace,
    y: evaluate({ ...column(figure.x, trace.x), ...column(figure.y, trace.y), ...carried(figure) }),
  }));
  const values = traces.map(({ y }) => y);
  const [least, most] = finiteRange(values).range;
  const margin = 0.05 * (most - least);
  const y = { ...figure.y, title, range: [least - margin, most + margin] as const };
  return { figure: { ...figure, y, traces }, values };
}

function ofMap(figure: MapFigure, evaluate: Evaluate, title: string): Result {
  const { columns, rows, below } = figure;
  const count = figure.values.length;
  const fields = [figure, ...(below ? [below] : [])].map(({ colour, values }) => [
    colour.variable,
    Float64Array.from(values),
  ]);
  const values = evaluate({
    ...column(
      figure.x,
      tabulate(count, (i) => columns[i % columns.length]),
    ),
    ...column(
      figure.y,
      tabulate(count, (i) => rows[Math.floor(i / columns.length)]),
    ),
    ...Object.fromEntries(fields),
    ...carried(figure),
  });
  const { range, finite } = finiteRange([values]);
  const colour = { ...colourScale(title, range, finite), variable: figure.colour.variable };
  return {
    figure: {
      ...figure,
      title: undefined,
      below: undefined,
      values: Float32Array.from(values),
      colour,
    },
    values: [values],
  };
}

/** `time` is that of the frame shown. If the text cannot be used, the figure stays, and its note says why. */
export function express(text: string, figure: Figure, params: Params, time = 0): Figure {
  if (figure.kind === "tiles" || fieldsIn(figure).length === 0) return figure;
  try {
    const formula = readExpression(text, figure, params);
    const own = [...fieldsIn(figure), ...axesOf(figure).map(({ variable }) => variable), "r", "t"];
    const numbers = Object.entries(numbersOf(paramsAt(params, time))).filter(
      ([name]) => !own.includes(name),
    );
    const onArrays = compileOnArrays(formula, Object.fromEntries(numbers));
    const evaluate: Evaluate = (columns) => {
      const r = columns.x.map((x, i) => Math.hypot(x, columns.y?.[i] ?? 0));
      const out = new Float64Array(r.length);
      onArrays({ t: time, r, ...columns }, out);
      return out.map((value) => (Math.abs(value) < 1e38 ? value : NaN));
    };
    const isShort = text.trim().length <= LONGEST_TITLE;
    const title = `$${isShort ? toTex(formula) : "w"}$`;
    const { figure: shown, values } =
      figure.kind === "space"
        ? ofSurface(figure, evaluate, title)
        : figure.kind === "lines"
          ? ofLines(figure, evaluate, title)
          : ofMap(figure, evaluate, title);
    const hasGaps = values.some((list) => list.some(Number.isNaN));
    const note = `This is $${isShort ? "" : "w = "}${toTex(formula)}$, on its own scale.${hasGaps ? " Where it has no finite value, it is left out." : ""}`;
    const summary = `The expression ${text}, in place of this: ${figure.summary}`;
    return { ...shown, summary, note: [note, figure.note].filter(Boolean).join(" ") };
  } catch (error) {
    const reason = messageOf(error).replaceAll("$", "\\$");
    return {
      ...figure,
      note: `This is the field itself, since the expression cannot be shown. ${reason}`,
    };
  }
}
