/** Meshes that follow a pattern: the interval, grids of cut squares, and the disc's rings. */
import { linspace } from "../sampling.ts";
import { progress, type Task } from "../task.ts";
import { MAX_NODES, MeshTooLarge } from "./mesh-size.ts";
import { fillGrid } from "./mesh.compiled.ts";
import type { Mesh } from "./mesh.ts";
import type { DiscRing } from "./spacing.ts";

export const MESHING = "Building the mesh";

type Range = readonly [number, number];

/** Nodes at sign(t)(1 − (1 − |t|)^grading) for evenly spaced t in [−1, 1], mapped to the range. */
export function intervalMesh([from, to]: Range, count: number, grading: number): Mesh {
  return segmentsBetween(
    Array.from({ length: count + 1 }, (_, i) => {
      const inset = ((to - from) / 2) * ((2 * Math.min(i, count - i)) / count) ** grading;
      return 2 * i <= count ? from + inset : to - inset;
    }),
  );
}

/** The mesh of a line with these ascending nodes. */
export function segmentsBetween(x: readonly number[]): Mesh {
  const count = x.length - 1;
  const points = new Float64Array(2 * (count + 1));
  const cells = new Uint32Array(2 * count);
  const boundary = new Uint8Array(count + 1);
  boundary[0] = boundary[count] = 1;
  x.forEach((value, i) => (points[2 * i] = value));
  for (let i = 0; i < count; i++) {
    if (!(points[2 * i] < points[2 * i + 2])) {
      throw new Error(
        "Two nodes of the mesh coincide in rounding. Take a larger step or less grading.",
      );
    }
    cells[2 * i] = i;
    cells[2 * i + 1] = i + 1;
  }
  return { dimension: 1, points, cells, boundary };
}

/**
 * `columns` by `rows` rectangles, each cut from lower left to upper right, less a block of `notch`
 * by `notch` of them in the upper right corner. Nodes are numbered row by row.
 */
export function* gridMesh(
  x: Range,
  y: Range,
  columns: number,
  rows: number,
  notch = 0,
): Task<Mesh> {
  const count = (columns + 1) * (rows + 1) - notch * notch;
  if (count > MAX_NODES) throw new MeshTooLarge();
  yield progress(MESHING, 0);
  const mesh = {
    dimension: 2 as const,
    points: new Float64Array(2 * count),
    cells: new Uint32Array(6 * (columns * rows - notch * notch)),
    boundary: new Uint8Array(count),
  };
  fillGrid(linspace(...x, columns + 1), linspace(...y, rows + 1), notch, mesh);
  return mesh;
}

/** The centre is node 0. Each ring starts on the positive x axis and is zipped to the one inside. */
export function* discMesh(rings: DiscRing[]): Task<Mesh> {
  const total = rings.reduce((sum, ring) => sum + ring.count, 1);
  if (total > MAX_NODES) throw new MeshTooLarge();
  const rim = rings[rings.length - 1].count;
  const points = new Float64Array(2 * total);
  const cells = new Uint32Array(3 * (2 * total - rim - 2));
  let at = 0;
  let inner = 0;
  let innerCount = 1;
  for (const { radius, count } of rings) {
    const outer = inner + innerCount;
    for (let j = 0; j < count; j++) {
      points[2 * (outer + j)] = radius * Math.cos((2 * Math.PI * j) / count);
      points[2 * (outer + j) + 1] = radius * Math.sin((2 * Math.PI * j) / count);
    }
    const innerEdges = inner === 0 ? 0 : innerCount;
    for (let i = 0, j = 0; i < innerEdges || j < count;) {
      cells[at++] = inner + (i % innerCount);
      cells[at++] = outer + (j % count);
      // Taking the edge whose middle comes first takes the shorter diagonal.
      const outerFirst = (2 * j + 1) * innerEdges <= (2 * i + 1) * count;
      cells[at++] = j < count && outerFirst ? outer + (++j % count) : inner + (++i % innerCount);
    }
    inner = outer;
    innerCount = count;
    if (count > 256) yield progress(MESHING, inner / total);
  }
  return { dimension: 2, points, cells, boundary: new Uint8Array(total).fill(1, total - rim) };
}
