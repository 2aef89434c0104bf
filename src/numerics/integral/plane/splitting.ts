/**
 * The split g = smooth + near at a radius δ. Beyond δ the smooth part is g. Within, it is a
 * polynomial in u = 1 − ρ/δ² that begins like the Taylor series of g.
 */
import type { EdgeKernel, Radial } from "./kernel.ts";

/** δ in grid steps. */
export const RADIUS = 5;
const DEGREE = 4;

export class SmoothPart implements Radial {
  private readonly outside: Radial;
  private readonly square: number;
  private readonly coefficients = new Float64Array(DEGREE + 1);

  /** `outside` stands in for the kernel beyond the radius. */
  constructor(kernel: EdgeKernel, radius: number, outside: Radial = kernel) {
    const { s, strength } = kernel;
    const { coefficients } = this;
    const square = radius * radius;
    this.outside = outside;
    this.square = square;
    coefficients[0] = kernel.at(square);
    coefficients[1] = (-strength * square * Math.expm1(-s * Math.log(square))) / s;
    coefficients[2] = (-strength * square ** (1 - s)) / 2;
    for (let n = 2; n < DEGREE; n++)
      coefficients[n + 1] = (coefficients[n] * (n - 1 + s)) / (n + 1);
  }

  at(rho: number): number {
    const { square, coefficients } = this;
    if (rho >= square) return this.outside.at(rho);
    const u = 1 - rho / square;
    let sum = 0;
    for (let n = DEGREE; n >= 0; n--) sum = sum * u + coefficients[n];
    return sum;
  }
}
