/** The mesh and the data on it, each kept under just the parameters that it depends on. */
import { Refusal } from "../../contract/refusal.ts";
import type { Cache } from "../../contract/solver.ts";
import type { Detail } from "../../numerics/fem/detail.ts";
import { integrate, type Load } from "../../numerics/fem/load.ts";
import { lumped } from "../../numerics/fem/lumped-mass.ts";
import type { Medium } from "../../numerics/fem/medium.ts";
import { project } from "../../numerics/fem/projection.ts";
import { valueAtSingularity } from "../../numerics/fem/singularity.ts";
import {
  spaceOf,
  WeakRobin,
  type ElementSpace,
  type PlaneFunction,
} from "../../numerics/fem/space.ts";
import { hashOf } from "../../numerics/hash.ts";
import { cellMeasure, cellWidth } from "../../numerics/mesh/cell-measure.ts";
import { curvedLocator } from "../../numerics/mesh/curved-locator.ts";
import { directMesh, isDirect } from "../../numerics/mesh/direct-mesh.ts";
import type { Locator } from "../../numerics/mesh/locate.ts";
import { MeshTooLarge } from "../../numerics/mesh/mesh-size.ts";
import type { Mesh } from "../../numerics/mesh/mesh.ts";
import { outlineOf } from "../../numerics/mesh/outline.ts";
import { ZERO } from "../../numerics/ranges.ts";
import { multiply } from "../../numerics/sparse/matrix.ts";
import { progress, ready, type Task } from "../../numerics/task.ts";
import type { TypedField } from "../../simulation/fields.ts";
import { onDemand } from "../../simulation/on-demand.ts";
import { isGivenMesh, type BoundedParams } from "./declarations.ts";
import { mediumOf } from "./medium.ts";

export const mesher = onDemand(() => import("../../numerics/mesh/mesh-domain.ts"));

export interface Discretisation {
  /** Names it in the keys of whatever is built on it. */
  key: string;
  /** The same, for whatever depends on the mesh alone. */
  meshKey: string;
  space: ElementSpace;
  locator: Locator;
  medium: Medium;
  /** Whether the cells of a line are all alike. */
  isEven: boolean;
  /** The mass matrix's, if that is lumped. */
  diagonal?: Float64Array;
}

/** A mesh with a longer name goes by its hash. */
const LONGEST_KEY = 2000;

/** With the boundary condition and the conductivity of `params`. `name` must name the mesh. */
export function* discretiseMesh(
  cache: Cache,
  params: BoundedParams,
  name: string,
  make: () => Task<Mesh>,
  isEven = false,
): Task<Discretisation> {
  const meshKey = name.length > LONGEST_KEY ? `${name.length} ${hashOf(name)}` : name;
  const { medium, key: mediumKey } = mediumOf(params);
  const key = meshKey + mediumKey;
  return yield* cache.remember(["space", key], function* () {
    try {
      const { mesh, locator } = yield* cache.remember(["mesh", meshKey], function* () {
        const made = yield* make();
        return { mesh: made, locator: curvedLocator(made, outlineOf(params.domain)) };
      });
      if (medium.robin === Infinity && !mesh.boundary.includes(0))
        throw new Refusal(
          "This mesh has no node inside its boundary, so there is nothing to solve for. Raise “Subdivision” (subdivision) to 3 or more.",
          "subdivision",
        );
      return { key, meshKey, space: yield* spaceOf(mesh, medium), locator, medium, isEven };
    } catch (error) {
      // The size of a polygon's mesh is only estimated beforehand.
      if (error instanceof MeshTooLarge) throw new Refusal(error.message, "h");
      if (!(error instanceof WeakRobin)) throw error;
      throw new Refusal(
        "On this mesh rounding cannot tell so small a “Leak” (robin) from none. Raise it, or set it to 0.",
        "robin",
      );
    }
  });
}

export function discretise(cache: Cache, params: BoundedParams): Task<Discretisation> {
  const { domain, h, grading, subdivision } = params;
  const name = JSON.stringify(isGivenMesh(params) ? [domain, subdivision] : [domain, h, grading]);
  const meshOf = isDirect(domain, grading) ? directMesh : mesher.code.meshOf;
  return discretiseMesh(
    cache,
    params,
    name,
    () => meshOf(domain, h, grading, subdivision),
    grading === 1,
  );
}

