/** Complex arithmetic on the values of a loop. */
import { add, literal, mul, neg, sub, type Value } from "./loop.ts";

export type Pair = readonly [Value, Value];

export const plus = ([a, b]: Pair, [c, d]: Pair): Pair => [add(a, c), add(b, d)];
export const minus = ([a, b]: Pair, [c, d]: Pair): Pair => [sub(a, c), sub(b, d)];
export const scaled = (factor: Value, [a, b]: Pair): Pair => [mul(factor, a), mul(factor, b)];

export function times([a, b]: Pair, [c, d]: Pair): Pair {
  return [sub(mul(a, c), mul(b, d)), add(mul(a, d), mul(b, c))];
}

/** z·conj(w). */
export function timesConjugate([a, b]: Pair, [c, d]: Pair): Pair {
  return [add(mul(a, c), mul(b, d)), sub(mul(b, c), mul(a, d))];
}

/** z + iw and z − iw. */
function bothTurns([a, b]: Pair, [c, d]: Pair): [Pair, Pair] {
  return [
    [sub(a, d), add(b, c)],
    [add(a, d), sub(b, c)],
  ];
}

function ofOddLength([first, ...rest]: Pair[]): Pair[] {
  const n = rest.length + 1;
  const sums = rest.slice(0, n >> 1).map((z, j) => plus(z, rest[n - 2 - j]));
  const differences = rest.slice(0, n >> 1).map((z, j) => minus(z, rest[n - 2 - j]));
  const out = [sums.reduce(plus, first)];
  for (let k = 1; 2 * k < n; k++) {
    const weighted = (parts: Pair[], f: (angle: number) => number): Pair =>
      parts.map((z, j) => scaled(literal(f((2 * Math.PI * (j + 1) * k) / n)), z)).reduce(plus);
    const even = plus(first, weighted(sums, Math.cos));
    [out[n - k], out[k]] = bothTurns(even, weighted(differences, Math.sin));
  }
  return out;
}

/** Σⱼ zⱼ·exp(−2πi·jk/n) for each k, written out. n is odd, or 2, 4 or 8. */
export function smallTransform(z: Pair[]): Pair[] {
  const n = z.length;
  if (n % 2 === 1) return n === 1 ? z : ofOddLength(z);
  const [even, odd] = [0, 1].map((rest) => smallTransform(z.filter((_, j) => j % 2 === rest)));
  const out: Pair[] = [];
  for (let k = 0; k < n / 2; k++) {
    const [a, b] = odd[k];
    const isDiagonal = n === 8 && k % 2 === 1;
    const w = isDiagonal ? scaled(literal(Math.SQRT1_2), [add(a, b), sub(b, a)]) : odd[k];
    [out[k + n / 2], out[k]] =
      4 * k >= n ? bothTurns(even[k], w) : [minus(even[k], w), plus(even[k], w)];
  }
  return out;
}

export const conjugate = ([a, b]: Pair): Pair => [a, neg(b)];
