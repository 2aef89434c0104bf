/** The mass of a function on a mesh, and how it is spread. Each integral is exact. */
import { dot, dotOfSizes } from "../krylov/combinations.ts";
import type { Vertex } from "../mesh/domain.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { addMoments } from "./integrals.compiled.ts";
import type { Quadratic } from "./integrals.loops.ts";
import { gaussRule, RADON_RULE } from "./rules.ts";

/** Below this share of ∫|u|, the two signs cancel too far for u to have a centre or a spread. */
const LEAST_MASS = 0.5;

/** The integral of the function against each node's hat. */
export function momentWeights(mesh: Mesh, f: Partial<Quadratic>): Float64Array {
  const weights = new Float64Array(mesh.boundary.length);
  const rule = mesh.dimension === 1 ? gaussRule(3) : RADON_RULE;
  addMoments(mesh, rule, { square: 0, x0: 0, y0: 0, slopeX: 0, slopeY: 0, ...f }, weights);
  return weights;
}

/** ∫fu/∫u, from the weights of 1 and of f. NaN unless u is mostly of one sign. */
export function meanUnder(u: Float64Array, ofOne: Float64Array, ofF: Float64Array): number {
  const mass = dot(ofOne, u);
  return Math.abs(mass) > LEAST_MASS * dotOfSizes(ofOne, u) ? dot(ofF, u) / mass : NaN;
}

export function centreOfMass(mesh: Mesh, ofOne: Float64Array, u: Float64Array): Vertex {
  const coordinate = (f: Partial<Quadratic>): number => meanUnder(u, ofOne, momentWeights(mesh, f));
  return [coordinate({ slopeX: 1 }), coordinate({ slopeY: 1 })];
}
