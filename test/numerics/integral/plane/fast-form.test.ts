import fc from "fast-check";
import { expect, test } from "vitest";
import { massNorm, type Space, spaceOf } from "../../../../src/numerics/fem/space.ts";
import { exactEdgeForm } from "../../../../src/numerics/integral/plane/exact-form.ts";
import { fastEdgeForm } from "../../../../src/numerics/integral/plane/fast-form.ts";
import { edgeGeometry } from "../../../../src/numerics/integral/plane/geometry.ts";
import { edgeKernel } from "../../../../src/numerics/integral/plane/kernel.ts";
import { nearMatrix } from "../../../../src/numerics/integral/plane/near-matrix.ts";
import type { Stiffness } from "../../../../src/numerics/integral/stiffness.ts";
import { dot } from "../../../../src/numerics/krylov/combinations.ts";
import { multiply } from "../../../../src/numerics/sparse/matrix.ts";
import { finish } from "../../../../src/numerics/task.ts";
import { printedIn } from "../../../published/printed.ts";
import reference from "../../../reference/integral-operator.json";
import {
  gridEntries,
  image,
  noise,
  polygon,
  relativeDistance,
  spaceOn,
  strip,
  torsion,
} from "./forms.ts";

function fastForm(space: Space, s: number): Stiffness {
  return finish(fastEdgeForm(finish(edgeGeometry(space)), s));
}

const DISC = { shape: "disc" } as const;
const SPACES = {
  "a disc": spaceOn(DISC, 1 / 8),
  "a graded disc": spaceOn(DISC, 1 / 3, 3),
  "an L-shape": spaceOn({ shape: "l-shape" }, 1 / 8),
  "a graded triangle": spaceOn(polygon(0, 0, 1, 0, 0.3, 0.8), 0.09, 2),
  "a polygon with a tiny side": spaceOn(polygon(0, 0, 1, 0, 1, 1, 1e-5, 1, 0, 1 - 1e-5), 0.08),
  "a long strip": spaceOn(strip(100, 1), 1),
  "a thin chevron": spaceOn(polygon(0, 0, 1, 1, 2, 0, 2, 0.07, 1, 1.07, 0, 0.07), 0.1),
  "flat triangles": spaceOn(strip(1, 0.002), 0.1),
  "a single unknown": spaceOn(DISC, 1),
};

test.each(["0.25", "0.5", "0.75"] as const)("the grid has the reference entries at s = %s", (s) => {
  const entries = gridEntries((space) => fastForm(space, Number(s)), 16);
  expect(entries).toBeNear(reference.stiffness[s], { absolute: 1e-3 });
});

test.each(Object.entries(SPACES))("on %s it solves like the exact form", (_, space) => {
  const size = space.nodes.length;
  const geometry = finish(edgeGeometry(space));
  for (const s of [0.005, 0.5, 0.95]) {
    const exact = finish(exactEdgeForm(space, s));
    const fast = finish(fastEdgeForm(geometry, s));
    const diagonal = Float64Array.from(space.nodes, (_, i) => exact.entries[i * size + i]);
    const [got, wanted] = [fast, exact].map((form) => torsion(space, form, diagonal));
    const error = got.u.map((value, i) => value - wanted.u[i]);
    expect(massNorm(space, error) / massNorm(space, wanted.u)).toBeLessThan(s < 0.5 ? 1e-3 : 2e-4);
    expect(got.integral).toBeNear(wanted.integral, { relative: 1e-4 });

    // Scaled so that the smallest hats count as much as the largest.
    const scaled = (x: Float64Array): Float64Array => x.map((v, i) => v / Math.sqrt(diagonal[i]));
    const rough = scaled(noise(space, 12_345));
    const distance = relativeDistance(scaled(image(fast, rough)), scaled(image(exact, rough)));
    expect(distance).toBeLessThan(5e-3);
  }
});

