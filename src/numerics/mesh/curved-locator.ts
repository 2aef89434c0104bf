import { locatorOf, type Locator } from "./locate.ts";
import { boundaryRings } from "./mesh-edges.ts";
import type { Mesh } from "./mesh.ts";
import { isWithinCurves, type Outline } from "./outline.ts";
import { chainOf, nearestAmong, nearestShare } from "./polygon.ts";

/** A locator for which a point between the mesh and a curved boundary has the value at the mesh's nearest point, and not 0. */
export function curvedLocator(mesh: Mesh, { curves }: Outline): Locator {
  const plain = locatorOf(mesh);
  if (curves.length === 0) return plain;
  const chain = chainOf(boundaryRings(mesh));
  const edges = [...chain.vertices.keys()];
  return {
    weightsAt: (x: number, y: number) => plain.weightsAt(x, y),
    valueAt(nodal: Float64Array, x: number, y: number): number {
      const value = plain.valueAt(nodal, x, y);
      if (value !== 0 || !isWithinCurves(curves, x, y) || plain.weightsAt(x, y)) return value;
      const edge = nearestAmong(chain, edges, x, y);
      const [a, b] = [chain.vertices[edge], chain.vertices[chain.next[edge]]];
      const t = nearestShare(x, y, a, b);
      return plain.valueAt(nodal, a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]));
    },
  };
}
