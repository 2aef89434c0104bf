import { expect, test } from "vitest";
import { SetupCache } from "../../../src/experiment/setup-cache.ts";
import { run } from "../../../src/library.ts";
import { measureCornerStrength } from "../../../src/numerics/filament/measure.ts";
import { regularPolygon } from "../../../src/numerics/filament/polygon.ts";
import { fitRiemann } from "../../../src/models/vortex-polygon/riemann.ts";
import { fitLine, maxAbs } from "../../../src/numerics/statistics.ts";
import { finish } from "../../../src/numerics/task.ts";
import { computed } from "../../reference/vortex-polygon.json";

const solve = ({ geometry, l, M, p, q }, probes = []) =>
  run({ model: "vortex-polygon", params: { geometry, l, sides: M, p, q, samples: 12 }, probes });

const cache = new SetupCache();
const sideLike = (M) => 2 * Math.acosh(1 / Math.cos(Math.PI / M));
const fitFor = (M) => finish(fitRiemann(cache, regularPolygon("hyperbolic", sideLike(M)), 7560));

test.each(computed.constants.rows)("the constants for $geometry l=$l M=$M", async (row) => {
  const { scalars } = await solve(row);
  for (const name of ["c0", "speed", "period"]) {
    expect(scalars[name]).toBeNear(row[name], computed.constants.tolerance);
  }
});

test.each(computed.polygons.rows)("the $geometry polygon l=$l M=$M at $p/$q", async (row) => {
  const { vectors_absolute: absolute, angle_and_speed_relative: relative } =
    computed.polygons.tolerance;
  const l = row.l ?? (2 * Math.PI) / row.M;
  const { scalars, probes } = await solve(row, [[0], [row.s_over_l * l]]);
  const [corner, along] = probes;
  expect(scalars.sidesPerSide).toBe(row.sides_per_side);
  expect([scalars.angle, scalars.speed]).toBeNear([row.angle, row.speed], { relative });
  expect([corner.X1, corner.X2, corner.X3]).toBeNear(row.corner, { absolute });
  expect([corner.T1, corner.T2, corner.T3]).toBeNear(row.T_first, { absolute });
  expect([along.X1, along.X2, along.X3]).toBeNear(row.X_at_s, { absolute });
  expect([along.T1, along.T2, along.T3]).toBeNear(row.T_at_s, { absolute });
});

test.each(computed.riemann_fit.rows)("the fit to Riemann's function at l=$l", async (row) => {
  const { scalars, series } = await run({
    model: "vortex-polygon",
    params: { l: sideLike(row.Me) },
  });
  const { residual, riemannRe, riemannIm } = series.trajectory;
  const relativeError = maxAbs(residual.map((r, k) => r / Math.hypot(riemannRe[k], riemannIm[k])));
  expect([scalars.riemannScale, scalars.riemannError, relativeError]).toBeNear(
    [row.lambda, row.max_abs_error, row.max_rel_error],
    computed.riemann_fit.tolerance,
  );
});

test.each(computed.figure_8.rows)("Figure 8: ln|λ| against ln l from M=$Me_from", (row) => {
  const sides = Array.from({ length: row.Me_to - row.Me_from + 1 }, (_, i) => row.Me_from + i);
  const { slope, intercept } = fitLine(
    sides.map((M) => Math.log(sideLike(M))),
    sides.map((M) => Math.log(-fitFor(M).lambda)),
  );
  expect([slope, intercept]).toBeNear([row.slope, row.intercept], computed.figure_8.tolerance);
});

test("Table 3: the curvature at the corner recovers c₀", () => {
  const polygon = regularPolygon("hyperbolic", 0.6);
  const errors = computed.table_3.rows.map(({ q }) =>
    Math.abs(polygon.c0 - finish(measureCornerStrength(polygon, q))),
  );
  const recomputed = computed.table_3.rows.map((row) => row.error);
  expect(errors).toBeNear(recomputed, computed.table_3.tolerance);
});
