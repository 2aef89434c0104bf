/**
 * The split g = smooth + near at a radius δ. Beyond δ the smooth part is g. Within, it is a
 * polynomial in u = 1 − ρ/δ² that meets g with two derivatives.
 */
import type { Mesh } from "../../mesh/mesh.ts";
import { exactlyAt, SMOOTH, type RadialPart } from "./radial.ts";

/** All of it is empirical. */
export interface Splitting {
  /** δ in grid steps. */
  radius: number;
  /** What quadrature must achieve on well-shaped triangles: see `pair-mean.ts`. */
  demand: number;
  /**
   * The coefficients of u³ to u⁶, in units of strength·δ²⁻²ˢ, each as a + bs + cs². They minimise,
   * by least squares over s and the frequency, the share of |ξ|²ˢ⁻⁴ that the splines alias, and
   * leave at most a fifth of the error of the Taylor polynomial of degree 4.
   */
  fitted: readonly (readonly [number, number, number])[];
}

const USUAL: Splitting = {
  radius: 4,
  demand: 1e3,
  fitted: [
    [-0.163457, -0.158793, 0.034854],
    [-0.083241, -0.125071, -0.054422],
    [-0.021282, -0.023515, 0.041545],
    [-0.029092, -0.054389, -0.018782],
  ],
};

const WIDE: Splitting = {
  radius: 6,
  demand: 1e5,
  fitted: [
    [-0.166054, -0.165403, 0.007887],
    [-0.083456, -0.125799, -0.041514],
    [-0.036576, -0.058805, -0.003227],
    [-0.032411, -0.063466, -0.032622],
  ],
};

/** Empirical. */
const THIN_SHARE = 1 / 3;

/**
 * The error of a solution comes from its boundary layer. Where the cells at the boundary hold much
 * of the area, the mesh is small or thin. Its edges have few neighbours, and can afford a wide δ.
 */
export function splittingFor({ points, cells, boundary }: Mesh): Splitting {
  let whole = 0;
  let outer = 0;
  for (let k = 0; k < cells.length; k += 3) {
    const a = 2 * cells[k];
    const b = 2 * cells[k + 1];
    const c = 2 * cells[k + 2];
    const area =
      (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
      (points[c] - points[a]) * (points[b + 1] - points[a + 1]);
    whole += area;
    if (boundary[cells[k]] | boundary[cells[k + 1]] | boundary[cells[k + 2]]) outer += area;
  }
  return outer > THIN_SHARE * whole ? WIDE : USUAL;
}

export function smoothPart(kernel: RadialPart, { radius, fitted }: Splitting): RadialPart {
  const { s, strength } = kernel;
  const square = radius * radius;
  const unit = strength * square ** (1 - s);
  const coefficients = Float64Array.of(
    exactlyAt(kernel, square),
    (-strength * square * Math.expm1(-s * Math.log(square))) / s,
    -unit / 2,
    ...fitted.map(([a, b, c]) => unit * (a + s * (b + s * c))),
  );
  return { ...kernel, part: SMOOTH, square, coefficients };
}
