import type { Probe } from "../../contract/figures.ts";
import type { Table } from "../../contract/solver.ts";
import type { Timed } from "../../simulation/simulation.ts";
import { tableOf } from "../../simulation/tables.ts";
import { probeOf, vectorColumns } from "../filament/columns.ts";
import type { Law, Shape, Strand } from "./law.ts";
import type { Row } from "./row.ts";

/** The series "curve" has at least this many steps in a period, and a ring half as many. */
const LISTED = 1024;

/** At corners the tangent converges at no point, so a probe does not give it. */
export function probesOf({ kind }: Law, shape: Shape, places: readonly number[][]): Probe[] {
  return places.map((at) => {
    const { X, T } = shape.pointAt(at[0]);
    return kind === "corners" ? { at, X1: X[0], X2: X[1], X3: X[2] } : probeOf(at, X, T);
  });
}

function columnsOf({ kind }: Law, { s, X, T, curvature, torsion, wave }: Strand): Table {
  const places = { s, ...vectorColumns("X", X), ...vectorColumns("T", T) };
  if (kind === "corners") return places;
  return { ...places, curvature, torsion, ...(wave && { psiRe: wave.re, psiIm: wave.im }) };
}

/** An empty row parts one ring from the next. */
export function curveTable(law: Law, shape: Shape, N: number): Table {
  const parts = shape
    .listed(Math.max(N, law.kind === "rings" ? LISTED / 2 : LISTED))
    .map((strand) => columnsOf(law, strand));
  const joined = (name: string): Float64Array =>
    Float64Array.from(parts.flatMap((part, k) => [...(k > 0 ? [NaN] : []), ...part[name]]));
  return Object.fromEntries(Object.keys(parts[0]).map((name) => [name, joined(name)]));
}

export function historyTable(rows: readonly (Row & Timed)[]): Table {
  const vectors = (name: string, pick: (row: Row) => number[]): Table =>
    vectorColumns(name, Float64Array.from(rows.flatMap(pick)));
  const radii = rows[0].rings.map((_, k) => [
    `radiusOfRing${"ABC"[k]}`,
    Float64Array.from(rows, ({ rings }) => rings[k].radius),
  ]);
  return {
    ...tableOf(rows, ["t"]),
    ...vectors("X", ({ marked }) => marked[0]),
    ...vectors("centre", ({ centre }) => centre),
    ...vectors("impulse", ({ impulse }) => impulse),
    ...vectors("angularImpulse", ({ angularImpulse }) => angularImpulse),
    ...tableOf(rows, ["energy", "length", "N", "steps"]),
    ...Object.fromEntries(radii),
  };
}
