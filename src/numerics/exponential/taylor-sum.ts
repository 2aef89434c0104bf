/**
 * Functions of a mildly stiff matrix by their Taylor series, all four in one Horner scheme. The series
 * are cut where they err by 10⁻⁸ of the highest mode, whose own error is of the order of that mode. At
 * a tenth of its frequency, even degree 2 is then exact to 10⁻¹⁴.
 */
import { add, along, load, mul, type Routine, type Value } from "../machine/loop.ts";
import type { Machine } from "../machine/machine.ts";
import type { Band } from "./band.ts";
import { psi, type PsiMix } from "./psi.ts";

const NEGLIGIBLE = 1e-8;
/** A row of the band reaches this far to each side. */
const REACH = 4;

/** The coefficient of zᵐ. */
function coefficient({ whole = [], half = [] }: PsiMix, m: number): number {
  const sum = (weights: readonly number[]): number =>
    weights.reduce((total, weight, n) => total + weight * psi(m + n, 0), 0);
  return sum(whole) + sum(half) / 2 ** m;
}

/** The coefficients of each power of the band, from the highest down, with one for each function. */
function levelsOf(functions: readonly PsiMix[], scale: number, radius: number): number[][] {
  let degree = 2;
  const isLeftOut = (f: PsiMix): boolean =>
    Math.abs(coefficient(f, degree + 1)) * (scale * radius) ** (degree + 1) > NEGLIGIBLE;
  while (functions.some(isLeftOut)) degree++;
  return Array.from({ length: degree + 1 }, (_, k) =>
    functions.map((f) => coefficient(f, degree - k) * scale ** (degree - k)),
  );
}

/** A band in a machine's heap, with the sums that Horner's scheme passes through. */
export class TaylorSums {
  private readonly machine: Machine;
  private readonly band: Band;
  private readonly diagonals: number[];
  private readonly partials: number[];

  constructor(machine: Machine, band: Band) {
    this.machine = machine;
    this.band = band;
    // Each lies between zeros, so that the first and the last rows need no case of their own.
    const padded = (values: Float64Array): number =>
      REACH + machine.table(values.length + 2 * REACH, (table) => table.fill(0).set(values, REACH));
    this.diagonals = [band.diagonal, band.near, band.far].map(padded);
    this.partials = [0, 1].map(() => padded(new Float64Array(band.diagonal.length)));
  }

  /**
   * Returns what writes Σ fᵢ(scale·band)·vᵢ, for the vectors at these addresses, to the address `out`. That may be
   * one of them. All these addresses count from the base that it is given.
   */
  sum(
    functions: readonly PsiMix[],
    scale: number,
    vectors: readonly number[],
    out: number,
  ): (base: number) => void {
    const { machine, partials } = this;
    const [diagonal, near, far] = this.diagonals;
    const levels = levelsOf(functions, scale, this.band.radius);
    const { length } = vectors;
    const table = machine.table(length * levels.length, (values) => values.set(levels.flat()));
    // A loop's arguments are the base, its level's coefficients, the sum so far, and where it writes.
    const mixed = vectors
      .map((vector, i) =>
        mul(load({ argument: 1, offset: i, outer: 0, inner: 0 }), along(vector, 0)),
      )
      .reduce(add);
    const beside = (entries: number, gap: number): Value =>
      add(mul(along(entries), along(gap, 2)), mul(along(entries - gap), along(-gap, 2)));
    const product = add(add(beside(near, 2), beside(far, 4)), mul(along(diagonal), along(0, 2)));
    const [first, later] = [mixed, add(product, mixed)].map((value): Routine =>
      machine.loop({
        outer: 1,
        inner: this.band.diagonal.length,
        stores: [[{ argument: 3, offset: 0, outer: 0, inner: 1 }, value]],
      }),
    );
    const last = levels.length - 1;
    return (base) => {
      first(base, table, 0, partials[0]);
      for (let k = 1; k <= last; k++)
        later(
          base,
          table + k * length,
          partials[(k - 1) & 1],
          k === last ? base + out : partials[k & 1],
        );
    };
  }
}
