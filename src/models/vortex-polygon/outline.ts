/** Several sides of a filament, as the points that a figure or a table holds. */
import type { Filament } from "../../numerics/filament/filament.ts";
import type { PolygonParams } from "./parameters.ts";

/** Beyond this |s| a hyperbolic polygon is so large that its middle would vanish in the picture. */
const FARTHEST_DRAWN = 4.5;

/** The original sides from number `first` on, where side k runs from s = kl to (k + 1)l. */
export interface Span {
  first: number;
  count: number;
  /** Whether it has fewer sides than were asked for. */
  isCut?: boolean;
}

export function wholeSpan({ geometry, sides }: PolygonParams): Span {
  return { first: geometry === "euclidean" ? 0 : -Math.floor(sides / 2), count: sides };
}

export function drawnSpan(params: PolygonParams): Span {
  if (params.geometry === "euclidean") return wholeSpan(params);
  const most = 2 * Math.max(1, Math.floor(FARTHEST_DRAWN / params.l));
  return params.sides <= most ? wholeSpan(params) : { first: -most / 2, count: most, isCut: true };
}

/** One in how many corners is kept, so that about `most` remain. */
export function strideFor({ n }: Filament, span: Span, most: number): number {
  return Math.ceil((n * span.count) / Math.max(most, span.count));
}

/**
 * The steps at every `stride`th corner of the span. Both ends of the span are included, and so is
 * the start of each original side when corners are skipped.
 */
export function cornerSteps(
  filament: Filament,
  span: Span,
  stride: number,
): Int32Array | Float64Array {
  const { n, slide, polygon } = filament;
  if (slide === 0) return wholeSteps(filament, span, stride);
  // The corners have slid along the span, whose ends now lie between them.
  const first = 2 * n * (span.first - slide / polygon.l);
  const last = first + 2 * n * span.count;
  const wider = wholeSteps(filament, { first: span.first - 1, count: span.count + 1 }, stride);
  const inside = wider.subarray(
    wider.findIndex((step) => step > first),
    wider.findLastIndex((step) => step < last) + 1,
  );
  const steps = new Float64Array(inside.length + 2).fill(last);
  steps.set(inside, 1);
  return steps.fill(first, 0, 1);
}

function wholeSteps({ n, parity }: Filament, span: Span, stride: number): Int32Array {
  const steps = new Int32Array(span.count * (Math.ceil(n / stride) + 1) + 1);
  let count = 0;
  for (let side = span.first; side < span.first + span.count; side++) {
    if (parity === 1 && (side === span.first || stride > 1)) steps[count++] = 2 * n * side;
    for (let i = parity; i < 2 * n; i += 2 * stride) steps[count++] = 2 * n * side + i;
  }
  steps[count++] = 2 * n * (span.first + span.count);
  return steps.subarray(0, count);
}

/** What a figure leaves out, if anything. `thinned` says that corners were skipped. */
export function omissions(span: Span, stride: number, thinned: string): string {
  const notes = [
    span.isCut && `Only the middle ${span.count} sides are drawn: the rest grow exponentially.`,
    stride > 1 && thinned,
  ];
  return notes.filter(Boolean).join(" ");
}
