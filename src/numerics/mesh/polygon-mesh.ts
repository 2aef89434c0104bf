/**
 * Triangles of size about h in a clean polygon, with no angle below 20° except between the two
 * sides of a sharper corner. The mesh does not depend on the vertex at which the list starts.
 */
import { progress, type Task } from "../task.ts";
import type { Vertex } from "./domain.ts";
import { estimatedUnknowns } from "./mesh-size.ts";
import type { Mesh } from "./mesh.ts";
import { edgeLengths, inUnitBox } from "./polygon.ts";
import { Refinement } from "./refinement.ts";
import { polygonSpacing, sizeAt } from "./spacing.ts";
import { MESHING } from "./structured.ts";
import { NONE } from "./triangulation.ts";

/** Triangles to make between two pauses. */
const BATCH = 8192;

export function* polygonMesh(given: readonly Vertex[], h: number, grading: number): Task<Mesh> {
  const vertices = fromLeftmost(given);
  const { unit, origin, size } = inUnitBox(vertices);
  const spacing = polygonSpacing(unit, h / size, grading);
  const refinement = new Refinement(unit, spacing);
  const { mesh, sides } = refinement;
  yield* divideBoundary(refinement, unit, sizeAt(spacing, 0));

  const onBoundary = mesh.nodeCount;
  const expected = estimatedUnknowns({ shape: "polygon", vertices }, h, grading);
  refinement.start();
  for (let work = 0; ; work += mesh.fresh.length) {
    if (!refinement.step()) {
      if (sides.includes(NONE)) break;
      refinement.force(largestTriangle(refinement));
    }
    if (work > BATCH) {
      work = 0;
      yield progress(MESHING, Math.min(1, (mesh.nodeCount - onBoundary) / expected));
    }
  }

  const points = mesh.points.slice(0, 2 * mesh.nodeCount);
  for (let k = 0; k < points.length; k++) points[k] = origin[k % 2] + size * points[k];
  points.set(vertices.flat());
  const boundary = new Uint8Array(mesh.nodeCount);
  for (let node = 0; node < boundary.length; node++) boundary[node] = sides[node] === NONE ? 0 : 1;
  const cells = new Uint32Array(mesh.corners.subarray(0, 3 * mesh.triangleCount));
  return { dimension: 2, points, cells, boundary };
}

function fromLeftmost(vertices: readonly Vertex[]): Vertex[] {
  const first = vertices.indexOf(
    vertices.reduce((a, b) => ((a[0] - b[0] || a[1] - b[1]) < 0 ? a : b)),
  );
  return [...vertices.slice(first), ...vertices.slice(0, first)];
}

/** Cuts each edge into equal parts, middle first: in order, every cut would redo a whole fan. */
function* divideBoundary(refinement: Refinement, unit: Vertex[], step: number): Task<void> {
  const lengths = edgeLengths(unit);
  let work = 0;
  for (let i = 0; i < unit.length; i++) {
    const [x, y] = unit[i];
    const [toX, toY] = unit[(i + 1) % unit.length];
    const parts = Math.max(1, Math.round(lengths[i] / step));
    const nodes = new Int32Array(parts).fill(i);
    for (let stride = 2 ** Math.floor(Math.log2(parts)); stride >= 1; stride /= 2) {
      for (let k = stride; k < parts; k += 2 * stride) {
        const t = k / parts;
        nodes[k] = refinement.divide(nodes[k - stride], x + t * (toX - x), y + t * (toY - y));
        work += refinement.mesh.fresh.length;
        if (work < BATCH) continue;
        work = 0;
        yield progress(MESHING, 0);
      }
    }
  }
}

function largestTriangle(refinement: Refinement): number {
  let largest = 0;
  for (let t = 1; t < refinement.mesh.triangleCount; t++) {
    if (refinement.area(t) > refinement.area(largest)) largest = t;
  }
  return largest;
}
