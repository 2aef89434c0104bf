/** What is said of a quadrature's error on the spectrum. */
import { geomspace } from "../../numerics/sampling.ts";
import type { LinesFigure } from "../../contract/figures.ts";
import { plainNumber } from "../../contract/number-text.ts";

const FLOOR = 1e-17;

/** A quadrature's error on the spectrum against its number of nodes, with the present one marked. */
export function quadratureFigure(nodes: number, errorOf: (nodes: number) => number): LinesFigure {
  const counts = Float64Array.from(
    new Set(geomspace(4, Math.min(2000, Math.max(64, 2 * nodes)), 14).map(Math.round)),
  );
  const shown = (count: number): number => Math.max(FLOOR, errorOf(count));
  return {
    kind: "lines",
    id: "quadrature",
    summary: `The quadrature's largest error over the spectrum, against its number of nodes. With ${nodes} it is ${plainNumber(shown(nodes), 2)}.`,
    x: { title: "Quadrature nodes" },
    y: { title: "Error", log: true },
    traces: [
      { x: counts, y: counts.map(shown), ink: "error", style: "both" },
      {
        x: Float64Array.of(nodes),
        y: Float64Array.of(shown(nodes)),
        ink: "companion",
        style: "points",
      },
    ],
  };
}

export function quadratureWarnings(error: number): string[] {
  return error > 1e-3
    ? [
        `The quadrature's error is ${plainNumber(error, 1)} of the datum. Raise its nodes, or use the default method.`,
      ]
    : [];
}