test("the disc has the energy error of the thesis's Table 3.4", () => {
  const space = spaceOn(DISC, 1 / 27);
  const ones = new Float64Array(space.nodes.length).fill(1);
  const { integral } = torsion(space, fastForm(space, 0.5), ones);
  const [[, energyError]] = printedIn("thesis/3.4");
  expect(Math.sqrt(4 / 3 - integral)).toBeNear(energyError, { relative: 0.01 });
});

const spaces = fc.constantFrom(...Object.keys(SPACES)).map((name) => name as keyof typeof SPACES);
const orders = fc.integer({ min: 5, max: 999 }).map((thousandths) => thousandths / 1000);
const seeds = fc.integer({ min: 1e4, max: 1e9 });

test("it is symmetric and positive", () => {
  const property = fc.property(spaces, orders, seeds, (name, s, seed) => {
    const form = fastForm(SPACES[name], s);
    const [x, y] = [seed, 2 * seed + 1].map((start) => noise(SPACES[name], start));
    const [kx, ky] = [image(form, x), image(form, y)];
    expect(Math.min(dot(x, kx), dot(y, ky))).toBeGreaterThan(0);
    const absolute = 1e-9 * Math.sqrt(dot(x, kx) * dot(y, ky));
    expect(dot(y, kx)).toBeNear(dot(x, ky), { absolute });
  });
  fc.assert(property, { numRuns: 16 });
});

test("it ignores turns and shifts of the mesh, and scales as length^(2 − 2s)", () => {
  const motions = fc.record({
    angle: fc.double({ min: 0, max: 7, noNaN: true }),
    shift: fc.integer({ min: -1e4, max: 1e4 }),
    scale: fc.integer({ min: -30, max: 30 }).map((exponent) => 10 ** exponent),
  });
  const property = fc.property(spaces, orders, motions, (name, s, { angle, shift, scale }) => {
    const { mesh } = SPACES[name];
    const points = mesh.points.map((value, k) => {
      const other = (k % 2 ? 1 : -1) * mesh.points[k ^ 1];
      return scale * (shift + Math.cos(angle) * value + Math.sin(angle) * other);
    });
    const moved = finish(spaceOf({ ...mesh, points }));
    const x = noise(moved, 12_345);
    const wanted = image(fastForm(SPACES[name], s), x).map((value) => value * scale ** (2 - 2 * s));
    expect(relativeDistance(image(fastForm(moved, s), x), wanted)).toBeLessThan(3e-3);
  });
  fc.assert(property, { numRuns: 12 });
});

test("it tends to the ordinary stiffness matrix as s tends to 1", () => {
  const property = fc.property(spaces, fc.integer({ min: 5, max: 9 }), (name, digits) => {
    const space = SPACES[name];
    const x = noise(space, 12_345);
    const wanted = new Float64Array(x.length);
    multiply(space.pencil.stiffness, x, wanted);
    const got = image(fastForm(space, 1 - 10 ** -digits), x);
    expect(relativeDistance(got, wanted)).toBeLessThan(1e-3);
  });
  fc.assert(property, { numRuns: 10 });
});

test.each([
  ["a uniform disc", DISC, 1 / 30, 1],
  ["a disc of grading 2", DISC, 1 / 12, 2],
  ["a disc of grading 3", DISC, 1 / 6, 3],
  ["a thin diagonal strip", polygon(0, 0, 1, 1, 1, 1.004, 0, 0.004), 0.1, 1],
])("on %s an unknown has few near entries and grid nodes", (_, domain, h, grading) => {
  const space = spaceOn(domain, h, grading);
  const geometry = finish(edgeGeometry(space));
  const factors = new Float64Array(geometry.levels.count).fill(1);
  const near = finish(nearMatrix(geometry, edgeKernel(0.5), factors));
  expect(near.values.length / space.nodes.length).toBeLessThan(70);
  expect(geometry.grids.nodes / space.nodes.length).toBeLessThan(30);
});

test("triangles too flat for double precision are refused with advice", () => {
  expect(() => fastForm(spaceOn(strip(1, 1e-7), 0.1), 0.5)).toThrow(/too flat.*smaller step/);
});
