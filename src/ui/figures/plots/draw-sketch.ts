/** Draws a plot on a canvas, quickly enough for every frame. It stands in for Plotly while the plot moves. */
import type { MapFigure, Trace } from "../../../contract/figures.ts";
import { colouredImage } from "../../kit/theme/colour-maps.ts";
import { FONT } from "../../kit/theme/tokens.ts";
import { scaleOf } from "../axis-scale.ts";
import { hasLine, inDrawingOrder, opacityOf } from "./pens.ts";
import { penIn, type PlotFrame } from "./plot-frame.ts";
import { edgesOf } from "./plot-range.ts";

type Context = CanvasRenderingContext2D;
/** From a value to its pixel. */
type Placer = Record<"x" | "y", (value: number) => number>;

/** A point nearer than this many pixels to the last one drawn is left out. */
const FINEST = 1.5;
/**
 * A path this many times as long as the plot is wide and high is drawn in lines of one pixel. A canvas
 * takes ten times as long over a wider line.
 */
const ROUGH = 1.5;
/** A deep zoom gives pixels that a canvas cannot draw to. */
const FARTHEST = 1e5;

function placerOf({ figure, drawn, margins: { l, r, t, b }, size }: PlotFrame): Placer {
  const along = (name: "x" | "y", first: number, last: number): Placer["x"] => {
    const { forward } = scaleOf(figure[name]);
    const [from, to] = drawn[name].map(forward);
    const rate = (last - first) / (to - from);
    return (value) => first + rate * (forward(value) - from);
  };
  return { x: along("x", l, size.width - r), y: along("y", size.height - b, t) };
}

function drawAxes(context: Context, place: Placer, frame: PlotFrame): void {
  const { margins, size, ticks, palette, fontSize } = frame;
  const [left, top] = [margins.l, margins.t];
  const [width, height] = [size.width - left - margins.r, size.height - top - margins.b];
  const [xs, ys] = [ticks.x, ticks.y].map((all) => all.filter(({ text }) => text));
  context.fillStyle = palette.grid;
  for (const { value } of xs) context.fillRect(Math.round(place.x(value) - 0.5), top, 1, height);
  for (const { value } of ys) context.fillRect(left, Math.round(place.y(value) - 0.5), width, 1);
  context.fillStyle = palette.border;
  context.fillRect(left - 1, top, 1, height);
  context.fillRect(left - 1, top + height, width + 1, 1);
  context.fillStyle = palette.muted;
  context.textAlign = "center";
  for (const { value, text } of xs)
    context.fillText(text, place.x(value), top + height + fontSize + 1.4);
  context.textAlign = "right";
  for (const { value, text } of ys)
    context.fillText(text, left - 1.4, place.y(value) + 0.35 * fontSize);
  context.beginPath();
  context.rect(left, top, width, height);
  context.clip();
}

function drawTrace(context: Context, place: Placer, frame: PlotFrame, trace: Trace): void {
  const { colour, width, dash, dot } = penIn(frame, trace);
  context.strokeStyle = context.fillStyle = colour;
  context.globalAlpha = opacityOf(trace);
  const [line, dots] = [new Path2D(), new Path2D()];
  let [lastX, lastY, length] = [NaN, NaN, 0];
  for (let i = 0; i < trace.x.length; i++) {
    const x = place.x(trace.x[i]);
    const y = place.y(trace.y[i]);
    if (!(Math.abs(x) + Math.abs(y) < FARTHEST)) {
      lastX = NaN;
      continue;
    }
    if (trace.style === "cloud") {
      // Thousands of squares are far quicker than as many discs, and at this size look the same.
      context.fillRect(x - 0.44 * dot, y - 0.44 * dot, 0.88 * dot, 0.88 * dot);
      continue;
    }
    const step = Math.abs(x - lastX) + Math.abs(y - lastY);
    if (step < FINEST) continue;
    if (Number.isNaN(step)) line.moveTo(x, y);
    else line.lineTo(x, y);
    // One long stroke costs little, and may lie mostly outside the plot.
    length += Math.min(step || 0, frame.size.height / 4);
    if (dot) {
      dots.moveTo(x, y);
      dots.arc(x, y, dot / 2, 0, 2 * Math.PI);
    }
    lastX = x;
    lastY = y;
  }
  const isRough = length > ROUGH * (frame.size.width + frame.size.height);
  context.lineWidth = isRough ? 1 / context.getTransform().a : width;
  context.lineJoin = "bevel";
  context.setLineDash(dash);
  if (hasLine(trace)) context.stroke(line);
  if (hasLine(trace) && isRough && width > 1.5) {
    context.translate(0.6, 0.6);
    context.stroke(line);
    context.translate(-0.6, -0.6);
  }
  if (dot) context.fill(dots);
}

let picture: HTMLCanvasElement | undefined;

function drawMap(context: Context, place: Placer, frame: PlotFrame, figure: MapFigure): void {
  const { columns, rows, values, colour } = figure;
  if (values.length === 0) return;
  picture ??= document.createElement("canvas");
  Object.assign(picture, { width: columns.length, height: rows.length });
  picture
    .getContext("2d", { willReadFrequently: true })
    ?.putImageData(colouredImage(values, columns.length, colour, frame.colourMap), 0, 0);
  const [left, right] = edgesOf(columns).map(scaleOf(figure.x).inverse).map(place.x);
  const [bottom, top] = edgesOf(rows).map(scaleOf(figure.y).inverse).map(place.y);
  context.imageSmoothingEnabled = !figure.x.categories;
  context.transform(right - left, 0, 0, top - bottom, left, bottom);
  context.drawImage(picture, 0, 0, 1, 1);
}

export function drawSketch(canvas: HTMLCanvasElement, frame: PlotFrame): void {
  const { figure, size, palette } = frame;
  const ratio = Math.max(1, Math.min(2, devicePixelRatio));
  const [width, height] = [size.width, size.height].map((length) => Math.round(ratio * length));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  // This keeps the canvas off the graphics card, which is slow to fill long paths.
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) return;
  const place = placerOf(frame);
  // Setting the font is slow, so it is left as it is from one frame to the next.
  if (!context.font.startsWith(`${frame.fontSize}px`)) context.font = `${frame.fontSize}px ${FONT}`;
  context.save();
  context.scale(width / size.width, height / size.height);
  context.fillStyle = palette.surface;
  context.fillRect(0, 0, size.width, size.height);
  drawAxes(context, place, frame);
  if (figure.kind === "map") drawMap(context, place, frame, figure);
  else for (const trace of inDrawingOrder(figure.traces)) drawTrace(context, place, frame, trace);
  context.restore();
}
