/** The mesh of an interval or the disc, scaled to the unit ball and continued by layers of cells. */
import type { Mesh } from "../../mesh/mesh.ts";

export interface ExtendedMesh {
  mesh: Mesh;
  /** The ball's nodes keep their order, and start at this one. */
  first: number;
}

/** Half the length of an interval, or the disc's 1. */
export function radiusOf({ dimension, points }: Mesh): number {
  return dimension === 1 ? (points[points.length - 2] - points[0]) / 2 : 1;
}

function extendedInterval(inner: Mesh, radii: Float64Array): ExtendedMesh {
  const [first, count, radius] = [radii.length, inner.boundary.length, radiusOf(inner)];
  const total = count + 2 * first;
  const points = new Float64Array(2 * total);
  for (let i = 0; i < count; i++)
    points[2 * (first + i)] = (inner.points[2 * i] - inner.points[0]) / radius - 1;
  for (let i = 0; i < first; i++) {
    points[2 * (first - 1 - i)] = -radii[i];
    points[2 * (first + count + i)] = radii[i];
  }
  const cells = new Uint32Array(2 * (total - 1)).map((_, k) => (k + 1) >> 1);
  const boundary = new Uint8Array(total).fill(1).fill(0, 1, total - 1);
  return { mesh: { dimension: 1, points, cells, boundary }, first };
}

/** The disc's last nodes are its rim, counterclockwise. Each layer is a larger copy of them. */
function extendedDisc(inner: Mesh, radii: Float64Array): ExtendedMesh {
  const [count, start] = [inner.boundary.length, inner.boundary.indexOf(1)];
  const rim = count - start;
  const total = count + rim * radii.length;
  const points = new Float64Array(2 * total);
  const cells = new Uint32Array(inner.cells.length + 6 * rim * radii.length);
  points.set(inner.points);
  cells.set(inner.cells);
  for (let layer = 0, node = count, at = inner.cells.length; layer < radii.length; layer++) {
    for (let j = 0; j < rim; j++, node++, at += 6) {
      points[2 * node] = radii[layer] * points[2 * (start + j)];
      points[2 * node + 1] = radii[layer] * points[2 * (start + j) + 1];
      const next = j + 1 < rim ? node + 1 : node - j;
      cells[at] = cells[at + 3] = node - rim;
      cells[at + 1] = node;
      cells[at + 2] = cells[at + 4] = next;
      cells[at + 5] = next - rim;
    }
  }
  const boundary = new Uint8Array(total).fill(1, total - rim);
  return { mesh: { dimension: 2, points, cells, boundary }, first: 0 };
}

export function extendedMesh(inner: Mesh, radii: Float64Array): ExtendedMesh {
  return inner.dimension === 1 ? extendedInterval(inner, radii) : extendedDisc(inner, radii);
}
