/** How boundary values g enter: the solution is a function that carries them, plus one that is 0 on the boundary. */
import { Refusal } from "../../contract/refusal.ts";
import type { Cache } from "../../contract/solver.ts";
import { assembledSpace, onUnknowns, toNodal } from "../../numerics/fem/space.ts";
import { GrowsTooFast } from "../../numerics/integral/exterior/far-away.ts";
import { outlineOf } from "../../numerics/mesh/outline.ts";
import { tabulate } from "../../numerics/sampling.ts";
import { multiply, type SparseMatrix } from "../../numerics/sparse/matrix.ts";
import { ready, type Task } from "../../numerics/task.ts";
import type { TypedField } from "../../simulation/fields.ts";
import { hasBoundaryValues } from "./conditions.ts";
import { isIntegral, type BoundedParams } from "./declarations.ts";
import { planeFunction, type Discretisation } from "./discretisation.ts";
import { exteriorCode } from "./exterior-code.ts";
import type { Exterior } from "./exterior-display.ts";
import { factorAt } from "./laplacian.ts";
import { operatorOf } from "./operator.ts";
import { hasExterior } from "./probes.ts";

export interface Lifting {
  /** At all the nodes. */
  nodal: Float64Array;
  /** What the operator adds to the load of the rest. */
  load: Float64Array;
}

/** The mesh on whose unknowns a solution is measured. With boundary values those are all the nodes. */
export function measuredOn(
  cache: Cache,
  mesh: Discretisation,
  params: BoundedParams,
): Task<Discretisation> {
  if (!hasBoundaryValues(params)) return ready(mesh);
  const key = `${mesh.key} all nodes`;
  return cache.remember(["space", key], function* () {
    const space = yield* assembledSpace(mesh.space.mesh, { ...mesh.medium, robin: 0 });
    return { ...mesh, key, space };
  });
}

/** A matrix of all the nodes times their values, in the rows of the unknowns. */
export function rowsOfUnknowns(
  { space }: Discretisation,
  matrix: SparseMatrix,
  nodal: Float64Array,
): Float64Array {
  const product = new Float64Array(nodal.length);
  multiply(matrix, nodal, product);
  return onUnknowns(space, product);
}

/** The spectral operator acts on u less the harmonic function with the values g. */
function* harmonic(
  cache: Cache,
  mesh: Discretisation,
  params: BoundedParams,
  g: TypedField,
  t: number,
): Task<Lifting> {
  const { space } = mesh;
  const { points, boundary } = space.mesh;
  const at = planeFunction(g, space, t);
  const nodal = tabulate(boundary.length, (i) =>
    boundary[i] ? at(points[2 * i], points[2 * i + 1]) : 0,
  );
  const { stiffness } = (yield* measuredOn(cache, mesh, params)).space.pencil;
  const inside = rowsOfUnknowns(mesh, stiffness, nodal).map((value) => -value);
  (yield* factorAt(cache, mesh, 0)).solve(inside, inside);
  return { nodal: toNodal(space, inside, nodal), load: new Float64Array(inside.length) };
}

function* exterior(
  cache: Cache,
  mesh: Discretisation,
  params: BoundedParams,
  g: TypedField,
  t: number,
): Task<Lifting> {
  const { s, domain } = params;
  const ofOnes = new Float64Array(mesh.space.nodes.length);
  (yield* operatorOf(cache, mesh, params).stiffness())(
    new Float64Array(ofOnes.length).fill(1),
    ofOnes,
  );
  const values = { at: planeFunction(g, mesh.space, t), unchecked: g.inSpace(t).at };
  try {
    return yield* exteriorCode.code.exteriorLoad(mesh, outlineOf(domain), s, ofOnes, values);
  } catch (error) {
    if (!(error instanceof GrowsTooFast)) throw error;
    const rate = error.power < Infinity ? `like r^${Number(error.power.toFixed(2))}` : "very fast";
    throw new Refusal(
      `${g.title} grows ${rate} far away. The integral operator feels the whole exterior, and has a solution only if g grows more slowly than r^(2s), with 0.02 to spare. Raise s, or let g level off.`,
      g.name,
    );
  }
}

/** One for a moment of a g that depends on t is not kept. */
export function liftingOf(
  cache: Cache,
  mesh: Discretisation,
  params: BoundedParams,
  g: TypedField,
  t = 0,
): Task<Lifting> {
  const make = (): Task<Lifting> =>
    (isIntegral(params) ? exterior : harmonic)(cache, mesh, params, g, t);
  if (g.uses.has("t")) return make();
  return cache.remember(["lifting", mesh.key, g.key, isIntegral(params) ? params.s : 1], make);
}

/** g as the values of u outside the domain, if the operator feels them. */
export function exteriorOf(
  { space }: Discretisation,
  params: BoundedParams,
  g: TypedField,
): Exterior | undefined {
  return hasExterior(params) ? (t) => planeFunction(g, space, t) : undefined;
}
