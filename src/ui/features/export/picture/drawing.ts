/** A picture as a list of shapes, laid out once and then written as SVG or painted on a canvas. */
import type { View } from "../../../../contract/view.ts";
import type { Palette } from "../../../kit/theme/tokens.ts";
import { widthOf, type Typefaces } from "./lettering.ts";
import type { RichText } from "./rich-text.ts";

/** In points of the layout, from the top left. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Pen {
  stroke?: string;
  fill?: string;
  weight?: number;
  dash?: readonly number[];
  opacity?: number;
}

export interface Lettered {
  text: RichText;
  /** The middle of its line: at its start, centre or end as `anchor` says. */
  x: number;
  y: number;
  size: number;
  colour: string;
  anchor?: "start" | "middle" | "end";
  /** Whether it reads upwards. */
  isUpright?: boolean;
  /** The colour of an outline that sets it off from what lies behind. */
  halo?: string;
}

export type Shape =
  | ({ kind: "path"; path: string } & Pen)
  | ({ kind: "text" } & Lettered)
  | { kind: "image"; image: HTMLCanvasElement; box: Box }
  | { kind: "clip"; box: Box; shapes: Shape[] };

export interface Style {
  palette: Palette;
  faces: Typefaces;
  view: View;
  /** Pixels to a point of the layout. */
  ratio: number;
}

export const TYPE = { title: 15, label: 14, small: 12 };
/** From the middle of a line of text to its baseline, and from line to line, in its size. */
export const BASELINE = 0.35;
export const LEADING = 1.42;

export function rounded(value: number): number {
  return Math.round(100 * value) / 100;
}

export function line(x1: number, y1: number, x2: number, y2: number): string {
  return `M${[x1, y1].map(rounded)}L${[x2, y2].map(rounded)}`;
}

export function rectangle({ x, y, width, height }: Box): string {
  return `M${[x, y].map(rounded)}h${rounded(width)}v${rounded(height)}h${rounded(-width)}z`;
}

export function dot(x: number, y: number, r: number): string {
  return `M${[x - r, y].map(rounded)}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`;
}

/** The box less these margins. */
export function inset(box: Box, { left = 0, right = 0, top = 0, bottom = 0 }): Box {
  return {
    x: box.x + left,
    y: box.y + top,
    width: box.width - left - right,
    height: box.height - top - bottom,
  };
}

/** The text, made smaller if it would be longer than `room`. */
export function fitted(lettered: Lettered, room: number, { faces }: Style): Shape {
  const { text, size } = lettered;
  return { kind: "text", ...lettered, size: size * Math.min(1, room / widthOf(text, size, faces)) };
}

export function canvasOf(image: ImageData): HTMLCanvasElement {
  const { width, height } = image;
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}

export function requireRoom({ width, height }: Box, least: number): void {
  if (width >= least && height >= least) return;
  throw new Error(
    "The figure has no room at this size. Choose smaller lettering or another shape, or leave out the caption.",
  );
}
