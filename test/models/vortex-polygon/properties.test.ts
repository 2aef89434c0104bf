import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, exactFilament, gather } from "../../../src/numerics/filament/filament.ts";
import { measureAngle, measureSpeed } from "../../../src/numerics/filament/measure.ts";
import { regularPolygon, turningAngle } from "../../../src/numerics/filament/polygon.ts";
import { riemannAt, riemannOnGrid } from "../../../src/models/vortex-polygon/riemann.ts";
import { cornerTrajectory } from "../../../src/numerics/filament/trajectory.ts";
import { reduce } from "../../../src/numerics/fraction.ts";
import { fitLine, mean } from "../../../src/numerics/statistics.ts";
import { finish } from "../../../src/numerics/task.ts";

const polygons = fc.oneof(
  fc.integer({ min: 10, max: 3000 }).map((l) => regularPolygon("hyperbolic", l / 1000)),
  fc.integer({ min: 3, max: 200 }).map((M) => regularPolygon("euclidean", (2 * Math.PI) / M)),
);
const times = fc.record({ p: fc.nat(900), q: fc.integer({ min: 1, max: 300 }) });
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const triples = (flat) => range(0, flat.length / 3 - 1).map((i) => flat.slice(3 * i, 3 * i + 3));
const square = ({ space }, [x, y, z]) => x * x - space.sigma * (y * y + z * z);
const at = (polygon, time) => finish(exactFilament(polygon, time));

function forAny(check) {
  fc.assert(fc.property(polygons, times, (polygon, time) => void check(at(polygon, time), time)));
}

test("every tangent is a unit vector", () => {
  forAny((filament) => {
    const { polygon, n } = filament;
    const squares = triples(gather(filament, "T", range(-2 * n, 2 * n))).map((T) =>
      square(polygon, T),
    );
    expect(squares).toBeNear(
      squares.map(() => 1),
      { absolute: 1e-10 },
    );
  });
});

test("the sides are equal, and each runs along its tangent, also where the half sides meet", () => {
  forAny((filament) => {
    const { polygon, n, parity } = filament;
    const corners = range(-n, n).map((j) => 2 * j + parity);
    const X = triples(gather(filament, "X", corners));
    const T = gather(filament, "T", corners.slice(0, -1));
    const sides = X.slice(1).flatMap((end, j) =>
      [...end].map((x, i) => (x - X[j][i]) * (n / polygon.l)),
    );
    expect(sides).toBeNear(T, { absolute: 1e-9 });
  });
});

test("the turn is the same at every corner, and none between corners", () => {
  forAny((filament) => {
    const { polygon, n, parity } = filament;
    const T = triples(gather(filament, "T", range(-1, 2 * n)));
    const cosines = T.slice(1).map(
      (b, i) => T[i][0] * b[0] - polygon.space.sigma * (T[i][1] * b[1] + T[i][2] * b[2]),
    );
    const cosine = 2 * polygon.space.cs(polygon.l / 2) ** (2 / n) - 1;
    expect(cosines).toBeNear(
      cosines.map((_, i) => (i % 2 === parity ? cosine : 1)),
      { absolute: 1e-9 },
    );
    expect(measureAngle(filament)).toBeNear(turningAngle(polygon, n), { relative: 1e-10 });
  });
});

test("the curve is its own mirror image, and a side on is the curve turned by l", () => {
  fc.assert(
    fc.property(polygons, times, fc.integer({ min: -1e6, max: 1e6 }), (polygon, time, k) => {
      const { l, space } = polygon;
      const filament = at(polygon, time);
      const s = (l * (k + Math.SQRT1_2)) / 1e6;
      const [here, mirrored, next] = [s, -s, s + l].map((x) => evaluate(filament, x));
      const [c, d] = [space.cs(l), space.sn(l)];
      const turned = ([x, y, z]) => [c * x + space.sigma * d * y, d * x + c * y, z];
      const tolerance = { absolute: 1e-10 };
      expect(mirrored.X).toBeNear([-here.X[0], here.X[1], here.X[2]], tolerance);
      expect(mirrored.T).toBeNear([here.T[0], -here.T[1], -here.T[2]], tolerance);
      expect(next.X).toBeNear(turned(here.X), tolerance);
      expect(next.T).toBeNear(turned(here.T), tolerance);
    }),
  );
});

