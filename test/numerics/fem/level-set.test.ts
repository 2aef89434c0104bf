import { expect, test } from "vitest";
import { zeroLevelSet } from "../../../src/numerics/fem/level-set.ts";
import { meshOf } from "../../../src/numerics/mesh/mesh-domain.ts";
import { tabulate } from "../../../src/numerics/sampling.ts";
import { finish } from "../../../src/numerics/task.ts";

function measured(domain, f) {
  const mesh = finish(meshOf(domain, 0.125, 1));
  const values = tabulate(mesh.boundary.length, (i) =>
    f(mesh.points[2 * i], mesh.points[2 * i + 1]),
  );
  return Object.values(zeroLevelSet(mesh, values));
}

const SQUARE = { shape: "rectangle", from: [0, 0], to: [1, 1] };

test.each([
  ["across cells", (x, y) => y - 0.31 - 0.2 * x, [0.59, 0.41, Math.hypot(1, 0.2)]],
  ["through nodes", (x, y) => y - 0.25 - 0.5 * x, [0.5, 0.5, Math.hypot(1, 0.5)]],
  ["along edges", (x) => x - 0.25, [0.75, 0.25, 1]],
  ["at the rim of a part that is 0", (x) => Math.max(0, x - 0.25), [0.75, 0, 0]],
])("a straight line %s is measured exactly", (_, f, expected) => {
  expect(measured(SQUARE, f)).toBeNear(expected, { absolute: 1e-12 });
});

test("on an interval a change of sign counts once, also at a node", () => {
  const tent = (x) => Math.min(x - 0.25, 0.75 - x + 0.05);
  expect(measured({ shape: "interval", from: 0, to: 1 }, tent)).toBeNear([0.55, 0.45, 2], {
    absolute: 1e-12,
  });
});
