import { geomspace, linspace } from "../../numerics/sampling.ts";
import { asPart, type Task } from "../../numerics/task.ts";
import type { LinesFigure } from "../../contract/figures.ts";
import { plainNumber } from "../../contract/number-text.ts";
import type { Cache } from "../../contract/solver.ts";
import { PAPER_SAMPLES, SIDE_LIMITS, SIDES_LIMITS } from "./parameters.ts";
import type { Geometry } from "../../numerics/filament/space.ts";
import { regularPolygon, type Polygon } from "../../numerics/filament/polygon.ts";
import { fitRiemann, type RiemannFit } from "./riemann.ts";

export function trajectoryFigure({ fitted, phi, a, lambda, muRe, muIm }: RiemannFit): LinesFigure {
  const isClosed = a === 1;
  return {
    kind: "lines",
    id: "trajectory",
    summary:
      "The corner’s path over one period, less its steady rise and scaled, drawn over Riemann’s " +
      `function in the complex plane. Both are ${isClosed ? "closed " : ""}curves with loops at every scale.`,
    note: isClosed
      ? undefined
      : "The first period, seen from the side. The pitch shifts the frequencies of $φ$.",
    x: { title: "Real part" },
    y: { title: "Imaginary part" },
    equalScales: true,
    refines: true,
    markMap: { scale: lambda, offset: [muRe, muIm] },
    traces: [
      {
        name: isClosed ? "Riemann’s $φ$" : "Riemann-like $φ$",
        x: phi.re,
        y: phi.im,
        ink: "theory",
      },
      { name: "Corner, $λz + μ$", x: fitted.re, y: fitted.im, ink: "companion" },
    ],
  };
}

export function residualFigure({ residual, error }: RiemannFit): LinesFigure {
  return {
    kind: "lines",
    id: "residual",
    summary: `The distance between the two paths over a period. Its largest is ${plainNumber(error, 3)}.`,
    x: { title: "Time $t/T_f$", range: [0, 1] },
    y: { title: "$|φ - λz - μ|$", range: [0, 1.05 * error] },
    traces: [{ name: "Residual", x: linspace(0, 1, residual.length), y: residual, ink: "error" }],
  };
}

export interface ResidualsBySide {
  l: Float64Array;
  error: Float64Array;
}

/** The largest residual of the fit over the whole range of side lengths of a geometry. */
export function* residualsBySide(cache: Cache, geometry: Geometry): Task<ResidualsBySide> {
  const l =
    geometry === "hyperbolic"
      ? geomspace(...SIDE_LIMITS, 10)
      : geomspace(SIDES_LIMITS[1], SIDES_LIMITS[0], 10).map((M) => (2 * Math.PI) / Math.round(M));
  const error = new Float64Array(l.length);
  for (let i = 0; i < l.length; i++) {
    const fit = fitRiemann(cache, regularPolygon(geometry, l[i]), PAPER_SAMPLES);
    error[i] = (yield* asPart("Fitting other side lengths", i, l.length, fit)).error;
  }
  return { l, error };
}

export function residualBySideFigure(
  { l, error }: ResidualsBySide,
  polygon: Polygon,
  fit: RiemannFit,
): LinesFigure {
  const last = l.length - 1;
  const anchor = l.length - 3;
  const ends = Float64Array.of(l[0], l[last]);
  return {
    kind: "lines",
    id: "residual-by-side",
    summary:
      `The largest residual against the side length, on log axes: from ${plainNumber(error[last], 2)} ` +
      `at ${plainNumber(l[last], 2)} to ${plainNumber(error[0], 2)} at ${plainNumber(l[0], 2)}.`,
    note: "It falls like $l^2$ until it meets the error of cutting $φ$ at 2048 terms, about $1/2048$.",
    x: { title: "Side length $l$", log: true },
    y: { title: "Largest residual", log: true },
    traces: [
      {
        name: "Slope 2",
        x: ends,
        y: ends.map((x) => error[anchor] * (x / l[anchor]) ** 2),
        ink: "theory",
      },
      { name: "Other polygons", x: l, y: error, ink: "error", style: "both" },
      {
        name: "This one",
        x: Float64Array.of(polygon.l),
        y: Float64Array.of(fit.error),
        ink: "companion",
        style: "points",
      },
    ],
  };
}
