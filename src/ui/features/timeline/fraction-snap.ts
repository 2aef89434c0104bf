import { reduce, simplestBetween, type Fraction } from "../../../numerics/fraction.ts";

/** Arrow keys visit every fraction with a denominator up to this. */
const SIMPLE_Q = 12;
const FINE_Q = 840;

/** The fraction that a pointer at x means. The simpler a fraction, the further it pulls. */
export function snap(x: number, pixel: number): Fraction {
  for (let q = 1; q <= SIMPLE_Q; q++) {
    const p = Math.round(x * q);
    if (Math.abs(p / q - x) <= pixel * (1.5 + 9 / Math.max(2, q))) return reduce({ p, q });
  }
  return simplestBetween(Math.max(0, x - pixel / 2), x + pixel / 2, 100_000);
}

/** The next simple fraction after `time` (direction 1) or before it (−1), never below 0. */
export function nextFraction({ p, q }: Fraction, direction: number, isFine: boolean): Fraction {
  const denominators = isFine ? [FINE_Q] : Array.from({ length: SIMPLE_Q }, (_, i) => i + 1);
  const [nearest] = denominators
    .map((d) => ({
      p: direction > 0 ? Math.floor((p * d) / q) + 1 : Math.ceil((p * d) / q) - 1,
      q: d,
    }))
    .sort((a, b) => direction * (a.p * b.q - b.p * a.q));
  return reduce({ p: Math.max(0, nearest.p), q: nearest.q });
}
