/**
 * Quadrature rules on the reference segment and triangle, as lists of (u, v, weight). The point is
 * corner 0 + u·(corner 1 − corner 0) + v·(corner 2 − corner 0), and the weights sum to 1.
 */
export type Rule = Float64Array;

/** Gauss–Legendre, by Newton's method on the three-term recurrence. */
export function gaussRule(count: number): Rule {
  const rule = new Float64Array(3 * count);
  for (let i = 0; i < count; i++) {
    let x = Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let iteration = 0; iteration < 8; iteration++) {
      let value = x;
      let previous = 1;
      for (let n = 2; n <= count; n++) {
        const next = ((2 * n - 1) * x * value - (n - 1) * previous) / n;
        previous = value;
        value = next;
      }
      slope = (count * (previous - x * value)) / (1 - x * x);
      x -= value / slope;
    }
    rule.set([(1 - x) / 2, 0, 1 / ((1 - x * x) * slope * slope)], 3 * i);
  }
  return rule;
}

/** The trapezoid rule. */
export function cornerRule(dimension: 1 | 2): Rule {
  return dimension === 1
    ? Float64Array.of(0, 0, 1 / 2, 1, 0, 1 / 2)
    : Float64Array.of(0, 0, 1 / 3, 1, 0, 1 / 3, 0, 1, 1 / 3);
}

/** Radon's seven interior points, of degree 5. */
export const RADON_RULE: Rule = Float64Array.from([
  ...[1 / 3, 1 / 3, 9 / 40],
  ...[-Math.sqrt(15), Math.sqrt(15)].flatMap((root) => {
    const a = (6 + root) / 21;
    const weight = (155 + root) / 1200;
    return [a, a, weight, 1 - 2 * a, a, weight, a, 1 - 2 * a, weight];
  }),
]);

/**
 * The closed Newton–Cotes rule of degree 5, whose points are a fifth of a cell apart. They are
 * drawn towards the centre by `inset`, so that none lies on an edge.
 */
export function latticeRule(dimension: 1 | 2, inset: number): Rule {
  const drawn = (i: number): number => (1 - inset) * (i / 5) + inset / (dimension + 1);
  if (dimension === 1) {
    return Float64Array.from([19, 75, 50, 50, 75, 19].flatMap((w, i) => [drawn(i), 0, w / 288]));
  }
  const rule: number[] = [];
  for (let i = 0; i <= 5; i++) {
    for (let j = 0; i + j <= 5; j++) {
      const k = 5 - i - j;
      const weight = Math.max(i, j, k) === 5 ? 11 : i * j * k === 3 ? 200 : 25;
      rule.push(drawn(i), drawn(j), weight / 1008);
    }
  }
  return Float64Array.from(rule);
}
