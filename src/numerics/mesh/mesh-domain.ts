/** The mesh of a domain: structured where the shape allows it, by Delaunay refinement otherwise. */
import type { Task } from "../task.ts";
import type { Domain } from "./domain.ts";
import { estimatedUnknowns, MAX_NODES, MeshTooLarge } from "./mesh-size.ts";
import type { Mesh } from "./mesh.ts";
import { boundsOf, measureOf, outlineOf } from "./outline.ts";
import { polygonMesh } from "./polygon-mesh.ts";
import { cleanPolygon } from "./polygon.ts";
import { cellsAlong } from "./spacing.ts";
import { discMesh, gridMesh, intervalMesh } from "./structured.ts";

/**
 * A side of length 1 has round(1/h) cells and the disc as many rings, with at least one interior
 * node. A `grading` above 1 refines towards the boundary, down to about h^grading. Throws
 * `BadPolygon` or `MeshTooLarge`.
 */
export function* meshOf(domain: Domain, h: number, grading = 1): Task<Mesh> {
  if (!(h > 0)) throw new RangeError(`The mesh step must be positive, not ${h}.`);
  if (!(grading >= 1 && grading <= 3)) {
    throw new RangeError(`The grading must be from 1 to 3, not ${grading}.`);
  }
  const clean =
    domain.shape === "polygon" ? { ...domain, vertices: cleanPolygon(domain.vertices) } : domain;
  if (!(measureOf(clean) > 0)) throw new RangeError("The domain is empty.");
  if (!(estimatedUnknowns(clean, h, grading) <= MAX_NODES)) throw new MeshTooLarge();

  const { x, y } = boundsOf(clean);
  if (clean.shape === "interval") return intervalMesh(x, cellsAlong(x[1] - x[0], h), grading);
  if (clean.shape === "disc") return yield* discMesh(h, grading);
  if (clean.shape === "polygon" || grading > 1) {
    return yield* polygonMesh(outlineOf(clean), h, grading);
  }
  if (clean.shape === "rectangle") {
    return yield* gridMesh(x, y, cellsAlong(x[1] - x[0], h), cellsAlong(y[1] - y[0], h));
  }
  const n = cellsAlong(1, h);
  return yield* gridMesh(x, y, 2 * n, 2 * n, n);
}
