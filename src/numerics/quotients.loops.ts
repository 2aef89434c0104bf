/** Difference quotients of a reaction, from its values at u and at u + step on every point. */

/** The step is 0.001·(1 + |u|). */
export function stepUp(u: Readonly<Float64Array>, steps: Float64Array): void {
  for (let i = 0; i < u.length; i++) steps[i] = 1e-3 * (1 + Math.abs(u[i]));
}

/** The step is 0.01·max(1, |u|) towards 1/2, since a reaction may have no value beyond 0 and 1. */
export function stepInwards(u: Readonly<Float64Array>, steps: Float64Array): void {
  for (let i = 0; i < u.length; i++)
    steps[i] = (u[i] > 0.5 ? -1e-2 : 1e-2) * Math.max(1, Math.abs(u[i]));
}

/** The largest −g′, or if it is not `isSigned` the largest |g′|. A quotient without a value is passed over. */
export function largestQuotient(
  steps: Readonly<Float64Array>,
  values: Readonly<Float64Array>,
  beside: Readonly<Float64Array>,
  isSigned: boolean,
): number {
  let largest: number = 0;
  for (let i = 0; i < steps.length; i++) {
    const slope = (values[i] - beside[i]) / steps[i];
    if (slope > largest) largest = slope;
    else if (!isSigned && -slope > largest) largest = -slope;
  }
  return largest;
}
