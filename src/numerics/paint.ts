/** Brush strokes as a function of position, so that every mesh sees the same picture. */

export interface BrushStroke {
  /** The paint is half opaque at this distance from the path. */
  radius: number;
  /** One for the whole stroke, or one for each point. */
  value: number | readonly number[];
  /** The path: [x, y] in the plane, and [x] on a line. */
  points: readonly (readonly number[])[];
  /** When it was painted, if not at the start. */
  t?: number;
  /** The field that it was painted on, if not the first. */
  field?: string;
}

/** The paint is opaque within (1 − SOFTNESS) radii of the path, and ends at (1 + SOFTNESS). */
const SOFTNESS = 0.3;
/** Segments are sorted into this many bands along x, so that a point meets only those near it. */
const BANDS = 64;

interface Segment {
  stroke: number;
  radius: number;
  x: number;
  y: number;
  dx: number;
  dy: number;
  from: number;
  to: number;
}

function segmentsOf({ radius, value, points }: BrushStroke, stroke: number): Segment[] {
  const valueAt = (i: number): number => (typeof value === "number" ? value : value[i]);
  return Array.from({ length: Math.max(1, points.length - 1) }, (_, i) => {
    const next = Math.min(i + 1, points.length - 1);
    const [[x, y = 0], [toX, toY = 0]] = [points[i], points[next]];
    return { stroke, radius, x, y, dx: toX - x, dy: toY - y, from: valueAt(i), to: valueAt(next) };
  });
}

/** `distance` is in radii. */
function opacity(distance: number): number {
  const depth = Math.max(0, Math.min(1, (1 + SOFTNESS - distance) / (2 * SOFTNESS)));
  return depth * depth * (3 - 2 * depth);
}

/** The value at a point where `under` lies beneath the strokes. Later ones cover earlier ones. */
export function painterOf(
  strokes: readonly BrushStroke[],
): (x: number, y: number, under: number) => number {
  const segments = strokes.flatMap(segmentsOf).reverse();
  const spans = segments.map(({ x, dx, radius }) => [
    Math.min(x, x + dx) - (1 + SOFTNESS) * radius,
    Math.max(x, x + dx) + (1 + SOFTNESS) * radius,
  ]);
  const left = Math.min(...spans.map(([from]) => from));
  const width = (Math.max(...spans.map(([, to]) => to)) - left) / BANDS;
  const bandAt = (x: number): number => Math.floor((x - left) / width);
  const bands = Array.from({ length: BANDS }, (_, band) =>
    segments.filter((_, k) => bandAt(spans[k][0]) <= band && band <= bandAt(spans[k][1])),
  );

  return (x, y, under) => {
    const index = bandAt(x);
    if (!(index >= 0 && index < BANDS)) return under;
    const band = bands[index];
    let painted = 0;
    let showing = 1;
    for (let k = 0; k < band.length && showing > 0;) {
      const { stroke, radius } = band[k];
      let nearest = Infinity;
      let value = 0;
      for (; k < band.length && band[k].stroke === stroke; k++) {
        const { dx, dy, from, to } = band[k];
        const px = x - band[k].x;
        const py = y - band[k].y;
        const along = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
        const square = (px - along * dx) ** 2 + (py - along * dy) ** 2;
        // Where a path runs over itself its later part wins, whatever the rounding.
        if (square >= nearest - 1e-18 * radius * radius) continue;
        nearest = square;
        value = from + along * (to - from);
      }
      const cover = opacity(Math.sqrt(nearest) / radius);
      painted += showing * cover * value;
      showing *= 1 - cover;
    }
    return showing > 0 ? painted + showing * under : painted;
  };
}

/** Paints the strokes over the values at these points, in place. */
export function paintOver(
  values: Float64Array,
  { x, y }: { x: Float64Array; y?: Float64Array },
  strokes: readonly BrushStroke[],
): void {
  const paint = painterOf(strokes);
  for (let i = 0; i < values.length; i++) values[i] = paint(x[i], y?.[i] ?? 0, values[i]);
}
