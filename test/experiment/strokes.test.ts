import fc from "fast-check";
import { expect, test } from "vitest";
import { restore, withParams } from "../../src/experiment/restore.ts";
import { fromLink, run, toLink } from "../../src/library.ts";
import { painterOf } from "../../src/numerics/paint.ts";

const line = {
  radius: 0.2,
  value: 2,
  points: [
    [-0.4, 0],
    [0.4, 0],
  ],
};
const painted = (model, strokes, params = {}) => ({ model, params: { strokes, ...params } });

test("a stroke is opaque on its path, half so at its radius, and covers earlier ones", () => {
  const paint = painterOf([line, { radius: 0.1, value: -1, points: [[0.3, 0]] }]);
  const places = [
    [0, 0.1],
    [0, 0.2],
    [-0.6, 0],
    [0, 0.27],
    [0.3, 0],
    [0.4, 0],
    [9, 9],
  ];
  expect(places.map(([x, y]) => paint(x, y, 4))).toBeNear([2, 3, 3, 4, -1, 0.5, 4], {
    absolute: 1e-12,
  });
});

test("on a line a stroke draws a graph, and a path that turns back paints over itself", () => {
  const paint = painterOf([{ radius: 0.1, value: [0, 1, 3], points: [[0], [1], [0.5]] }]);
  expect([0.25, 0.75].map((x) => paint(x, 0, 9))).toBeNear([0.25, 2], { absolute: 1e-12 });
});

test("strokes painted together are those painted one after another", () => {
  const number = fc.integer({ min: -100, max: 100 }).map((k) => k / 100);
  const stroke = fc.record({
    radius: fc.integer({ min: 1, max: 60 }).map((k) => k / 100),
    value: number,
    points: fc.array(fc.tuple(number, number), { minLength: 1, maxLength: 5 }),
  });
  fc.assert(
    fc.property(fc.array(stroke, { maxLength: 6 }), number, number, (strokes, x, y) => {
      const inTurn = strokes.reduce((under, each) => painterOf([each])(x, y, under), 0.3);
      expect(painterOf(strokes)(x, y, 0.3)).toBeNear(inTurn, { absolute: 1e-12 });
    }),
  );
});

test.each(["heat", "allen-cahn"])("a link replays its strokes in %s on any mesh", async (model) => {
  const link = toLink({
    ...painted(model, [line], { u0: "0", T: 1e-9, dt: 1 }),
    probes: [
      [0, 0],
      [0, 0.6],
    ],
  });
  for (const h of [1 / 20, 1 / 31]) {
    const { probes } = await run(withParams(fromLink(link), { h }));
    expect(probes.map(({ u }) => u)).toBeNear([2, 0], { absolute: 0.02 });
  }
});

test("strokes may be JSON text, stay on another shape, and go with the dimension", () => {
  const experiment = restore(painted("heat", JSON.stringify([line])));
  expect(withParams(experiment, { domain: "l-shape" }).params.strokes).toEqual([line]);
  expect(withParams(experiment, { domain: "interval" }).params.strokes).toEqual([]);
});

test.each([
  ["red", /a list of strokes/],
  [[{ ...line, radius: 0 }], /radius of stroke 1 must be a number from/],
  [[{ ...line, colour: 1 }], /colour/],
  [[line, { radius: 1, value: 1 }], /stroke 2 has no "points"/],
  [[{ ...line, value: [1] }], /2 points and 1 values/],
  [[{ ...line, points: [[0]] }], /must be \[x, y\]/],
  [Array(301).fill(line), /301 strokes, and the limit is 300/],
  [[{ ...line, points: Array(5001).fill([0, 0]) }], /5001 points, and the limit is 5000/],
])("bad strokes are refused with the cause: %#", (strokes, message) => {
  expect(() => restore(painted("heat", strokes))).toThrow(message);
});
