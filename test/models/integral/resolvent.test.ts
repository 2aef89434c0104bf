/** Solves that start from earlier ones, over runs long enough for rounding errors to build up. */
import { expect, test } from "vitest";
import { integral, INTERVAL } from "./cases.ts";

test.each([
  { s: 0.7, beta: 0.5, dt: 0.3, u0: "0.6 sin(pi x)", T: 12 },
  { s: 0.7, beta: 1, dt: 0.05, u0: "0.6 sin(pi x)", T: 12 },
  { s: 0.58, beta: 0.21, dt: 0.02, u0: "1", eps2: 0.05, T: 12 },
  { s: 0.7, beta: 0.32, dt: 0.05, u0: "1", eps2: 0.05, T: 30 },
])("a long implicit run reaches its end, and keeps its symmetry: %o", async (params) => {
  const { scalars, series } = await integral("allen-cahn", {
    domain: INTERVAL,
    h: 1 / 32,
    method: "implicit",
    ...params,
  });
  expect(scalars.time).toBe(params.T);
  const sizes = series.nodes.u.map(Math.abs);
  expect(sizes).toBeNear(sizes.toReversed(), { absolute: 1e-8 });
});