test("the mean height is ct, and a period later the curve has only risen", () => {
  forAny((filament, { p, q }) => {
    const { polygon, n, points } = filament;
    const rise = polygon.speed * polygon.period;
    const heights = triples(gather(filament, "X", range(0, 2 * n - 1))).map((X) => X[2]);
    expect(mean(heights)).toBeNear((rise * p) / q, { absolute: 1e-13, relative: 1e-12 });
    const risen = points.map((x, i) => (i % 3 === 2 ? x + rise : x));
    expect(at(polygon, { p: p + q, q }).points).toBeNear(risen, { absolute: 1e-11 });
  });
});

test("the phases are those of the Gauss sums, summed directly", () => {
  fc.assert(
    fc.property(polygons, times, (polygon, time) => {
      const { p, q } = reduce(time);
      const filament = at(polygon, time);
      fc.pre(filament.n >= 3);
      const gauss = (m) => {
        const phases = range(0, q - 1).map((k) => (2 * Math.PI * ((m * k - p * k * k) % q)) / q);
        return Math.atan2(mean(phases.map(Math.sin)), mean(phases.map(Math.cos)));
      };
      // The twist between the turns at two corners shows in the volume of three tangents.
      const { parity, n } = filament;
      const [a, b, c] = triples(
        gather(
          filament,
          "T",
          [1, 3, 5].map((i) => i + parity),
        ),
      );
      const volume = [0, 1, 2].reduce(
        (sum, i) =>
          sum + a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3]),
        0,
      );
      const [first, second] = [1, 2].map((j) => gauss(q % 2 === 1 ? j : 2 * j + parity));
      const twist = volume / polygon.space.sn(turningAngle(polygon, n)) ** 2;
      expect(twist).toBeNear(Math.sin(second - first), { absolute: 1e-7 });
    }),
  );
});

test("the trajectory, half of it by time reversal, is the corner of each polygon", () => {
  fc.assert(
    fc.property(polygons, fc.integer({ min: 12, max: 90 }), (polygon, q) => {
      const { y, z } = finish(cornerTrajectory(polygon, q));
      const corners = range(0, q).map((p) => at(polygon, { p, q }).points);
      const rise = (polygon.speed * polygon.period) / q;
      expect(y).toBeNear(
        corners.map((X) => X[1]),
        { absolute: 1e-12 },
      );
      expect(z).toBeNear(
        corners.map((X, p) => X[2] - rise * p),
        { absolute: 1e-12 },
      );
    }),
    { numRuns: 30 },
  );
});

test.each([
  ["hyperbolic", 1.7],
  ["euclidean", (2 * Math.PI) / 5],
])("the speed measured on the %s curve tends to c like 1/q", (geometry, l) => {
  const polygon = regularPolygon(geometry, l);
  const q = [1002, 4002, 16002];
  const errors = q.map((each) => Math.abs(finish(measureSpeed(polygon, each)) - polygon.speed));
  expect(fitLine(q.map(Math.log), errors.map(Math.log)).slope).toBeCloseTo(-1, 2);
  expect(errors[2]).toBeLessThan(2e-5);
});

test("Riemann's function has its closed forms, and both ways of summing it agree", () => {
  const grid = finish(riemannOnGrid(60));
  const single = finish(riemannAt(range(0, 60).map((p) => ({ p, q: 60 }))));
  expect(single.re).toBeNear(grid.re, { absolute: 1e-12 });
  expect(single.im).toBeNear(grid.im, { absolute: 1e-12 });
  // The terms beyond 2048 sum to 1/2048.5 at t = 0, and alternate at t = 1/2.
  expect(grid.re[0]).toBeNear(-(Math.PI ** 2) / 6 + 1 / 2048.5, { absolute: 1e-10 });
  expect(grid.re[30]).toBeNear(Math.PI ** 2 / 12, { absolute: 2e-7 });
});
