/**
 * A plot as Plotly's data and layout. Plotly reads HTML in any text, and cannot typeset, so it is given
 * only numbers and the names of a model's options: titles and legends are the page's own. It has no
 * signed logarithm either, so its axes are always linear, in the positions of the values.
 */
import type { Data, Layout, LayoutAxis } from "plotly.js";
import type { Axis, MapFigure, Trace } from "../../../contract/figures.ts";
import { colourMap, colourStops } from "../../kit/theme/colour-maps.ts";
import { FONT } from "../../kit/theme/tokens.ts";
import { isLinear, scaleOf } from "../axis-scale.ts";
import { hasLine, inDrawingOrder, opacityOf } from "./pens.ts";
import { penIn, type PlotFrame } from "./plot-frame.ts";

function positions(axis: Axis, values: Float64Array): Float64Array {
  return isLinear(axis) ? values : values.map(scaleOf(axis).forward);
}

function lineData(trace: Trace, frame: PlotFrame): Data {
  const { x, y } = frame.figure;
  const { colour, width, dash, dot } = penIn(frame, trace);
  return {
    type: "scatter",
    x: positions(x, trace.x),
    y: positions(y, trace.y),
    customdata: Array.from(trace.x, (value, i) => [value, trace.y[i]]),
    mode: !hasLine(trace) ? "markers" : dot ? "lines+markers" : "lines",
    line: {
      color: colour,
      width,
      dash: (dash.map((length) => `${length}px`).join() || "solid") as "dash",
    },
    marker: { color: colour, size: dot, opacity: opacityOf(trace) },
    hovertemplate: `${x.categories ? "" : "%{customdata[0]:.6~g}, "}%{customdata[1]:.6~g}<extra></extra>`,
  };
}

function mapData({ x, y, columns, rows, values, colour }: MapFigure, frame: PlotFrame): Data {
  const stops = colourStops(colourMap(frame.colourMap, colour), 33);
  const width = columns.length;
  const hasPlace = !x.categories && isLinear(x) && isLinear(y);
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
    hovertemplate: `%{z:.4~g}${hasPlace ? " at %{x:.4~g}, %{y:.4~g}" : ""}<extra></extra>`,
    hoverongaps: false,
  };
}

export function plotData(frame: PlotFrame): Data[] {
  const { figure } = frame;
  return figure.kind === "map"
    ? [mapData(figure, frame)]
    : inDrawingOrder(figure.traces).map((trace) => lineData(trace, frame));
}

function axisLayout(
  name: "x" | "y",
  { figure, drawn, ticks, palette }: PlotFrame,
): Partial<LayoutAxis> {
  const { forward } = scaleOf(figure[name]);
  const labelled = ticks[name].filter(({ text }) => text);
  return {
    type: "linear",
    range: drawn[name].map(forward),
    autorange: false,
    tickvals: labelled.map(({ value }) => forward(value)),
    ticktext: labelled.map(({ text }) => text),
    automargin: false,
    tickangle: 0,
    gridcolor: palette.grid,
    zeroline: false,
    showline: true,
    linecolor: palette.border,
  };
}

export function plotLayout(frame: PlotFrame, canDrag: boolean): Partial<Layout> {
  const { palette, size, margins, fontSize } = frame;
  return {
    ...size,
    margin: { ...margins },
    showlegend: false,
    dragmode: canDrag && "zoom",
    hovermode: "closest",
    hoverlabel: {
      bgcolor: palette.surface,
      bordercolor: palette.border,
      font: { family: FONT, color: palette.text },
    },
    font: { family: FONT, size: fontSize, color: palette.muted },
    paper_bgcolor: "rgba(0,0,0,0)",
    plot_bgcolor: "rgba(0,0,0,0)",
    xaxis: axisLayout("x", frame),
    yaxis: axisLayout("y", frame),
  };
}
