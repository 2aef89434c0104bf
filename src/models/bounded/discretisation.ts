/** The mesh and the data on it, each kept under just the parameters that it depends on. */
import { Refusal } from "../../contract/refusal.ts";
import type { Cache } from "../../contract/solver.ts";
import { loadVector } from "../../numerics/fem/load.ts";
import { lumped } from "../../numerics/fem/lumped-mass.ts";
import { project } from "../../numerics/fem/projection.ts";
import { spaceOf, type ElementSpace } from "../../numerics/fem/space.ts";
import { locatorOf, type Locator } from "../../numerics/mesh/locate.ts";
import { meshOf } from "../../numerics/mesh/mesh-domain.ts";
import { MeshTooLarge } from "../../numerics/mesh/mesh-size.ts";
import type { Mesh } from "../../numerics/mesh/mesh.ts";
import { multiply } from "../../numerics/sparse/matrix.ts";
import { progress, ready, type Task } from "../../numerics/task.ts";
import type { TypedField } from "../../simulation/fields.ts";
import type { BoundedParams } from "./declarations.ts";

export interface Discretisation {
  /** Names it in the keys of whatever is built on it. */
  key: string;
  /** The same, for whatever does not depend on the mass matrix. */
  meshKey: string;
  space: ElementSpace;
  locator: Locator;
  /** The mass matrix's, if that is lumped. */
  diagonal?: Float64Array;
}

export function discretise(
  cache: Cache,
  { domain, h, grading }: BoundedParams,
): Task<Discretisation> {
  const key = JSON.stringify([domain, h, grading]);
  return cache.remember(["space", key], function* () {
    let mesh: Mesh;
    try {
      mesh = yield* meshOf(domain, h, grading);
    } catch (error) {
      // The size of a polygon's mesh is only estimated beforehand.
      throw error instanceof MeshTooLarge ? new Refusal(error.message, "h") : error;
    }
    return { key, meshKey: key, space: yield* spaceOf(mesh), locator: locatorOf(mesh) };
  });
}

export function* withLumpedMass(cache: Cache, plain: Discretisation): Task<Discretisation> {
  const key = `${plain.key} lumped`;
  return yield* cache.remember(["space", key], function* () {
    yield progress("Lumping the mass", 0);
    return { ...plain, ...lumped(plain.space), key };
  });
}

/** A typed field at one time. It is refused, with the point, wherever it proves not to be finite. */
export function planeFunction(
  { at, uses }: TypedField,
  name: string,
  space: ElementSpace,
  t = 0,
): (x: number, y: number) => number {
  return (x, y) => {
    const value = at(x, y, t, 0);
    if (Number.isFinite(value)) return value;
    // A removable gap, as sin(r)/r has at 0, takes the value beside it.
    const [near, far] = [1e-9, 1e-8].map((step) =>
      at(x + step * (1 + Math.abs(x)), y + step * (1 + Math.abs(y)), t, 0),
    );
    if (Number.isNaN(value) && Math.abs(near - far) < 1e-6 * (1 + Math.abs(far))) return near;
    const place = Object.entries({
      x,
      ...(space.mesh.dimension === 2 && { y }),
      ...(uses.has("t") && { t }),
    })
      .map(([axis, coordinate]) => `${axis} = ${Number(coordinate.toPrecision(6))}`)
      .join(", ");
    throw new Refusal(
      `"${name}" is not finite at ${place}. Round it off there, as 1/(r + 0.01) does for 1/r.`,
      name,
    );
  };
}

/** The integrals of the field against the hat functions. */
export function* loadOf(
  space: ElementSpace,
  field: TypedField,
  name: string,
  t = 0,
): Task<Float64Array> {
  const f = planeFunction(field, name, space, t);
  const isUniform = !["x", "y", "r"].some((variable) => field.uses.has(variable));
  if (isUniform && f(0, 0) === 0) return new Float64Array(space.nodes.length);
  // Quadrature never visits the nodes, where a pole like that of 1/x is most likely to sit.
  const { points } = space.pencil;
  for (let i = 0; i < points.length; i += 2) f(points[i], points[i + 1]);
  return yield* loadVector(space, f);
}

/** A field at one time, on a mesh. */
export interface Datum {
  key: string;
  load(): Task<Float64Array>;
  /** Its L² projection. */
  projection(): Task<Float64Array>;
}

export function datumOf(
  cache: Cache,
  { key: mesh, space }: Discretisation,
  field: TypedField,
  name: string,
  t = 0,
): Datum {
  const key = `${mesh} ${field.key} ${t}`;
  const load = (): Task<Float64Array> =>
    cache.remember(["load", key], () => loadOf(space, field, name, t));
  const projection = (): Task<Float64Array> =>
    cache.remember(["projection", key], function* () {
      return yield* project(space, yield* load());
    });
  return { key, load, projection };
}

/** A datum that is given by its values at the unknowns. `key` must name them. */
export function datumWith({ space }: Discretisation, key: string, values: Float64Array): Datum {
  const load = new Float64Array(values.length);
  multiply(space.pencil.mass, values, load);
  return { key, load: () => ready(load), projection: () => ready(values) };
}
