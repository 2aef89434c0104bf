/** The fraction p/q, with whole p ≥ 0 and q ≥ 1. */
export interface Fraction {
  p: number;
  q: number;
}

export function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

export function reduce({ p, q }: Fraction): Fraction {
  const divisor = gcd(p, q);
  return { p: p / divisor, q: q / divisor };
}

function euclid(r: number, nextR: number, x: number, nextX: number): number {
  if (nextR === 0) return x;
  const quotient = Math.floor(r / nextR);
  return euclid(nextR, r - quotient * nextR, nextX, x - quotient * nextX);
}

/** The x in [0, m) with a·x ≡ 1 (mod m), for coprime a ≥ 0 and m; 0 when m = 1. */
export function modularInverse(a: number, m: number): number {
  return ((euclid(m, a % m, 0, 1) % m) + m) % m;
}

/**
 * The fraction of smallest denominator in [from, to], for 0 ≤ from ≤ to, found by descending the
 * Stern–Brocot tree. If that denominator would pass `maxQ`, the closest fraction within it.
 */
export function simplestBetween(from: number, to: number, maxQ: number): Fraction {
  let [p0, q0, p1, q1] = [0, 1, 1, 0];
  let [low, high] = [from, to];
  for (;;) {
    const found = Math.ceil(low) <= high;
    const term = found ? Math.ceil(low) : Math.floor(low);
    if (term * q1 + q0 > maxQ) {
      const most = Math.floor((maxQ - q0) / q1);
      const [p, q] = [most * p1 + p0, most * q1 + q0];
      const middle = (from + to) / 2;
      return Math.abs(p / q - middle) < Math.abs(p1 / q1 - middle) ? { p, q } : { p: p1, q: q1 };
    }
    [p0, q0, p1, q1] = [p1, q1, term * p1 + p0, term * q1 + q0];
    if (found) return { p: p1, q: q1 };
    [low, high] = [1 / (high - term), 1 / (low - term)];
  }
}

/** The fraction closest to x among those with a denominator up to `maxQ`. */
export function closestFraction(x: number, maxQ: number): Fraction {
  return simplestBetween(x, x, maxQ);
}

/** The whole number at which the period holding this time began. A whole time ends its period. */
export function periodStart({ p, q }: Fraction): number {
  return Math.max(0, Math.ceil(p / q) - 1);
}
