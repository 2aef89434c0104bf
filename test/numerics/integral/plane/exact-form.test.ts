import { expect, test } from "vitest";
import { exactEdgeForm } from "../../../../src/numerics/integral/plane/exact-form.ts";
import { multiply } from "../../../../src/numerics/sparse/matrix.ts";
import { finish } from "../../../../src/numerics/task.ts";
import reference from "../../../reference/integral-operator.json";
import { gridEntries, image, noise, polygon, relativeDistance, spaceOn, strip } from "./forms.ts";

test.each(["0.25", "0.5", "0.75"] as const)("the grid has the reference entries at s = %s", (s) => {
  const entries = gridEntries((space) => finish(exactEdgeForm(space, Number(s))), 8);
  expect(entries).toBeNear(reference.stiffness[s], { absolute: 1e-7 });
});

test.each([
  ["a graded disc", spaceOn({ shape: "disc" }, 1 / 2, 3)],
  ["flat triangles", spaceOn(strip(1, 0.01), 0.1)],
  ["a slit", spaceOn(polygon(0, 0, 1, 0, 1, 0.5, 0.3, 0.501, 1, 0.502, 1, 1, 0, 1), 0.2)],
])("on %s the limits in s are the mass and the ordinary stiffness matrix", (_, space) => {
  const x = noise(space, 12_345);
  const wanted = new Float64Array(x.length);
  multiply(space.pencil.mass, x, wanted);
  expect(relativeDistance(image(finish(exactEdgeForm(space, 1e-9)), x), wanted)).toBeLessThan(1e-5);
  multiply(space.pencil.stiffness, x, wanted);
  const nearOne = finish(exactEdgeForm(space, 1 - 1e-9));
  expect(relativeDistance(image(nearOne, x), wanted)).toBeLessThan(1e-6);
});

test("a matrix of more than a gigabyte is refused with advice", () => {
  const space = spaceOn({ shape: "disc" }, 1 / 64);
  expect(() => finish(exactEdgeForm(space, 0.5))).toThrow(/1 GB.*larger step/);
});
