/**
 * The integral operator on an interval or the disc by Lei (2018), chapter V, for 0 < s < 1:
 *
 *     K = Σⱼ wⱼ R Mⱼ (μⱼMⱼ + Aⱼ)⁻¹ Aⱼ Rᵀ,   where λˢ ≈ Σⱼ wⱼ λ / (μⱼ + λ) is the sinc rule.
 *
 * Mⱼ and Aⱼ belong to a larger ball, which grows as the shift μⱼ falls, and Rᵀ extends by zero. The
 * rows of RMⱼ keep their entries at the domain's boundary, without which K would not be symmetric.
 * They and AⱼRᵀ see only the domain's own cells, so they are the same for every j.
 */
import { spaceOf, type ElementSpace } from "../../fem/space.ts";
import { addMultiple } from "../../krylov/combinations.ts";
import { cholesky } from "../../sparse/cholesky.ts";
import { dissectionOrder } from "../../sparse/dissection.ts";
import { multiply, type Pencil } from "../../sparse/matrix.ts";
import { panelsOf } from "../../sparse/panels.ts";
import type { Factor } from "../../sparse/shifted-solver.ts";
import { sincRule } from "../../spectral/sinc.ts";
import type { Bounds } from "../../spectral/spectrum.ts";
import { asPart, progress, type Task } from "../../task.ts";
import { extendedMesh, radiusOf } from "./extended-mesh.ts";
import { layerRadii, type Exterior } from "./exterior.ts";

/**
 * The spectrum of the whole space reaches down to 0, but a function on the unit ball has only a share
 * of about λ^(d/2) below λ. The rule covers it from here, by dimension, and well beyond. Empirical.
 */
const LOWEST = [1e-6, 1];

/** The unit ball with the exterior that serves every shift from 1 up. It does not depend on s. */
export interface Surroundings {
  inner: ElementSpace;
  exterior: Exterior;
  pencil: Pencil;
  /** Where each of the domain's unknowns is among the pencil's. */
  places: Int32Array;
  /** What the sinc rule has to cover. */
  bounds: Bounds;
}

export function* surroundingsOf(inner: ElementSpace, exterior: Exterior): Task<Surroundings> {
  const { mesh, first } = extendedMesh(inner.mesh, layerRadii(exterior, 1));
  const { pencil, nodes } = yield* spaceOf(mesh);
  const places = inner.nodes.map((node) => first + node - nodes[0]);
  return {
    inner,
    exterior,
    pencil,
    places,
    bounds: [LOWEST[mesh.dimension - 1], pencil.bounds[1]],
  };
}

interface Term {
  shift: number;
  weight: number;
  factor: Factor;
}

export class SincForm {
  private readonly surroundings: Surroundings;
  private readonly terms: Term[];
  private readonly work: Float64Array[];

  constructor(surroundings: Surroundings, terms: Term[]) {
    this.surroundings = surroundings;
    this.terms = terms;
    this.work = [0, 1, 2, 3, 4].map(() => new Float64Array(surroundings.pencil.mass.size));
  }

  /** out = Kx, with a pause after each solve. */
  *apply(x: Float64Array, out: Float64Array): Task<void> {
    const { pencil, places } = this.surroundings;
    const [extended, byMass, byStiffness, term, sum] = this.work;
    for (let i = 0; i < x.length; i++) extended[places[i]] = x[i];
    multiply(pencil.mass, extended, byMass);
    multiply(pencil.stiffness, extended, byStiffness);
    sum.fill(0);
    for (const [j, { shift, weight, factor }] of this.terms.entries()) {
      // λ/(μ + λ) = 1 − μ/(μ + λ), and for a small μ only the second is safe from rounding.
      const isSmall = shift < 1;
      factor.solve(isSmall ? byMass : byStiffness, term);
      addMultiple(sum, isSmall ? -weight * shift : weight, term);
      if (isSmall) addMultiple(sum, weight, extended);
      yield progress("Solving at the sinc nodes", (j + 1) / this.terms.length);
    }
    multiply(pencil.mass, sum, term);
    for (let i = 0; i < x.length; i++) out[i] = term[places[i]];
  }
}

/** It holds a sparse factor for each of the rule's `nodes`. */
export function* sincForm(surroundings: Surroundings, s: number, nodes: number): Task<SincForm> {
  if (!(s > 0 && s < 1)) throw new RangeError(`The sinc form needs 0 < s < 1, not ${s}.`);
  const { inner, exterior, pencil, bounds } = surroundings;
  const { shifts, weights } = sincRule(1 - s, nodes, bounds);
  const scale = radiusOf(inner.mesh) ** (inner.mesh.dimension - 2 * s);
  // All the meshes have the same cells, so one order of elimination serves.
  const panels = yield* panelsOf(pencil.mass, yield* dissectionOrder(pencil));

  function* factorAt(shift: number): Task<Factor> {
    if (shift >= 1) return yield* cholesky(pencil, panels, shift, 1);
    const wider = yield* spaceOf(extendedMesh(inner.mesh, layerRadii(exterior, shift)).mesh);
    return yield* cholesky(wider.pencil, panels, shift, 1);
  }

  const terms: Term[] = [];
  for (const [j, shift] of shifts.entries()) {
    const factor = yield* asPart("Factoring at the sinc nodes", j, nodes, factorAt(shift));
    terms.push({ shift, weight: scale * weights[j], factor });
  }
  return new SincForm(surroundings, terms);
}
