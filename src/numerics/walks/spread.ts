/** How a free crowd is spread about its start, by the equation. */
import { distanceLawOf, type DistanceLaw } from "./distance-law.ts";
import type { Walk } from "./walk.ts";

/** Each is of a time t > 0. The first two give a distribution function. */
export interface Spread {
  coordinate(t: number): (x: number) => number;
  distance(t: number): DistanceLaw;
  median(t: number): number;
}

function medianOf(law: DistanceLaw): number {
  let [low, high] = [-600, 600];
  while (high - low > 1e-8) {
    const middle = (low + high) / 2;
    if (law(Math.exp(middle)) < 0.5) low = middle;
    else high = middle;
  }
  return Math.exp(low);
}

/** Remembers its last result, since all the plots of a frame ask for the same time. */
function ofLastTime<Law>(lawAt: (t: number) => Law): (t: number) => Law {
  let last: { t: number; law: Law } | undefined;
  return (t) => (last = last?.t === t ? last : { t, law: lawAt(t) }).law;
}

/** Undefined where `distanceLawOf` is. */
export function spreadOf(walk: Walk): Spread | undefined {
  const { dimension, s, beta, skew, tempering } = walk;
  const right = distanceLawOf(walk, "right");
  const left = skew === 0 ? right : distanceLawOf(walk, "left");
  const radius = dimension === 2 ? distanceLawOf(walk, "radius") : undefined;
  if (!right || !left) return undefined;
  const sidesAt = ofLastTime((t) => {
    const above = right(t);
    return [left === right ? above : left(t), above];
  });
  const distance = ofLastTime((t): DistanceLaw => {
    if (radius) return radius(t);
    const [below, above] = sidesAt(t);
    return (r) => (below === above ? 2 * above(r) : below(r) + above(r));
  });
  const atOne = medianOf(distance(1));
  return {
    coordinate(t) {
      const [below, above] = sidesAt(t);
      return (x) => below(Infinity) + (x < 0 ? -below(-x) : above(x));
    },
    distance,
    median: (t) => (tempering > 0 ? medianOf(distance(t)) : atOne * t ** (beta / (2 * s))),
  };
}
