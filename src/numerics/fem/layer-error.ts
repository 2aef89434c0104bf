/**
 * Errors against a solution that behaves like distanceˢ at the boundary. Most of the error lies in
 * the last cells, where a Gauss rule would miss much of it, so there the points crowd to the edges.
 */
import type { Mesh } from "../mesh/mesh.ts";
import { maxAbs } from "../statistics.ts";
import { progress, type Task } from "../task.ts";
import { overCell, type Integrand } from "./cell-integral.ts";
import { gaussRule, RADON_RULE, type Rule } from "./rules.ts";
import { interpolate, toNodal, type PlaneFunction, type ElementSpace } from "./space.ts";

const BATCH = 1024;

/** Gauss points moved by the quintic smoothstep, which tames a power at either end. */
function crowdedRule(count: number): Rule {
  const rule = gaussRule(count);
  for (let q = 0; q < rule.length; q += 3) {
    const t = rule[q];
    rule[q] = t ** 3 * (10 - 15 * t + 6 * t * t);
    rule[q + 2] *= 30 * (t * (1 - t)) ** 2;
  }
  return rule;
}

/** A segment's rule in both directions, with one side of the square collapsed to a corner. */
function collapsedRule(line: Rule): Rule {
  const rule: number[] = [];
  for (let p = 0; p < line.length; p += 3) {
    for (let q = 0; q < line.length; q += 3) {
      const far = line[p];
      rule.push(far * (1 - line[q]), far * line[q], 2 * far * line[p + 2] * line[q + 2]);
    }
  }
  return Float64Array.from(rule);
}

/** Over the slivers between the unit circle and the mesh's chords, where the mesh has 0. */
function overSlivers({ points, boundary }: Mesh, f: Integrand): number {
  const angles: number[] = [];
  boundary.forEach(
    (is, node) => is && angles.push(Math.atan2(points[2 * node + 1], points[2 * node])),
  );
  angles.sort((a, b) => a - b);
  const [along, across] = [gaussRule(4), crowdedRule(6)];
  let sum = 0;
  for (const [k, from] of angles.entries()) {
    const span = (angles[k + 1] ?? angles[0] + 2 * Math.PI) - from;
    for (let p = 0; p < along.length; p += 3) {
      const angle = from + span * along[p];
      const depth = 1 - Math.cos(span / 2) / Math.cos(span * (along[p] - 0.5));
      for (let q = 0; q < across.length; q += 3) {
        const r = 1 - depth * across[q];
        const weight = span * along[p + 2] * depth * across[q + 2] * r;
        sum += weight * f(r * Math.cos(angle), r * Math.sin(angle), 0);
      }
    }
  }
  return sum;
}

/** The integral of f(x, y, u(x, y)) over the mesh, or over the whole unit disc if it stands for that. */
export function* layerIntegral(
  space: ElementSpace,
  isDisc: boolean,
  u: Float64Array,
  f: Integrand,
): Task<number> {
  const { mesh } = space;
  const { dimension, cells, boundary } = mesh;
  const nodal = toNodal(space, u);
  const [inner, outer] =
    dimension === 1
      ? [gaussRule(6), crowdedRule(24)]
      : [RADON_RULE, collapsedRule(crowdedRule(10))];
  const count = cells.length / (dimension + 1);
  let sum = isDisc ? overSlivers(mesh, f) : 0;
  for (let cell = 0; cell < count; cell++) {
    const first = (dimension + 1) * cell;
    const touches =
      boundary[cells[first]] | boundary[cells[first + 1]] | boundary[cells[first + dimension]];
    sum += overCell(mesh, cell, nodal, f, touches ? outer : inner);
    if (cell % BATCH === BATCH - 1) yield progress("Measuring the error", cell / count);
  }
  return sum;
}

export function* layerDistance(
  space: ElementSpace,
  isDisc: boolean,
  u: Float64Array,
  exact: PlaneFunction,
): Task<number> {
  const unit = Math.max(maxAbs(u), maxAbs(interpolate(space, exact))) || 1;
  const square: Integrand = (x, y, value) => ((value - exact(x, y)) / unit) ** 2;
  return unit * Math.sqrt(yield* layerIntegral(space, isDisc, u, square));
}
