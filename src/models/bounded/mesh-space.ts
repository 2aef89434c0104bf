import type { Cache } from "../../contract/solver.ts";
import { nodalGradient } from "../../numerics/fem/gradient.ts";
import { nodeWeights } from "../../numerics/fem/lumped-mass.ts";
import { onUnknowns, toNodal } from "../../numerics/fem/space.ts";
import { addMultiple, dot } from "../../numerics/krylov/combinations.ts";
import { tabulate } from "../../numerics/sampling.ts";
import type { Space } from "../../numerics/space.ts";
import type { BoundedParams } from "./declarations.ts";
import type { Discretisation } from "./discretisation.ts";
import type { DomainOperator } from "./domain-operator.ts";
import { operatorOf } from "./operator.ts";

/** A bounded domain, with its unknowns as the points. A field is 0 on the boundary and beyond it. */
export function meshSpace(cache: Cache, mesh: Discretisation, params: BoundedParams): Space {
  const { space: elements, locator } = mesh;
  const { points, mass, bounds } = elements.pencil;
  const [x, y] = [0, 1].map((axis) => tabulate(mass.size, (i) => points[2 * i + axis]));
  const operator = (s: number): DomainOperator => operatorOf(cache, mesh, { ...params, s });
  return {
    points: { x, y, r: x.map((value, i) => Math.hypot(value, y[i])) },
    mass,
    *laplacian(s) {
      const [apply, image] = [yield* operator(s).product(), new Float64Array(mass.size)];
      return {
        spectralRadius: bounds[1] ** s,
        addTo(out, weight, u) {
          apply(u, image);
          addMultiple(out, weight, image);
        },
      };
    },
    resolvent: (s) => operator(s).resolvent,
    gradient: (u) =>
      nodalGradient(elements.mesh, toNodal(elements, u)).map((slope) =>
        onUnknowns(elements, slope),
      ),
    integral: (u) => dot(nodeWeights(elements.mesh), toNodal(elements, u)),
    interpolant(u) {
      const values = toNodal(elements, u);
      return (point) => locator.valueAt(values, point[0], point[1] ?? 0);
    },
  };
}
