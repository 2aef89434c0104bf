import type { BrushStroke } from "../../../numerics/paint.ts";

/** A path keeps no points closer than this share of its radius. */
const SPACING = 0.4;

/** To about a thousandth of `scale`, so that a link stays short. */
export function rounded(value: number, scale: number): number {
  const unit = 10 ** Math.floor(Math.log10(scale / 400));
  return Number((Math.round(value / unit) * unit).toPrecision(12)) + 0;
}

/** The stroke with its last point moved here, or with a new one if that has come far enough. */
export function extended(stroke: BrushStroke, point: number[], value: number): BrushStroke {
  const { points, radius } = stroke;
  const gap = (a: readonly number[], b: readonly number[]): number =>
    Math.hypot(...a.map((coordinate, axis) => coordinate - b[axis]));
  const last = points.length - 1;
  if (last === 0 && gap(points[0], point) === 0) return stroke;
  const kept = last > 0 && gap(points[last], points[last - 1]) < SPACING * radius ? last : last + 1;
  return {
    ...stroke,
    value:
      typeof stroke.value === "number" ? stroke.value : [...stroke.value.slice(0, kept), value],
    points: [...points.slice(0, kept), point],
  };
}
