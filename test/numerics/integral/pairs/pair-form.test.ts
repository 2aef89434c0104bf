import fc from "fast-check";
import { expect, test } from "vitest";
import { gradedForm } from "../../../../src/numerics/integral/line/graded-form.ts";
import { pairForm } from "../../../../src/numerics/integral/pairs/pair-form.ts";
import { PowerTable } from "../../../../src/numerics/integral/pairs/power-table.ts";
import { exactEdgeForm } from "../../../../src/numerics/integral/plane/exact-form.ts";
import { finish } from "../../../../src/numerics/task.ts";
import reference from "../../../reference/integral-operator.json";
import { gridEntries, image, noise, polygon, spaceOn, strip } from "../plane/forms.ts";

const between = (min, max) =>
  fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);

/** The largest difference of an entry, against the diagonal. */
function entryError(space, s, { entries: wanted }) {
  const size = space.nodes.length;
  const root = (i) => Math.sqrt(wanted[i * (size + 1)]);
  return finish(pairForm(space, s)).entries.reduce(
    (most, entry, k) =>
      Math.max(most, Math.abs(entry - wanted[k]) / (root(k % size) * root(Math.floor(k / size)))),
    0,
  );
}

test.each([0.25, 0.5, 0.75])("has the reference entries of the unit grid at s = %d", (s) => {
  const entries = gridEntries((space) => finish(pairForm(space, s)), 8);
  const wanted = reference.stiffness[s];
  expect(entries).toBeNear(wanted, { absolute: 5e-5 * wanted[0] });
});

test.each([
  ["a graded disc", { shape: "disc" }, 0.34, 2],
  ["the L-shape", { shape: "l-shape" }, 0.25, 1],
  ["cells ten times as long as wide", strip(1, 0.02), 0.1, 1],
  ["a spike", polygon(0, 0, 1, 0, 1, 0.48, 3, 0.5, 1, 0.52, 1, 1, 0, 1), 0.2, 1],
  ["a slit", polygon(0, 0, 1, 0, 1, 0.499, 0.3, 0.5, 1, 0.501, 1, 1, 0, 1), 0.2, 1],
  [
    "a tiny square far from the origin",
    { shape: "rectangle", from: [9, 9], to: [9.00001, 9.00001] },
    2e-6,
    1,
  ],
])("is the exact edge form on %s, at both ends of s and between", (_, domain, h, grading) => {
  const space = spaceOn(domain, h, grading);
  for (const s of [0.005, 0.6, 0.999])
    expect(entryError(space, s, finish(exactEdgeForm(space, s)))).toBeLessThan(5e-5);
});

test("is the exact edge form on any star-shaped polygon", () => {
  const radii = fc.array(between(0.4, 1), { minLength: 4, maxLength: 8 });
  fc.assert(
    fc.property(radii, between(0.005, 0.995), (lengths, s) => {
      const turn = (2 * Math.PI) / lengths.length;
      const xy = lengths.flatMap((r, k) => [r * Math.cos(k * turn), r * Math.sin(k * turn)]);
      const space = spaceOn(polygon(...xy), 0.25);
      expect(entryError(space, s, finish(exactEdgeForm(space, s)))).toBeLessThan(5e-5);
    }),
    { numRuns: 8 },
  );
});

test("is the closed form on any graded interval", () => {
  fc.assert(
    fc.property(between(-5, 5), between(1, 3), between(0.005, 0.995), (power, grading, s) => {
      const to = 10 ** power;
      const space = spaceOn({ shape: "interval", from: 0, to }, to / 41, grading);
      const x = space.mesh.points.filter((_, k) => k % 2 === 0);
      expect(entryError(space, s, finish(gradedForm(x, s)))).toBeLessThan(5e-5);
    }),
    { numRuns: 30 },
  );
});

test("tends to the mass matrix at s = 0 and to the Laplacian's at s = 1", () => {
  const space = spaceOn({ shape: "disc" }, 0.25);
  const x = noise(space, 7);
  for (const [s, { starts, columns, values }] of [
    [1e-9, space.pencil.mass],
    [1 - 1e-9, space.pencil.stiffness],
  ]) {
    const wanted = x.map((_, i) =>
      values
        .subarray(starts[i], starts[i + 1])
        .reduce((sum, v, k) => sum + v * x[columns[starts[i] + k]], 0),
    );
    expect(image(finish(pairForm(space, s)), x)).toBeNear(wanted, { absolute: 5e-5 * values[0] });
  }
});

test("the table of a power is good to 1e-6 over its whole range", () => {
  fc.assert(
    fc.property(between(-2, -0.5), between(-37, 38), (power, decade) => {
      const x = 10 ** decade;
      expect(new PowerTable(power).at(x)).toBeNear(x ** power, { relative: 1e-6 });
    }),
  );
});
