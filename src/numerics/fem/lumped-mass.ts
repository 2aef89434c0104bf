import { shareMeasures } from "../mesh/mesh.compiled.ts";
import type { Mesh } from "../mesh/mesh.ts";
import type { ElementSpace } from "./space.ts";

/** The integral of each node's hat: the weights of the trapezoid rule. */
export function nodeWeights(mesh: Mesh): Float64Array {
  const weights = new Float64Array(mesh.boundary.length);
  shareMeasures(mesh, weights);
  return weights;
}

/** The space with a diagonal mass matrix, in the pattern of the consistent one, and that diagonal. */
export function lumped(space: ElementSpace): { space: ElementSpace; diagonal: Float64Array } {
  const { mesh, nodes, pencil } = space;
  const { starts, columns } = pencil.mass;
  const weights = nodeWeights(mesh);
  const diagonal = Float64Array.from(nodes, (node) => weights[node]);
  const values = new Float64Array(columns.length);
  diagonal.forEach((weight, i) => (values[columns.indexOf(i, starts[i])] = weight));
  // Lumping raises a cell's mass, by a factor of at most dimension + 2.
  const bounds = [pencil.bounds[0] / (mesh.dimension + 2), pencil.bounds[1]] as const;
  const mass = { ...pencil.mass, values };
  return { space: { ...space, pencil: { ...pencil, mass, bounds } }, diagonal };
}
