import { kernelAntiderivative } from "./kernel.ts";

/**
 * The stiffness of hats i ≤ j in closed form, where hat i lives on x[i], x[i + 1], x[i + 2]. It is
 * a fourth difference, so it cancels when the hats are far apart for their size.
 */
export function nearHats(x: Float64Array, s: number): (i: number, j: number) => number {
  const P = kernelAntiderivative(s);

  /** Σᵦ dⱼᵦ·P(xᵦ − y) over the slope jumps of hat j, with lengths in units of `span`. */
  function potential(j: number, y: number, span: number): number {
    const middle = P((x[j + 1] - y) / span);
    return (
      (P((x[j] - y) / span) - middle) * (span / (x[j + 1] - x[j])) +
      (P((x[j + 2] - y) / span) - middle) * (span / (x[j + 2] - x[j + 1]))
    );
  }

  return (i, j) => {
    const span = x[j + 2] - x[i];
    const middle = potential(j, x[i + 1], span);
    const sum =
      (potential(j, x[i], span) - middle) * (span / (x[i + 1] - x[i])) +
      (potential(j, x[i + 2], span) - middle) * (span / (x[i + 2] - x[i + 1]));
    return span ** (1 - 2 * s) * sum;
  };
}
