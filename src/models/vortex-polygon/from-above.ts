/** The path of a helical polygon's corner round its axis, and its limit as the pitch tends to 1. */
import type { LinesFigure } from "../../contract/figures.ts";
import type { Cache } from "../../contract/solver.ts";
import type { Polygon } from "../../numerics/filament/polygon.ts";
import { tabulate } from "../../numerics/sampling.ts";
import type { Task } from "../../numerics/task.ts";
import { cornerPath } from "../filament/cached-trajectory.ts";
import type { ComplexPath } from "./riemann.ts";

const SAMPLES = 1260;
const TERMS = 400;

/** −(i/r) Σ exp(−i(1 + kM)²t)/(1 + kM)² over all whole k, at the times j/samples of a period. */
export function steepLimit({ l, period }: Polygon, samples: number): ComplexPath {
  const [M, r] = [Math.round((2 * Math.PI) / l), l / 2 / Math.sin(l / 2)];
  const [re, im] = [new Float64Array(samples + 1), new Float64Array(samples + 1)];
  for (let k = -TERMS; k <= TERMS; k++) {
    const frequency = (1 + k * M) ** 2;
    const [cos, sin] = [Math.cos, Math.sin].map((f) => f((frequency * period) / samples));
    for (let j = 0, x = 0, y = -1 / (r * frequency); j <= samples; j++) {
      re[j] += x;
      im[j] += y;
      const next = cos * x + sin * y;
      y = cos * y - sin * x;
      x = next;
    }
  }
  return { re, im };
}

export function* fromAboveFigure(cache: Cache, polygon: Polygon): Task<LinesFigure> {
  const path = yield* cornerPath(cache, polygon, SAMPLES, 0);
  const a = polygon.level;
  const [x, y] = [0, 1].map((axis) => tabulate(SAMPLES + 1, (j) => path[3 * j + axis] / a));
  const limit = steepLimit(polygon, SAMPLES);
  return {
    kind: "lines",
    id: "from-above",
    summary:
      "The corner’s path round the axis over the first period, drawn over the sum that it tends to as the pitch tends to 1.",
    note: "The two meet as the pitch $b$ tends to 1. Here $a = \\sqrt{1 - b^2}$.",
    x: { title: "$X_1/a$" },
    y: { title: "$X_2/a$" },
    equalScales: true,
    traces: [
      { name: "Limit", x: limit.re, y: limit.im, ink: "theory" },
      { name: "Corner", x, y, ink: "companion" },
    ],
  };
}
