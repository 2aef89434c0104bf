/** Moving, turning or rescaling a curve, or changing how it is parametrised, changes the motion only as it should. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { solve, T, X } from "./curves.ts";

const between = (from, to) =>
  fc.noBias(fc.integer({ min: 0, max: 1000 })).map((k) => from + ((to - from) * k) / 1000);
const PLACES = [0, 1.3, 4, -2.2, 11];
const END = 0.3;

/** A wavy ring, or with a rise a wavy helix, as formulas in `u`. */
const curves = fc
  .record({
    a: between(0, 0.2),
    b: between(-0.3, 0.3),
    m: fc.integer({ min: 1, max: 3 }),
    rise: fc.constantFrom(0, 0, 0.4),
  })
  .map(({ a, b, m, rise }) => (u) => [
    `(1+${a}cos(${m}${u}))cos(${u})`,
    `1.2sin(${u})`,
    `${b}sin(${m + 1}${u}+1)+${rise}${u}`,
  ]);

const motions = fc
  .record({
    angles: fc.tuple(between(0, 6), between(0, 3), between(0, 6)),
    shift: fc.tuple(between(-50, 50), between(-5, 5), between(0, 1)),
    scale: between(-3, 3).map((k) => 10 ** (k / 2)),
  })
  .map(({ angles, shift, scale }) => {
    const turn = (v) =>
      angles.reduce(
        ([x, y, z], angle) => [
          Math.sin(angle) * x + Math.cos(angle) * y,
          z,
          Math.cos(angle) * x - Math.sin(angle) * y,
        ],
        v,
      );
    return { turn, shift, scale, move: (v) => turn(v).map((x, i) => scale * x + shift[i]) };
  });

const ofPoints = ([X1, X2, X3], end = END, places = PLACES) =>
  solve({ X1, X2, X3, T: end }, places);

test("a curve that is turned, shifted and scaled by λ moves alike, with time scaled by λ²", () =>
  fc.assert(
    fc.asyncProperty(curves, motions, async (curve, { turn, shift, scale, move }) => {
      const formulas = curve("(theta)");
      const columns = [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ].map(turn);
      const moved = shift.map(
        (at, i) =>
          `${at}${formulas.map((own, k) => `+(${scale * columns[k][i]})*(${own})`).join("")}`,
      );
      const first = await ofPoints(formulas);
      const second = await ofPoints(
        moved,
        END * scale ** 2,
        PLACES.map((s) => scale * s),
      );
      expect(second.probes.flatMap(X)).toBeNear(first.probes.map(X).flatMap(move), {
        absolute: 2e-6 * scale,
      });
      expect(second.probes.flatMap(T)).toBeNear(first.probes.map(T).flatMap(turn), {
        absolute: 2e-6,
      });
      expect(scale * second.scalars.energy).toBeNear(first.scalars.energy, { relative: 1e-7 });
    }),
    { numRuns: 6 },
  ));

test("the pace at which θ runs along the curve changes nothing, even if it is not periodic", () =>
  fc.assert(
    fc.asyncProperty(curves, between(-0.9, 0.9), fc.boolean(), async (curve, c, isPeriodic) => {
      const pace = isPeriodic ? `(theta+(${c})sin(theta))` : `(theta+(${c})theta(1-theta/(2pi)))`;
      const [first, second] = [await ofPoints(curve("(theta)")), await ofPoints(curve(pace))];
      expect(second.probes.flatMap(X)).toBeNear(first.probes.flatMap(X), { absolute: 1e-6 });
    }),
    { numRuns: 6 },
  ));

test("starting elsewhere on the curve only shifts s, and going round it backwards reverses time", () =>
  fc.assert(
    fc.asyncProperty(curves, async (curve) => {
      const mirrored = ([x, y, z]) => [x, y, `-(${z})`];
      const first = await ofPoints(curve("(theta)"));
      const { length } = first.scalars;
      const next = await ofPoints(
        curve("(theta+2pi)"),
        END,
        PLACES.map((s) => s - length),
      );
      expect(next.probes.flatMap(X)).toBeNear(first.probes.flatMap(X), { absolute: 2e-6 });
      // A mirror reverses time too, so the two together give the mirror image of the same motion.
      const back = await ofPoints(
        mirrored(curve("(-theta)")),
        END,
        PLACES.map((s) => -s),
      );
      expect(back.probes.flatMap(({ X1, X2, X3 }) => [X1, X2, -X3])).toBeNear(
        first.probes.flatMap(X),
        { absolute: 2e-6 },
      );
    }),
    { numRuns: 4 },
  ));

test("a helix moves alike from its points and from its curvature and torsion", () =>
  fc.assert(
    fc.asyncProperty(between(0.3, 2), between(-2, 2), async (a, b) => {
      const c = Math.hypot(a, b);
      const typed = await ofPoints([`${a}cos(theta)`, `${a}sin(theta)`, `${b}theta`]);
      const { probes } = await solve(
        { given: "curvature", curvature: a / c ** 2, torsion: b / c ** 2, length: 3, T: END },
        PLACES,
      );
      const inFrame = ([x, y, z]) => [(a * y + b * z) / c, a - x, (a * z - b * y) / c];
      expect(probes.flatMap(X)).toBeNear(typed.probes.map(X).flatMap(inFrame), { absolute: 1e-6 });
    }),
    { numRuns: 4 },
  ));

test("a polygon that is turned, shifted and scaled moves alike, from whichever corner it is listed", () =>
  fc.assert(
    fc.asyncProperty(
      between(-1, 1),
      between(0.5, 2),
      motions,
      async (height, width, { scale, move }) => {
        const corners = [
          [0, 0, 0],
          [2, 0, 0],
          [2, width, height],
          [0, 1, 0],
        ];
        const ofCorners = (own, size, places) =>
          solve(
            { given: "corners", corners: own, N: 128, T: 0.1 * size ** 2 },
            places.map((s) => size * s),
          );
        const places = [0.3, 2.5, 4];
        const wanted = (await ofCorners(corners, 1, places)).probes.map(X).flatMap(move);
        expect((await ofCorners(corners.map(move), scale, places)).probes.flatMap(X)).toBeNear(
          wanted,
          { absolute: 1e-6 * scale },
        );
        // Rounding opens the polygon at its first corner, by up to a spacing.
        const later = await ofCorners(
          [...corners.slice(1), corners[0]].map(move),
          scale,
          places.map((s) => s - 2),
        );
        expect(later.probes.flatMap(X)).toBeNear(wanted, { absolute: (scale * 8) / 128 });
      },
    ),
    { numRuns: 4 },
  ));
