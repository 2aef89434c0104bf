import type { Probe } from "../../contract/figures.ts";
import { probeOf, vectorColumns } from "../filament/columns.ts";
import type { Table } from "../../contract/solver.ts";
import { arcLengths, sample, type Corner } from "./corner.ts";
import type { Overlay } from "./overlay.ts";

/** The s/√t out to which the table follows every wave. */
const DETAILED = 60;

export function probe(corner: Corner, t: number, at: number[]): Probe {
  const { X, T } = sample(corner, at, t);
  return probeOf(at, [X[0], X[1], X[2]], [T[0], T[1], T[2]]);
}

export function curveTable(corner: Corner, L: number, t: number): Table {
  const s = arcLengths(corner, L, t, 0.3, DETAILED);
  const { X, T } = sample(corner, s, t);
  return { s, ...vectorColumns("X", X), ...vectorColumns("T", T) };
}

export function recoveryTable({ c0 }: Corner, overlays: Overlay[]): Table {
  return {
    q: Float64Array.from(overlays, ({ q }) => q),
    c0: Float64Array.from(overlays, ({ recovered }) => recovered),
    error: Float64Array.from(overlays, ({ recovered }) => Math.abs(recovered - c0)),
    mismatch: Float64Array.from(overlays, ({ largestMismatch }) => largestMismatch),
  };
}
