import { BASELINE, type Lettered, type Shape, type Style } from "./drawing.ts";
import { cssFont, widthOf } from "./lettering.ts";

type Context = CanvasRenderingContext2D;

function paintText(context: Context, lettered: Lettered, { faces }: Style): void {
  const { text, size, anchor = "start", halo } = lettered;
  context.translate(lettered.x, lettered.y);
  if (lettered.isUpright) context.rotate(-Math.PI / 2);
  Object.assign(context, { fillStyle: lettered.colour, strokeStyle: halo, lineWidth: 3 });
  for (const pass of halo ? (["strokeText", "fillText"] as const) : (["fillText"] as const)) {
    let x = -{ start: 0, middle: 0.5, end: 1 }[anchor] * widthOf(text, size, faces);
    for (const run of text) {
      context.font = cssFont(run.face, size * run.scale, faces);
      context[pass](run.text, x, size * (BASELINE - run.rise));
      x += widthOf([run], size, faces);
    }
  }
}

function paintShape(context: Context, shape: Shape, style: Style): void {
  context.save();
  if (shape.kind === "text") paintText(context, shape, style);
  else if (shape.kind === "path") {
    const { stroke, fill, weight = 1, dash = [], opacity = 1 } = shape;
    const path = new Path2D(shape.path);
    Object.assign(context, {
      strokeStyle: stroke,
      fillStyle: fill,
      lineWidth: weight,
      globalAlpha: opacity,
    });
    context.setLineDash([...dash]);
    if (fill) context.fill(path);
    if (stroke) context.stroke(path);
  } else {
    const { x, y, width, height } = shape.box;
    if (shape.kind === "image") context.drawImage(shape.image, x, y, width, height);
    else {
      context.beginPath();
      context.rect(x, y, width, height);
      context.clip();
      for (const inner of shape.shapes) paintShape(context, inner, style);
    }
  }
  context.restore();
}

export function paint(canvas: HTMLCanvasElement, shapes: Shape[], style: Style): void {
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser cannot make a picture this large.");
  context.resetTransform();
  Object.assign(context, {
    fillStyle: style.palette.surface,
    lineJoin: "round",
    textRendering: "geometricPrecision",
  });
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(style.ratio, style.ratio);
  for (const shape of shapes) paintShape(context, shape, style);
}