export function* withLumpedMass(cache: Cache, plain: Discretisation): Task<Discretisation> {
  const key = `${plain.key} lumped`;
  return yield* cache.remember(["space", key], function* () {
    yield progress("Lumping the mass", 0);
    return { ...plain, ...lumped(plain.space), key };
  });
}

/** The width of a typical cell. */
function typicalWidth({ mesh }: ElementSpace): number {
  return cellWidth(
    mesh.dimension,
    cellMeasure(mesh, (mesh.cells.length / (mesh.dimension + 1)) >> 1),
  );
}

/**
 * A typed field at one time. A removable gap or an integrable singularity takes a value from around it.
 * Wherever else it proves not to be finite, it is refused with that point.
 */
export function planeFunction(field: TypedField, space: ElementSpace, t = 0): PlaneFunction {
  const [{ at }, { uses }] = [field.inSpace(t), field];
  const { dimension } = space.mesh;
  return (x, y) => {
    const value = at(x, y);
    if (Number.isFinite(value)) return value;
    const beside = valueAtSingularity(at, dimension, x, y, typicalWidth(space));
    if (beside !== undefined) return beside;
    throw field.notFiniteAt({ x, ...(dimension === 2 && { y }), ...(uses.has("t") && { t }) });
  };
}

export function variesInSpace({ uses }: TypedField): boolean {
  return ["x", "y", "r"].some((variable) => uses.has(variable));
}

/** Quadrature never visits the nodes, where a pole like that of 1/x is most likely to sit. There `f` throws. */
function checkAtNodes(f: PlaneFunction, points: Float64Array): void {
  for (let i = 0; i < points.length; i += 2) f(points[i], points[i + 1]);
}

/** The integrals of the field against the hat functions, and what of it is finer than they are. */
export function* loadOf(space: ElementSpace, field: TypedField, t = 0): Task<Load> {
  const f = planeFunction(field, space, t);
  if (!variesInSpace(field) && f(0, 0) === 0) {
    const detail = { norm: 0, missed: 0, cell: typicalWidth(space), range: ZERO };
    return { load: new Float64Array(space.nodes.length), detail };
  }
  checkAtNodes(f, space.pencil.points);
  return yield* integrate(space, f, field.inSpace(t));
}

/** A field at one time, on a mesh. */
export interface Datum {
  key: string;
  load(): Task<Float64Array>;
  /** Its L² projection. */
  projection(): Task<Float64Array>;
}

/** One that was typed, and so may have detail that is finer than the mesh. */
export interface TypedDatum extends Datum {
  detail(): Task<Detail>;
}

export function datumOf(
  cache: Cache,
  { key: mesh, space }: Discretisation,
  field: TypedField,
  t = 0,
): TypedDatum {
  const key = `${mesh} ${field.key} ${t}`;
  function* partOf<Part extends keyof Load>(part: Part): Task<Load[Part]> {
    return (yield* cache.remember(["load", key], () => loadOf(space, field, t)))[part];
  }
  const projection = (): Task<Float64Array> =>
    cache.remember(["projection", key], function* () {
      return yield* project(space, yield* partOf("load"));
    });
  return { key, load: () => partOf("load"), detail: () => partOf("detail"), projection };
}

/** A datum that is given by its values at the unknowns. `key` must name them. */
export function datumWith({ space }: Discretisation, key: string, values: Float64Array): Datum {
  const load = new Float64Array(values.length);
  multiply(space.pencil.mass, values, load);
  return { key, load: () => ready(load), projection: () => ready(values) };
}

/** The datum with a further load, which `key` must name. */
export function plusLoad<Given extends Datum>(
  cache: Cache,
  { space }: Discretisation,
  datum: Given,
  key: string,
  more: Float64Array,
): Given {
  const own = `${datum.key} plus ${key}`;
  function* load(): Task<Float64Array> {
    return (yield* datum.load()).map((value, i) => value + more[i]);
  }
  const projection = (): Task<Float64Array> =>
    cache.remember(["projection", own], function* () {
      return yield* project(space, yield* load());
    });
  return { ...datum, key: own, load, projection };
}
