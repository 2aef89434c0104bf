/** A model is computed at a few of very many places, and interpolated between them. */
import { bisectRight } from "d3-array";

/** About `count` of these ascending places, with both ends. They are close where the places are, and never far apart. */
export function nodesAmong(places: readonly number[], count: number): number[] {
  const last = places.length - 1;
  if (last < count) return [...places];
  const cellOf = (i: number): number =>
    Math.floor((count / 2) * (i / last + (places[i] - places[0]) / (places[last] - places[0])));
  return places.filter((_, i) => i === 0 || i === last || cellOf(i) > cellOf(i - 1));
}

/** By the cubic through the four nearest nodes. At a node it gives that node's value. */
export function interpolated(
  nodes: readonly number[],
  values: Float64Array,
  places: readonly number[],
): Float64Array {
  const width = Math.min(4, nodes.length);
  return Float64Array.from(places, (place) => {
    const after = bisectRight(nodes, place);
    if (nodes[after - 1] === place) return values[after - 1];
    const first = Math.max(0, Math.min(nodes.length - width, after - 2));
    let sum = 0;
    for (let i = first; i < first + width; i++) {
      let term = values[i];
      for (let j = first; j < first + width; j++)
        if (j !== i) term *= (place - nodes[j]) / (nodes[i] - nodes[j]);
      sum += term;
    }
    return sum;
  });
}
