import { addNormals, streamOf } from "../../../src/numerics/random/stream.ts";
import { mittagLefflerOf } from "../../../src/numerics/special/mittag-leffler.ts";

export const ROD = { shape: "interval", from: 0, to: 1 };

/** The heat left in the unit rod from u = 1, by its sine series. */
export function massOfRod({ s, beta, D }, t) {
  const decay = mittagLefflerOf(beta, 1);
  let sum = 0;
  for (let n = 1; n < 4000; n += 2)
    sum += (8 / (n * Math.PI) ** 2) * decay(D * (n * Math.PI) ** (2 * s) * t ** beta);
  return sum;
}

/** What is left of the mode sin(πx). */
export function shareOfMode({ s, beta, D }, t) {
  return mittagLefflerOf(beta, 1)(D * Math.PI ** (2 * s) * t ** beta);
}

/** The values with independent normal errors of this deviation, or of one for each. */
export function withNoise(values, deviation, seed) {
  return values.map((value, i) => {
    const point = Float64Array.of(value, 0);
    addNormals(streamOf(seed, i), deviation[i] ?? deviation, point);
    return point[0];
  });
}
