import type { Ink, Trace } from "./figures.ts";

/** An upright line through each point, from one error below it to one above. */
export function errorBars(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  errors: ArrayLike<number>,
  ink: Ink,
): Trace {
  const length = 3 * x.length;
  const bars = { x: new Float64Array(length).fill(NaN), y: new Float64Array(length).fill(NaN) };
  for (let i = 0; i < x.length; i++) {
    bars.x.fill(x[i], 3 * i, 3 * i + 3);
    bars.y[3 * i] = y[i] - errors[i];
    bars.y[3 * i + 1] = y[i] + errors[i];
  }
  return { ...bars, ink, style: "hairline" };
}
