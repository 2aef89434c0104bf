/** Where everything of a plot lies. Plotly and the sketch both draw in this frame, so that neither moves it. */
import type { Axis, Interval, PlotFigure, PlotWindow, Trace } from "../../../contract/figures.ts";
import type { ColourMapName } from "../../../contract/view.ts";
import type { Palette } from "../../kit/theme/tokens.ts";
import type { Size } from "../../kit/use-size.ts";
import type { Tick } from "../axis-scale.ts";
import { dotOf, lineOf } from "./pens.ts";
import { plotTicks, spareRoom, windowOf, withEqualScales } from "./plot-range.ts";

export interface PlotStyle {
  palette: Palette;
  colourMap?: ColourMapName;
  isLarge: boolean;
  /** Of type and lines. */
  scale: number;
  size: Size;
  inView?: PlotWindow;
}

export interface PlotFrame extends PlotStyle {
  figure: PlotFigure;
  margins: { l: number; r: number; t: number; b: number };
  /** How much of the left margin, and of the bottom one, a map of the plane has left unused. */
  spare: [number, number];
  drawn: PlotWindow;
  ticks: Record<"x" | "y", Tick[]>;
  fontSize: number;
}

/** The width of a character, as a share of the font's size. */
const CHARACTER = 0.58;

function widthOf(ticks: Tick[], fontSize: number): number {
  return CHARACTER * fontSize * Math.max(0, ...ticks.map(({ text }) => text.length));
}

function ticksAlong(axis: Axis, range: Interval, pixels: number, fontSize: number): Tick[] {
  const spacing = Math.max(4.6 * fontSize, 1.8 * widthOf(plotTicks(axis, range, 5), fontSize));
  return plotTicks(axis, range, Math.min(8, pixels / spacing));
}

export function frameOf(figure: PlotFigure, style: PlotStyle): PlotFrame {
  const { isLarge, scale, size, inView } = style;
  const fontSize = scale * (isLarge ? 13 : 11);
  const [r, t, b] = (isLarge ? [16, 8, 24] : [14, 6, 19]).map((each) => Math.round(scale * each));
  const height = Math.max(1, size.height - t - b);
  const wanted = windowOf(figure, inView);
  const upright = (range: Interval, pixels = height): Tick[] =>
    plotTicks(figure.y, range, Math.min(7, pixels / (2.9 * fontSize)));
  const l = Math.round(Math.max(4.1 * fontSize, 5 + widthOf(upright(wanted.y), fontSize)));
  const width = Math.max(1, size.width - l - r);
  const isSquare = figure.kind === "lines" && figure.equalScales;
  const drawn = isSquare ? withEqualScales(wanted, width, height) : wanted;
  const [across, up] = spareRoom(figure, drawn, width, height).map((room) => Math.round(room / 2));
  const ticks = {
    x: ticksAlong(figure.x, drawn.x, width - 2 * across, fontSize),
    y: upright(drawn.y, height - 2 * up),
  };
  const margins = { l: l + across, r: r + across, t: t + up, b: b + up };
  return { ...style, figure, margins, spare: [across, up], drawn, ticks, fontSize };
}

/** In pixels. `dot` is the diameter of the trace's points, and 0 if it has none. */
export function penIn(
  { isLarge, scale, palette }: PlotStyle,
  trace: Trace,
): { colour: string; width: number; dash: number[]; dot: number } {
  const { width, dash } = lineOf(trace);
  return {
    colour: palette[trace.ink],
    width: width * (isLarge ? 1.3 : 1) * scale ** 1.5,
    dash: dash.map((length) => length * scale),
    dot: scale * dotOf(trace),
  };
}
