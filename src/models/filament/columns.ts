/** Points and tangents under their public names: X1, X2, X3 and T1, T2, T3. */
import { tabulate } from "../../numerics/sampling.ts";
import type { Probe } from "../../contract/figures.ts";
import type { Table } from "../../contract/solver.ts";
import type { Vector } from "../../numerics/filament/vector.ts";

export function probeOf(at: number[], [X1, X2, X3]: Vector, [T1, T2, T3]: Vector): Probe {
  return { at, X1, X2, X3, T1, T2, T3 };
}

/** Consecutive triples as three columns. */
export function vectorColumns(name: string, triples: Float64Array): Table {
  const column = (axis: number): Float64Array =>
    tabulate(triples.length / 3, (k) => triples[3 * k + axis]);
  return { [`${name}1`]: column(0), [`${name}2`]: column(1), [`${name}3`]: column(2) };
}
