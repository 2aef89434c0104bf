/** A figure as a small picture without text. */
import { extent } from "d3-array";
import type { Axis, Figure, LinesFigure, MapFigure } from "../../../contract/figures.ts";
import type { View } from "../../../contract/view.ts";
import { shareOf } from "../../figures/axis-scale.ts";
import { dotOf, hasLine, opacityOf } from "../../figures/plots/pens.ts";
import { snapshotOf } from "../../figures/scene/snapshot.ts";
import { colouredImage } from "../../kit/theme/colour-maps.ts";
import type { Palette } from "../../kit/theme/tokens.ts";

type Context = CanvasRenderingContext2D;

function drawLines(context: Context, figure: LinesFigure, palette: Palette): void {
  const { width, height } = context.canvas;
  const placer = (axis: Axis, name: "x" | "y"): ((value: number) => number) => {
    const values = figure.traces
      .flatMap((trace) => [...trace[name]])
      .filter((value) => !axis.log || value > 0);
    const [least = 0, most = 1] = axis.range ?? extent(values);
    return (value) => 0.04 + 0.92 * shareOf(axis, [least, most], value);
  };
  const [across, up] = [placer(figure.x, "x"), placer(figure.y, "y")];
  for (const { x, y, ink, style } of figure.traces) {
    if (!hasLine({ style })) {
      const size = dotOf({ style });
      Object.assign(context, { fillStyle: palette[ink], globalAlpha: opacityOf({ style }) });
      x.forEach((value, i) =>
        context.fillRect(
          width * across(value) - size / 2,
          height * (1 - up(y[i])) - size / 2,
          size,
          size,
        ),
      );
      context.globalAlpha = 1;
      continue;
    }
    context.beginPath();
    let isDown = false;
    x.forEach((value, i) => {
      const [left, top] = [width * across(value), height * (1 - up(y[i]))];
      context[isDown ? "lineTo" : "moveTo"](left, top);
      isDown = Number.isFinite(left + top);
    });
    context.setLineDash(ink === "theory" ? [6, 5] : []);
    Object.assign(context, {
      strokeStyle: palette[ink],
      lineWidth: ink === "guide" || style === "hairline" ? 1 : 3,
    });
    context.stroke();
  }
}

function drawMap(context: Context, { columns, values, colour }: MapFigure, view: View): void {
  const image = colouredImage(values, columns.length, colour, view.colourMap);
  const pixels = Object.assign(document.createElement("canvas"), {
    width: image.width,
    height: image.height,
  });
  pixels.getContext("2d")?.putImageData(image, 0, 0);
  const { width, height } = context.canvas;
  context.setTransform(1, 0, 0, -1, 0, height);
  context.drawImage(pixels, 0, 0, width, height);
  context.resetTransform();
}

export async function drawThumbnail(
  canvas: HTMLCanvasElement,
  figure: Figure,
  view: View,
  palette: Palette,
): Promise<void> {
  const { width, height } = canvas;
  if (figure.kind === "space") {
    await snapshotOf(
      figure,
      { view, palette, size: { width, height }, ratio: 1, isBare: true },
      canvas,
    );
    return;
  }
  const context = canvas.getContext("2d") as Context;
  context.clearRect(0, 0, width, height);
  if (figure.kind === "lines") drawLines(context, figure, palette);
  if (figure.kind === "map") drawMap(context, figure, view);
}
