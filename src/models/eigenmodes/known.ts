import type { Domain } from "../../numerics/mesh/domain.ts";

/** The lowest zeros of the Bessel functions J₀, J₁, …, in order, and how many modes each has. */
const BESSEL_ZEROS = [
  [2.404825557695773, 1],
  [3.831705970207512, 2],
  [5.135622301840683, 2],
  [5.520078110286311, 1],
  [6.380161895923984, 2],
  [7.015586669815619, 2],
  [7.588342434503804, 2],
];

/** As many of the lowest `count` eigenvalues of −Δ as are known here, in closed form or as constants. */
export function knownEigenvalues(domain: Domain, count: number): number[] {
  const waves = (length: number): number[] =>
    Array.from({ length: count }, (_, k) => (((k + 1) * Math.PI) / length) ** 2);
  switch (domain.shape) {
    case "interval":
      return waves(domain.to - domain.from);
    case "rectangle": {
      const [across, up] = [0, 1].map((axis) => waves(domain.to[axis] - domain.from[axis]));
      return across
        .flatMap((a) => up.map((b) => a + b))
        .sort((a, b) => a - b)
        .slice(0, count);
    }
    case "disc":
      return BESSEL_ZEROS.flatMap(([zero, copies]) => Array<number>(copies).fill(zero ** 2)).slice(
        0,
        count,
      );
    case "l-shape":
      return [9.6397238440219, 15.197251926454, 2 * Math.PI ** 2].slice(0, count);
    case "polygon":
      return [];
  }
}
