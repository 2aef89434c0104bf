/**
 * A figure as Plotly's data and layout. Plotly reads HTML in any text, and cannot typeset, so it
 * is given only numbers and the names of a model's options: titles and legends are the page's own.
 */
import { extent } from "d3-array";
import type { Data, Layout, LayoutAxis } from "plotly.js";
import type { ColourMapName } from "../../../contract/view.ts";
import type {
  Axis,
  Interval,
  LinesFigure,
  MapFigure,
  PlotWindow,
  Trace,
} from "../../../contract/figures.ts";
import { axisTicks, scaleOf, ticksOf } from "../axis-scale.ts";
import type { Size } from "../../kit/use-size.ts";
import { colourMap, colourStops } from "../../kit/theme/colour-maps.ts";
import { FONT, type Palette } from "../../kit/theme/tokens.ts";

export type PlotFigure = LinesFigure | MapFigure;

export interface PlotStyle {
  palette: Palette;
  colourMap?: ColourMapName;
  isLarge: boolean;
  /** Of type and lines. */
  scale: number;
  size: Size;
  inView?: PlotWindow;
}

const PATTERNS = ["solid", "2px,2px", "9px,3px,2px,3px"];

/** Known beforehand, so that the page can place its own marks on the plot. */
export function margins(
  { y }: PlotFigure,
  isLarge: boolean,
  scale: number,
): { l: number; r: number; t: number; b: number } {
  // A letter of a category's name takes about 7 pixels.
  const left = Math.max(58, ...(y.categories ?? []).map(({ length }) => 14 + 7 * length));
  const [l, r, t, b] = (isLarge ? [left, 14, 8, 26] : [46, 10, 6, 20]).map((pixels) =>
    Math.round(scale * pixels),
  );
  return { l, r, t, b };
}

function lineData(
  { name, x, y, ink, style = "line", pattern = 0 }: Trace,
  axis: Axis,
  { palette, isLarge, scale }: PlotStyle,
): Data {
  const isFine = style === "hairline" || (ink === "guide" && !name);
  const width = (isFine ? 0.9 : x.length > 5000 ? 1.2 : 1.9) * (isLarge ? 1.35 : 1) * scale ** 1.5;
  const isTheory = ink === "theory";
  return {
    type: "scatter",
    // Plotly has no signed logarithm, so it gets the positions, and the values only to show.
    x: axis.signedLog ? x.map(scaleOf(axis).forward) : x,
    customdata: x as unknown as number[],
    y,
    mode: style === "points" ? "markers" : style === "both" ? "lines+markers" : "lines",
    line: {
      color: palette[ink],
      width: isTheory ? 0.85 * width : width,
      dash: (isTheory ? "4px,3px" : PATTERNS[pattern % PATTERNS.length]) as "dash",
    },
    marker: { color: palette[ink], size: scale * (style === "points" ? 10 : 5) },
    hovertemplate: `${axis.categories ? "" : "%{customdata:.6~g}, "}%{y:.6~g}<extra></extra>`,
  };
}

function mapData({ x, columns, rows, values, colour }: MapFigure, style: PlotStyle): Data {
  const stops = colourStops(colourMap(style.colourMap, colour.signed), 33);
  const width = columns.length;
  return {
    type: "heatmap",
    x: columns,
    y: rows,
    z: Array.from(rows, (_, row) =>
      values.subarray(row * width, (row + 1) * width),
    ) as unknown as number[][],
    zmin: colour.range[0],
    zmax: colour.range[1],
    zsmooth: x.categories ? false : "fast",
    colorscale: stops.map((stop, i): [number, string] => [
      (i / (stops.length - 1)) ** (colour.root ? 2 : 1),
      stop,
    ]),
    showscale: false,
    hovertemplate: `%{z:.4~g}${x.categories ? "" : " at %{x:.4~g}, %{y:.4~g}"}<extra></extra>`,
    hoverongaps: false,
  };
}

export function plotData(figure: PlotFigure, style: PlotStyle): Data[] {
  return figure.kind === "map"
    ? [mapData(figure, style)]
    : figure.traces.map((trace) => lineData(trace, figure.x, style));
}

function positiveRange(lists: Iterable<number>[]): Interval {
  const [least = 1, most = 1] = extent(
    lists.flatMap((list) => [...list].filter((value) => value > 0)),
  );
  return [least, most];
}

function axisLayout(
  axis: Axis,
  zoomed: Interval | undefined,
  data: Float64Array[],
  pixels: number,
  { palette }: PlotStyle,
): Partial<LayoutAxis> {
  const wanted = zoomed ?? axis.range;
  const range = wanted?.map(scaleOf(axis).forward);
  const ticks = (axis.signedLog || axis.categories) && wanted && ticksOf(axis, wanted, pixels / 48);
  const largest = Math.max(0, ...(wanted ?? []).map(Math.abs));
  const span = axis.log ? positiveRange(wanted ? [wanted] : data) : undefined;
  const decades = span ? Math.log10(span[1] / span[0]) : 0;
  // Within a decade Plotly would label every minor tick.
  const within = span && decades > 0 && decades < 0.6 && axisTicks(span, 3);
  return {
    type: axis.log ? "log" : "linear",
    ...(range?.every(Number.isFinite) ? { range, autorange: false } : { autorange: true }),
    // Plotly would label 2 and 5 between the decades with bare digits, which read as values.
    ...(axis.log &&
      (decades >= 1.5 && decades < 6 ? { dtick: 1 } : { minorloglabels: "complete" })),
    ...(decades >= 0.6 && decades < 1.5 && { dtick: "D2" }),
    ...(within && {
      tickvals: within.map(({ value }) => value),
      ticktext: within.map(({ text }) => text),
    }),
    ...(ticks && {
      tickvals: ticks.map(({ value }) => scaleOf(axis).forward(value)),
      ticktext: ticks.map(({ text }) => text),
    }),
    nticks: Math.max(4, Math.min(9, Math.round(pixels / 55))),
    // Plotly would write 2000 as 0.2×10⁴ on an axis that ends at 10⁴.
    exponentformat: !axis.log && largest >= 1e3 && largest < 1e5 ? "none" : "power",
    automargin: false,
    tickangle: 0,
    gridcolor: palette.grid,
    zeroline: false,
    showline: true,
    linecolor: palette.border,
  };
}

export function plotLayout(
  figure: PlotFigure,
  style: PlotStyle,
  canDrag: boolean,
): Partial<Layout> {
  const { palette, isLarge, scale, size, inView } = style;
  const isSquare = figure.kind === "lines" && figure.equalScales;
  const dataOn = (axis: "x" | "y"): Float64Array[] =>
    figure.kind === "lines" ? figure.traces.map((trace) => trace[axis]) : [];
  return {
    ...size,
    margin: margins(figure, isLarge, scale),
    showlegend: false,
    dragmode: canDrag && "zoom",
    hovermode: "closest",
    hoverlabel: {
      bgcolor: palette.surface,
      bordercolor: palette.border,
      font: { family: FONT, color: palette.text },
    },
    font: { family: FONT, size: scale * (isLarge ? 13 : 11), color: palette.muted },
    paper_bgcolor: palette.surface,
    plot_bgcolor: palette.surface,
    xaxis: axisLayout(figure.x, inView?.x, dataOn("x"), (0.8 * size.width) / scale, style),
    yaxis: {
      ...axisLayout(figure.y, inView?.y, dataOn("y"), size.height / scale, style),
      ...(isSquare && { scaleanchor: "x" }),
    },
  };
}
