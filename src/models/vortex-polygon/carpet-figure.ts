import { tabulate } from "../../numerics/sampling.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import { progress, type Task } from "../../numerics/task.ts";
import type { MapFigure } from "../../contract/figures.ts";
import { exactFilament, gather, type Filament } from "../../numerics/filament/filament.ts";
import type { Polygon } from "../../numerics/filament/polygon.ts";

/** The mean of T₃ over each of `cells` equal parts of the half side, from the rise across it. */
function halfSideMeans({ n, points, tangents, polygon }: Filament, cells: number): Float64Array {
  const height = (edge: number): number => {
    const steps = (edge * n) / cells;
    const i = Math.min(n - 1, Math.floor(steps));
    return points[3 * i + 2] + ((steps - i) * tangents[3 * i + 2] * polygon.l) / (2 * n);
  };
  return tabulate(cells, (k) => ((height(k + 1) - height(k)) * 2 * cells) / polygon.l);
}

/** The same for T₃ less the pitch, over a whole side of a helical polygon. */
function sideMeans(filament: Filament, cells: number): Float64Array {
  const { n, slide, polygon } = filament;
  const X = gather(
    filament,
    "X",
    tabulate(cells + 1, (edge) => 2 * n * (edge / cells - slide / polygon.l)),
  );
  return tabulate(
    cells,
    (k) => ((X[3 * k + 5] - X[3 * k + 2]) * cells) / polygon.l - polygon.pitch,
  );
}

/** Fills a row of four half sides for each time. */
function* weavePlanar(
  polygon: Polygon,
  steps: number,
  cells: number,
  values: Float32Array,
): Task<void> {
  const width = 4 * cells;
  for (let p = 0; 2 * p <= steps; p++) {
    const means = halfSideMeans(yield* exactFilament(polygon, { p, q: steps }), cells);
    // Without pitch, T₃ is odd in time and odd about every corner.
    for (let column = 0; column < width; column++) {
      const k = column % (2 * cells);
      const value = k < cells ? means[k] : -means[2 * cells - 1 - k];
      values[(steps - p) * width + column] = -value;
      values[p * width + column] = value;
    }
    if (p % 32 === 31) yield progress("Weaving the carpet", (2 * p) / steps);
  }
}

function* weaveHelical(
  polygon: Polygon,
  steps: number,
  cells: number,
  values: Float32Array,
): Task<void> {
  const width = 4 * cells;
  for (let p = 0; p <= steps; p++) {
    const means = sideMeans(yield* exactFilament(polygon, { p, q: steps }), 2 * cells);
    for (const side of [0, 1]) values.set(means, p * width + 2 * cells * side);
    if (p % 16 === 15) yield progress("Weaving the carpet", p / steps);
  }
}

/** The axes of a carpet, and its colours for |T₃| up to `reach`. */
export function carpetFrame(reach: number): Pick<MapFigure, "kind" | "id" | "x" | "y" | "colour"> {
  return {
    kind: "map",
    id: "carpet",
    x: { title: "Arc length $s/l$" },
    y: { title: "Time $t/T_f$" },
    colour: { title: "$T_3$", range: [-reach, reach], signed: true },
  };
}

/**
 * T₃ over two sides and one period, at the times k/steps. It is the one component that turning or
 * boosting the polygon leaves alone, so every side looks the same.
 */
export function* carpetFigure(polygon: Polygon, steps: number, cells: number): Task<MapFigure> {
  const width = 4 * cells;
  const values = new Float32Array((steps + 1) * width);
  const isHelical = polygon.pitch > 0;
  yield* (isHelical ? weaveHelical : weavePlanar)(polygon, steps, cells, values);
  const reach = maxAbs(values);
  return {
    ...carpetFrame(reach),
    ...(isHelical && { colour: { ...carpetFrame(reach).colour, title: "$T_3 - b$" } }),
    summary:
      "The vertical component of the tangent over two sides and one period. It is constant at the " +
      "start, the middle and the end, and is piecewise constant at every simple fraction.",
    columns: tabulate(width, (column) => (column + 0.5) / (2 * cells) - 1),
    rows: tabulate(steps + 1, (p) => p / steps),
    values,
  };
}
