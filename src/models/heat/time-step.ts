/** How many steps a source that depends on t needs, found by sampling it. */
import type { Field } from "../../formula/arithmetic.ts";
import type { ElementSpace } from "../../numerics/fem/space.ts";

const SAMPLES = 6000;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** An automatic step halves until it misses at most this share of the source, or this many times. */
const WANTED_SHARE = 0.005;
const MOST_HALVINGS = 5;

/** The source that is in force at a time. A change during the run may replace it. */
export type SourceAt = (t: number) => Field;

/**
 * The share of the source, in the mean of its absolute value, that straight lines between equal
 * steps miss. The samples are at irregular times, so that no period can hide between them.
 */
export function missedShare(
  sourceAt: SourceAt,
  { pencil: { points } }: ElementSpace,
  T: number,
  steps: number,
): number {
  const dt = T / steps;
  let missed = 0;
  let total = 0;
  for (let k = 0; k < SAMPLES; k++) {
    const t = (T * (k + ((k * k * GOLDEN + 0.5) % 1))) / SAMPLES;
    const source = sourceAt(t);
    const step = Math.floor(t / dt);
    const share = t / dt - step;
    for (let visit = 0; visit < 4; visit++) {
      const node = 2 * Math.floor((((4 * k + visit) * GOLDEN) % 1) * (points.length / 2));
      const at = (time: number): number => source(points[node], points[node + 1], time, 0);
      const [value, start, end] = [at(t), at(step * dt), at((step + 1) * dt)];
      const line = (1 - share) * start + share * end;
      // The first step of a source that is infinite at 0 is taken by its mean, so it is left out.
      if (!Number.isFinite(value + line)) continue;
      missed += Math.abs(value - line);
      total += Math.abs(value);
    }
  }
  return total > 0 ? missed / total : 0;
}

export function automaticSteps(
  sourceAt: SourceAt,
  space: ElementSpace,
  T: number,
  usual: number,
): number {
  let steps = usual;
  while (
    steps < usual * 2 ** MOST_HALVINGS &&
    missedShare(sourceAt, space, T, steps) > WANTED_SHARE
  )
    steps *= 2;
  return steps;
}
