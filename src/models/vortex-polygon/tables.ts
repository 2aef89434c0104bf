import { tabulate } from "../../numerics/sampling.ts";
import type { Probe } from "../../contract/figures.ts";
import type { Table } from "../../contract/solver.ts";
import { probeOf, vectorColumns } from "../filament/columns.ts";
import { evaluate, gather, type Filament } from "../../numerics/filament/filament.ts";
import { cornerSteps, strideFor, type Span } from "./outline.ts";
import type { Polygon } from "../../numerics/filament/polygon.ts";
import type { RiemannFit } from "./riemann.ts";

const MOST_ROWS = 100_000;

export function probe(filament: Filament, at: number[]): Probe {
  const { X, T } = evaluate(filament, at[0]);
  return probeOf(at, X, T);
}

/** The corners of the curve, each with the tangent of the side that begins there. */
export function curveTable(filament: Filament, span: Span): { table: Table; stride: number } {
  const stride = strideFor(filament, span, MOST_ROWS);
  const steps = cornerSteps(filament, span, stride);
  const table: Table = {
    s: Float64Array.from(
      steps,
      (i) => filament.slide + (i * filament.polygon.l) / (2 * filament.n),
    ),
    ...vectorColumns("X", gather(filament, "X", steps)),
    ...vectorColumns("T", gather(filament, "T", steps)),
  };
  return { table, stride };
}

/** The corner over the first period, beside Riemann's function. */
export function trajectoryTable({ period, speed, pitch }: Polygon, fit: RiemannFit): Table {
  const { y, z } = fit.trajectory;
  const t = tabulate(y.length, (k) => (period * k) / (y.length - 1));
  return {
    t,
    ...(pitch > 0 ? { radius: y.map((value) => -value) } : { X2: y }),
    X3: z.map((value, k) => value + speed * t[k]),
    riemannRe: fit.phi.re,
    riemannIm: fit.phi.im,
    residual: fit.residual,
  };
}
