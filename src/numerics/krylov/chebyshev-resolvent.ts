import type { Laplacian, Resolvent } from "../space.ts";
import { maxAbs } from "../statistics.ts";
import { progress } from "../task.ts";
import { NotConverged } from "./conjugate-gradients.ts";

/**
 * (shift + A)⁻¹ by Chebyshev iteration, for shift > 0. Unlike conjugate gradients it needs no symmetry,
 * which a collocation operator lacks, but only a spectrum on or near [0, radius].
 */
export function chebyshevResolvent(
  operator: Laplacian,
  shift: number,
  tolerance: number,
): Resolvent {
  const half = operator.spectralRadius / 2;
  const centre = shift + half;
  const expected = Math.sqrt(1 + (2 * half) / shift) * Math.log(2 / tolerance);
  return {
    *apply(load, out) {
      const goal = tolerance * maxAbs(load);
      const residual = load.slice();
      const step = load.map((value) => value / centre);
      out.fill(0);
      for (let k = 0, ratio = half / centre; maxAbs(residual) > goal; k++) {
        if (k > 2 * expected) throw new NotConverged("The linear solver");
        operator.addTo(residual, -1, step);
        const next = 1 / ((2 * centre) / half - ratio);
        for (let i = 0; i < out.length; i++) {
          out[i] += step[i];
          residual[i] -= shift * step[i];
          step[i] = next * (ratio * step[i] + (2 * residual[i]) / half);
        }
        ratio = next;
        yield progress("Solving", Math.min(1, k / expected));
      }
    },
  };
}
