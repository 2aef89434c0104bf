/** The ranges and the ticks of a plot's axes. */
import type { Axis, Interval, PlotFigure, PlotWindow } from "../../../contract/figures.ts";
import { superscript } from "../../../contract/number-text.ts";
import { axisTicks, scaleOf, ticksOf, valueAt, type Tick } from "../axis-scale.ts";
import { dotOf } from "./pens.ts";

/** The share of the data's range that is left free at each end. */
const PADDING = 0.05;

/** Where the cells with these centres begin and end, as positions on the axis. */
export function edgesOf(centres: Float64Array): Interval {
  const [first, last] = [centres[0], centres[centres.length - 1]];
  const half = centres.length > 1 ? (last - first) / (centres.length - 1) / 2 : 0.5;
  return [first - half, last + half];
}

function dataRange(figure: PlotFigure, name: "x" | "y"): Interval {
  const { forward, inverse } = scaleOf(figure[name]);
  if (figure.kind === "map") {
    const [from, to] = edgesOf(name === "x" ? figure.columns : figure.rows);
    return [inverse(from), inverse(to)];
  }
  let [least, most] = [Infinity, -Infinity];
  const floor = figure[name].log ? 0 : -Infinity;
  for (const { x, y, [name]: values } of figure.traces) {
    for (let i = 0; i < values.length; i++) {
      if (!(values[i] > floor && Number.isFinite(x[i] + y[i]))) continue;
      if (values[i] < least) least = values[i];
      if (values[i] > most) most = values[i];
    }
  }
  if (least <= most) [least, most] = [forward(least), forward(most)];
  else [least, most] = [0, 0];
  const hasDots = figure.traces.some((trace) => dotOf(trace) > 0);
  const share = name === "y" || hasDots || figure.equalScales ? PADDING : 0;
  const isFlat = most - least <= 1e-13 * Math.abs(most);
  const padding = isFlat ? 0.1 * Math.abs(most) || 1 : share * (most - least);
  return [inverse(least - padding), inverse(most + padding)];
}

/** What the user zoomed to, or else the figure's own range, or else that of its data. */
export function windowOf(figure: PlotFigure, zoomed?: PlotWindow): PlotWindow {
  const [x, y] = (["x", "y"] as const).map((name) => {
    const wanted = zoomed?.[name] ?? figure[name].range;
    const [from, to] = wanted?.map(scaleOf(figure[name]).forward) ?? [];
    return wanted && Number.isFinite(to - from) && from !== to ? wanted : dataRange(figure, name);
  });
  return { x, y };
}

/** The window widened on one axis, so that a unit has the same length on both. */
export function withEqualScales({ x, y }: PlotWindow, width: number, height: number): PlotWindow {
  const units = [(x[1] - x[0]) / width, (y[1] - y[0]) / height];
  const [wide, high] = [x, y].map((range, i): Interval => {
    const growth = Math.max(...units) / units[i];
    return [
      valueAt({ title: "" }, range, (1 - growth) / 2),
      valueAt({ title: "" }, range, (1 + growth) / 2),
    ];
  });
  return { x: wide, y: high };
}

/** A map of the plane may be drawn this many times as long as it is wide. A thinner one is widened. */
const THINNEST = 6;

/** The width and the height that a map of the plane leaves unused, when a unit has the same length on both axes. */
export function spareRoom(
  figure: PlotFigure,
  { x, y }: PlotWindow,
  width: number,
  height: number,
): [number, number] {
  if (figure.kind !== "map" || !figure.equalScales) return [0, 0];
  const aspect = Math.max(
    1 / THINNEST,
    Math.min(THINNEST, Math.abs((x[1] - x[0]) / (y[1] - y[0]))),
  );
  return [Math.max(0, width - height * aspect), Math.max(0, height - width / aspect)];
}

function decadeText(factor: number, power: number, isPlain: boolean): string {
  if (isPlain) return String(Number(`${factor}e${power}`));
  return `${factor === 1 ? "" : `${factor}×`}10${superscript(power)}`;
}

/** About `count` ticks with text. A logarithmic axis may have more without. */
export function plotTicks(axis: Axis, range: Interval, count: number): Tick[] {
  if (!axis.log) return ticksOf(axis, range, Math.max(2, count));
  const [from, to] = range.map(Math.log10);
  const decades = to - from;
  if (decades < 0.8) return axisTicks(range, Math.min(4, Math.max(2, count)));
  const stride = Math.ceil(decades / Math.max(2, 1.4 * count));
  const labelled = decades < 2 && 2 * decades <= count + 1 ? [1, 2, 5] : decades < 2 ? [1, 3] : [1];
  const factors = stride === 1 && decades < 9 ? [1, 2, 3, 4, 5, 6, 7, 8, 9] : [1];
  const isPlain = labelled.length > 1 && from >= -3.5 && to <= 4.5;
  const ticks: Tick[] = [];
  for (let power = stride * Math.floor(from / stride); power <= to + 1e-9; power += stride) {
    for (const factor of factors) {
      const text = labelled.includes(factor) ? decadeText(factor, power, isPlain) : "";
      ticks.push({ value: Number(`${factor}e${power}`), text });
    }
  }
  return ticks.filter(
    ({ value }) => Math.abs(Math.log10(value) - (from + to) / 2) <= decades / 2 + 1e-9,
  );
}
