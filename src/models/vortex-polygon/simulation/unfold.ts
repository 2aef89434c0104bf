/** From the nodes that are stepped to any others, by the symmetries of the polygon. */
import type { Polygon } from "../../../numerics/filament/polygon.ts";
import { sizeOf, type NodeRange, type Plan } from "./plan.ts";

export type Field = "X" | "T";

/** Mirroring in s = 0 negates the first coordinate of a point, and the other two of a tangent. */
const MIRROR_SIGN = { X: -1, T: 1 };

/**
 * The field of an endless polygon with m nodes a side, as consecutive triples. `half` holds it at
 * the nodes 0…m/2, and the rest follows from the mirror rule and F(s + l) = R(l) F(s).
 */
export function unfoldPeriodic(
  { l, space }: Polygon,
  m: number,
  field: Field,
  half: Float64Array,
  nodes: NodeRange,
  values: Float64Array = new Float64Array(3 * sizeOf(nodes)),
): Float64Array {
  const sign = MIRROR_SIGN[field];
  const { stride = 1 } = nodes;
  for (let j = nodes.from, k = 0; j <= nodes.to;) {
    const corner = Math.floor((j + ((m - 1) >> 1)) / m);
    const c = space.cs(corner * l);
    const s = space.sn(corner * l);
    const signedS = space.sigma * s;
    const centre = corner * m;
    for (const last = Math.min(nodes.to, centre + (m >> 1)); j <= last; j += stride, k += 3) {
      const local = (j - centre) | 0;
      const at = 3 * Math.abs(local);
      const across = local < 0 ? -sign : 1;
      const x = (local < 0 ? sign : 1) * half[at];
      const y = across * half[at + 1];
      values[k] = c * x + signedS * y;
      values[k + 1] = s * x + c * y;
      values[k + 2] = across * half[at + 2];
    }
  }
  return values;
}

/** The field at these nodes, from its values at those that are stepped. */
export function unfold(
  { polygon, isFixed, m, ds, mirror, stepped }: Plan,
  field: Field,
  known: Float64Array,
  nodes: NodeRange,
  values: Float64Array = new Float64Array(3 * sizeOf(nodes)),
): Float64Array {
  if (!isFixed) return unfoldPeriodic(polygon, m, field, known, nodes, values);
  const sign = MIRROR_SIGN[field];
  const { stride = 1 } = nodes;
  const c = Math.cosh(mirror * ds);
  const s = Math.sinh(mirror * ds);
  let j = nodes.from;
  let k = 0;
  for (; j < stepped.from && j <= nodes.to; j += stride, k += 3) {
    const at = 3 * (mirror - j - stepped.from);
    values[k] = sign * (c * known[at] - s * known[at + 1]);
    values[k + 1] = sign * (s * known[at] - c * known[at + 1]);
    values[k + 2] = -sign * known[at + 2];
  }
  if (stride === 1 && j <= nodes.to) {
    values.set(known.subarray(3 * (j - stepped.from), 3 * (nodes.to + 1 - stepped.from)), k);
    return values;
  }
  for (; j <= nodes.to; j += stride, k += 3) {
    const at = 3 * (j - stepped.from);
    values[k] = known[at];
    values[k + 1] = known[at + 1];
    values[k + 2] = known[at + 2];
  }
  return values;
}
