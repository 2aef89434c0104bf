import fc from "fast-check";
import { expect, test } from "vitest";
import { SetupCache } from "../../../src/experiment/setup-cache.ts";
import { run } from "../../../src/library.ts";
import { steepLimit } from "../../../src/models/vortex-polygon/from-above.ts";
import { fitRiemann } from "../../../src/models/vortex-polygon/riemann.ts";
import { evaluate, exactFilament } from "../../../src/numerics/filament/filament.ts";
import { turnInAPeriod } from "../../../src/numerics/filament/helical-walk.ts";
import { measureAngle, measureTurn } from "../../../src/numerics/filament/measure.ts";
import { regularPolygon, turningAngle } from "../../../src/numerics/filament/polygon.ts";
import { cornerAt, helicalPath } from "../../../src/numerics/filament/trajectory.ts";
import { mean } from "../../../src/numerics/statistics.ts";
import { finish } from "../../../src/numerics/task.ts";

const polygon = (M, pitch) => regularPolygon("euclidean", (2 * Math.PI) / M, pitch);
const pointOf = (own, time, s) => evaluate(finish(exactFilament(own, time)), s).X;
const solve = (params) =>
  run({
    model: "vortex-polygon",
    params: { geometry: "euclidean", samples: 60, ...params },
    probes: [[0.7]],
  });

const polygons = fc
  .tuple(fc.integer({ min: 3, max: 200 }), fc.integer({ min: 1, max: 99 }))
  .map(([M, b]) => polygon(M, b / 100));
const times = fc.record({
  p: fc.integer({ min: 0, max: 900 }),
  q: fc.integer({ min: 1, max: 300 }),
});

test("at time 0 the corners lie on their helix", () =>
  fc.assert(
    fc.property(polygons, fc.integer({ min: -9, max: 9 }), (own, k) => {
      const { l, radius, pitch } = own;
      expect(pointOf(own, { p: 0, q: 1 }, k * l)).toBeNear(
        [radius * Math.sin(k * l), -radius * Math.cos(k * l), pitch * k * l],
        { absolute: 1e-10 },
      );
    }),
  ));

test("at any time the sides meet at the angle of theory, the mean height is ct, and the path of s = 0 is on the curve", () =>
  fc.assert(
    fc.property(polygons, times, (own, time) => {
      const filament = finish(exactFilament(own, time));
      const rise = own.speed * own.period * (time.p / time.q);
      expect([measureAngle(filament), filament.closure]).toBeNear(
        [turningAngle(own, filament.n), 0],
        { absolute: 1e-10 },
      );
      // The middle of each straight piece has its mean.
      const middles = Array.from(
        { length: filament.n },
        (_, j) => filament.slide + (own.l * (j + (filament.parity + 1) / 2)) / filament.n,
      );
      expect(mean(middles.map((s) => evaluate(filament, s).X[2] - own.pitch * s))).toBeNear(rise, {
        absolute: 1e-9,
      });
      const [[X1, X2, X3], { y, z }] = [evaluate(filament, 0).X, finish(cornerAt(own, [time]))];
      expect([y[0], z[0]]).toBeNear([-Math.hypot(X1, X2), X3 - rise], { absolute: 1e-10 });
    }),
  ));

test("the trail in a later period is the point s = 0 of each curve", () => {
  const own = polygon(4, 0.8);
  const wanted = Array.from({ length: 13 }, (_, k) => pointOf(own, { p: 84 + k, q: 12 }, 0));
  expect(finish(helicalPath(own, 12, 7))).toBeNear(wanted.flat(), { absolute: 1e-11 });
});

test("a vanishing pitch gives the planar polygon", () =>
  fc.assert(
    fc.property(fc.integer({ min: 3, max: 30 }), times, (M, time) => {
      expect(pointOf(polygon(M, 1e-12), time, 1.1)).toBeNear(pointOf(polygon(M, 0), time, 1.1), {
        absolute: 1e-9,
      });
    }),
  ));

test.each([
  [0.4, 0.1065695514],
  [Math.tan(Math.PI / 6) / Math.tan(Math.PI / 5), 0.20457696079],
])(
  "the pentagon with the pitch %f turns by %f in a period, as in de la Hoz, Kumar and Vega (2020)",
  (pitch, turn) => {
    const own = polygon(5, pitch);
    expect([turnInAPeriod(own), finish(measureTurn(own))]).toBeNear([turn, turn], {
      absolute: 1e-11,
    });
  },
);

test("the path tends to the shifted Riemann function like 1/M², at the scale −M²/2a", () => {
  const fits = [10, 20, 40].map((M) => finish(fitRiemann(new SetupCache(), polygon(M, 0.4), 420)));
  expect(fits[0].error / fits[1].error).toBeNear(4, { absolute: 0.6 });
  expect(fits[2].error).toBeLessThan(0.004);
  expect(fits[2].lambda).toBeNear(-800 / Math.sqrt(1 - 0.16), { relative: 0.003 });
});

test("seen from above, the path tends to its limit like 1 − b²", () => {
  const errors = [0.96, 0.99].map((pitch) => {
    const [own, a] = [polygon(3, pitch), Math.sqrt(1 - pitch ** 2)];
    const [path, { re, im }] = [finish(helicalPath(own, 60, 0)), steepLimit(own, 60)];
    return (
      Math.max(...re.map((x, j) => Math.hypot(path[3 * j] / a - x, path[3 * j + 1] / a - im[j]))) /
      a ** 2
    );
  });
  expect(errors[1]).toBeNear(errors[0], { relative: 0.15 });
  expect(errors[1]).toBeLessThan(1);
});

test("the table of the curve runs from s = 0 to 2π through corners that have slid", async () => {
  const { series, scalars } = await solve({ sides: 5, pitch: 0.4, p: 1, q: 1 });
  const slid = [0, 1, 2, 3, 4].map((k) => scalars.slide + (2 * Math.PI * k) / 5);
  expect(series.curve.s).toBeNear([0, ...slid, 2 * Math.PI], { absolute: 1e-12 });
  expect(series.curve.X3.at(-1) - series.curve.X3[0]).toBeNear(0.8 * Math.PI, { absolute: 1e-12 });
});

test("a pitch has no effect in the hyperbolic plane, and finite differences refuse one", async () => {
  const [flat, pitched] = await Promise.all(
    [0, 0.5].map((pitch) => solve({ geometry: "hyperbolic", pitch })),
  );
  expect([pitched.scalars, pitched.probes]).toEqual([flat.scalars, flat.probes]);
  await expect(solve({ pitch: 0.5, method: "finite-difference" })).rejects.toThrow(
    "take only flat polygons",
  );
});
