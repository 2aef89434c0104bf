/** Spaces, and measurements of stiffness matrices on them, for the tests of both edge forms. */
import { type Space, spaceOf } from "../../../../src/numerics/fem/space.ts";
import type { Stiffness } from "../../../../src/numerics/integral/stiffness.ts";
import { dot } from "../../../../src/numerics/krylov/combinations.ts";
import type { Domain, Vertex } from "../../../../src/numerics/mesh/domain.ts";
import { meshOf } from "../../../../src/numerics/mesh/mesh-domain.ts";
import { finish } from "../../../../src/numerics/task.ts";
import reference from "../../../reference/integral-operator.json";

export function spaceOn(domain: Domain, h: number, grading = 1): Space {
  return finish(spaceOf(finish(meshOf(domain, h, grading))));
}

/** The polygon with these x and y in turn. */
export function polygon(...xy: number[]): Domain {
  const vertices = Array.from({ length: xy.length / 2 }, (_, k): Vertex => [
    xy[2 * k],
    xy[2 * k + 1],
  ]);
  return { shape: "polygon", vertices };
}

export function strip(length: number, width: number): Domain {
  return { shape: "rectangle", from: [0, 0], to: [length, width] };
}

export function image(stiffness: Stiffness, x: Float64Array): Float64Array {
  const out = new Float64Array(x.length).fill(NaN);
  stiffness.apply(x, out);
  return out;
}

export function noise({ nodes }: Space, seed: number): Float64Array {
  return Float64Array.from(nodes, () => (seed = (seed * 48_271) % 2_147_483_647) / 2 ** 30 - 1);
}

export function relativeDistance(got: Float64Array, wanted: Float64Array): number {
  const difference = got.map((value, i) => value - wanted[i]);
  return Math.sqrt(dot(difference, difference) / dot(wanted, wanted));
}

/** The entries between a hat of the unit grid and the hats at the offsets of the reference. */
export function gridEntries(form: (space: Space) => Stiffness, cells: number): number[] {
  const space = spaceOn(strip(cells, cells), 1);
  const side = cells - 1;
  const hat = new Float64Array(side * side);
  const centre = (side + 1) * (cells / 2 - 2);
  hat[centre] = 1;
  const column = image(form(space), hat);
  return reference.stiffness.offsets.map(([x, y]) => column[centre + y * side + x]);
}

/** The solution for f = 1 and its integral, by conjugate gradients scaled with `diagonal`. */
export function torsion(
  { mesh: { points, cells }, nodes }: Space,
  stiffness: Stiffness,
  diagonal: Float64Array,
): { u: Float64Array; integral: number } {
  const areas = new Float64Array(points.length / 2);
  for (let k = 0; k < cells.length; k += 3) {
    const side = (corner: number, axis: number): number =>
      points[2 * cells[k + corner] + axis] - points[2 * cells[k] + axis];
    const area = (side(1, 0) * side(2, 1) - side(1, 1) * side(2, 0)) / 2;
    for (const node of cells.subarray(k, k + 3)) areas[node] += area / 3;
  }
  const load = Float64Array.from(nodes, (node) => areas[node]);
  const [u, direction] = [load.map(() => 0), load.map(() => 0)];
  const residual = load.slice();
  for (let goal = 0, previous = Infinity; ;) {
    const scaled = residual.map((value, i) => value / diagonal[i]);
    const square = dot(residual, scaled);
    goal ||= 1e-14 * square;
    if (!(square > goal)) return { u, integral: dot(load, u) };
    scaled.forEach((value, i) => (direction[i] = value + (square / previous) * direction[i]));
    const response = image(stiffness, direction);
    const length = square / dot(direction, response);
    if (!(length > 0)) throw new Error("The matrix is not positive definite.");
    for (let i = 0; i < u.length; i++) {
      u[i] += length * direction[i];
      residual[i] -= length * response[i];
    }
    previous = square;
  }
}
