/** By their three-term recurrences. The degree must be a whole number up to this, or they give NaN. */
const MOST_DEGREE = 1000;

function isDegree(n: number): boolean {
  return Number.isInteger(n) && n >= 0 && n <= MOST_DEGREE;
}

/** Pₙ^(a,b)(x), for a, b > −1. */
export function jacobi(n: number, a: number, b: number, x: number): number {
  if (!(isDegree(n) && a > -1 && b > -1) || Number.isNaN(x)) return NaN;
  let previous = 1;
  let value = a + 1 + ((a + b + 2) * (x - 1)) / 2;
  for (let k = 2; k <= n; k++) {
    const c = 2 * k + a + b;
    const next =
      ((c - 1) * (c * (c - 2) * x + a * a - b * b) * value -
        2 * (k + a - 1) * (k + b - 1) * c * previous) /
      (2 * k * (k + a + b) * (c - 2));
    previous = value;
    value = next;
  }
  return n === 0 ? 1 : value;
}

/** Cₙ^(a)(x). */
export function gegenbauer(n: number, a: number, x: number): number {
  if (!isDegree(n) || Number.isNaN(a + x)) return NaN;
  let previous = 0;
  let value = 1;
  for (let k = 1; k <= n; k++) {
    const next = (2 * x * (k + a - 1) * value - (k + 2 * a - 2) * previous) / k;
    previous = value;
    value = next;
  }
  return value;
}
