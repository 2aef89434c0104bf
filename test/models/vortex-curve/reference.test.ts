import { expect, test } from "vitest";
import { run } from "../../../src/library.ts";
import { helicalCorners } from "../../../src/models/vortex-curve/presets.ts";
import { fitLine } from "../../../src/numerics/statistics.ts";
import reference from "../../reference/any-filament.json";
import benchmark from "../../reference/trefoil-benchmark.json";
import { apart, largestGap, preset, solve, T, X } from "./curves.ts";

const rate = (sizes, errors) => fitLine(sizes.map(Math.log), errors.map(Math.log)).slope;

test.each([...reference.cases, { ...benchmark, id: "trefoil to 100" }])("$id", async (each) => {
  const result = await run(each.experiment);
  for (const { path, value, tolerance } of each.expect)
    expect(
      path.split(".").reduce((part, key) => part[key], result),
      path,
    ).toBeNear(value, { absolute: tolerance });
  expect(result.warnings).toEqual([]);
});

test.each([0.07, 1, 40])("a ring of radius %f rises at 1/R, with the impulse πR²", async (R) => {
  const { scalars, probes } = await solve(
    { constants: { R }, X1: "R cos(t)", X2: "R sin(θ)", T: 2 * R * R },
    [0],
  );
  expect([scalars.speed, scalars.impulse, scalars.energy]).toBeNear(
    [1 / R, Math.PI * R * R, (2 * Math.PI) / R],
    { relative: 1e-8 },
  );
  expect(X(probes[0])).toBeNear([R, 0, 2 * R], { absolute: 1e-8 * R });
});

/** Hasimoto (1972), with its axis first. */
function soliton(nu, tau, s, t) {
  const [mu, eta] = [nu ** 2 / (nu ** 2 + tau ** 2), nu * (s - 2 * tau * t)];
  const [r, phase] = [(2 * mu) / nu / Math.cosh(eta), tau * s + (nu ** 2 - tau ** 2) * t];
  return [s - ((2 * mu) / nu) * Math.tanh(eta), r * Math.cos(phase), r * Math.sin(phase)];
}

test.each([
  [1, 0.4, 3],
  [1.5, -2, 1],
  [1, 1.3, 25],
])(
  "the soliton with ν = %f and τ = %f travels at 2τ, in Hasimoto's shape",
  async (nu, tau, end) => {
    const places = [-2, -0.3, 0.6, 3].map((s) => s + 2 * tau * end);
    const params = {
      given: "curvature",
      constants: { nu, tau },
      curvature: "2 nu sech(nu s)",
      torsion: "tau",
      T: end,
    };
    const { scalars, probes } = await solve(params, places);
    expect(scalars.bendSpeed).toBeNear(2 * tau, { absolute: 1e-6 });
    const chords = (points) => points.flatMap((a) => points.map((b) => apart(a, b)));
    expect(chords(probes.map(X))).toBeNear(chords(places.map((s) => soliton(nu, tau, s, end))), {
      absolute: 1e-6,
    });
  },
);

test("small Kelvin waves of mode 5 have the frequency 5√24", async () => {
  const a = 1e-4;
  const { series } = await solve(preset("kelvin", { constants: { a }, X3: "0" }));
  const { t, X1, X2 } = series.history;
  const swing = t.map((_, i) => (Math.hypot(X1[i], X2[i]) - 1) / a);
  expect(swing).toBeNear(
    t.map((time) => Math.cos(5 * Math.sqrt(24) * time)),
    { absolute: 2e-3 },
  );
});

test("the breather peaks at 8 and returns, and its points are doubled on the way", async () => {
  const [half, whole] = [
    await solve(preset("breather"), [], { at: Math.PI / 8 }),
    await solve(preset("breather")),
  ];
  expect([half.scalars.largestCurvature, whole.scalars.largestCurvature]).toBeNear([8, 4], {
    absolute: 1e-4,
  });
  expect([whole.series.history.N[0], whole.resolved.N]).toEqual([256, 1024]);
});

test("colliding solitons come out ln 2 ahead", async () => {
  const { s, curvature } = (await solve(preset("collision"))).series.curve;
  const right = s.map((at, i) => (at > 0 ? curvature[i] ** 2 : 0));
  const centre = right.reduce((sum, w, i) => sum + w * s[i], 0) / right.reduce((a, b) => a + b);
  expect(centre).toBeNear(8 + Math.LN2, { absolute: 2e-3 });
});

test("Kida's knot is closed, and its curvature only slides along it", async () => {
  const { series, scalars, warnings } = await solve(preset("kida"));
  const squares = series.curve.s.map((s) =>
    [4.2848772, 2.1619458, 0.1296001, 0.005832, 0.0002333, 0.0000087].reduce(
      (sum, c, k) => sum + c * Math.cos(3 * k * (s - 3 * 2.1260756)),
      0,
    ),
  );
  expect(series.curve.curvature).toBeNear(squares.map(Math.sqrt), { absolute: 3e-6 });
  expect([scalars.gap < 1e-6, warnings]).toEqual([true, []]);
});

test.each(["trefoil", "ellipse", "kelvin", "kida"])(
  "%s keeps its energy and both impulses",
  async (id) => {
    const { energyDrift, impulseDrift, angularImpulseDrift } = (await solve(preset(id))).scalars;
    expect([energyDrift, impulseDrift, angularImpulseDrift]).toBeNear([0, 0, 0], {
      absolute: 2e-7,
    });
  },
);

test("a given step is taken as it is, and converges at fourth order", async () => {
  const at = (dt) => solve(preset("trefoil", { T: 2, dt, N: 256 }), [0.5, 9, 25]);
  const [fine, steps] = [await at(1 / 640), [1 / 10, 1 / 20, 1 / 40]];
  const runs = await Promise.all(steps.map(at));
  expect(runs.map(({ scalars }) => scalars.steps)).toEqual([20, 40, 80]);
  expect(
    rate(
      steps,
      runs.map(({ probes }) => largestGap(probes, fine.probes)),
    ),
  ).toBeNear(4, { absolute: 0.4 });
});

test.each([
  ["a loose tolerance", { tolerance: 1e-2, T: 100 }],
  ["few points", { N: 64, T: 100 }],
  ["a long step", { dt: 0.05, T: 100 }],
])("with %s, the estimate is within a factor of 3 of the true error", async (_, settings) => {
  const places = benchmark.experiment.probes.flat();
  const exact = await solve(preset("trefoil", { T: 100 }), places);
  const { series, estimate } = await solve(preset("trefoil", settings), places, { estimate: true });
  const rows = ({ X1, X2, X3 }) => X1.map((_, i) => ({ X1: X1[i], X2: X2[i], X3: X3[i] }));
  const error = largestGap(rows(series.curve), rows(exact.series.curve));
  expect(Math.abs(Math.log(estimate.scalars.curve / error))).toBeLessThan(Math.log(3));
});

test.each([
  [4, 0, 1, 3],
  [3, 0.5, 1, 3],
  [6, 0.9, 2, 5],
  [5, 0.4, 7, 6],
])(
  "from its corners, the polygon with %i sides and the pitch %f tends to the exact one at %i/%i, at first order",
  async (sides, pitch, p, q) => {
    const places = Array.from({ length: 40 }, (_, k) => 0.17 * k - 0.4);
    const exact = await run({
      model: "vortex-polygon",
      params: { geometry: "euclidean", sides, pitch, p, q, samples: 12 },
      probes: places.map((s) => [s]),
    });
    const params = {
      given: "corners",
      corners: helicalCorners(sides, pitch),
      ends: pitch > 0 ? "repeated" : "joined",
      T: exact.scalars.time,
    };
    const counts = [128, 256, 512];
    const runs = await Promise.all(counts.map((N) => solve({ ...params, N }, places)));
    const errors = runs.map(
      ({ probes }) =>
        Math.hypot(...probes.map((probe, i) => apart(X(probe), X(exact.probes[i])))) /
        Math.sqrt(40),
    );
    expect(rate(counts, errors)).toBeNear(-1, { absolute: 0.15 });
    expect(largestGap(runs[2].probes, exact.probes)).toBeLessThan(0.003 * 2 * Math.PI);
  },
);

test("corners claim no energy, no curvature, and no tangent at a point", async () => {
  const { scalars, probes, series } = await solve(preset("skew", { T: 0.01 }), [1]);
  expect([scalars.energy, scalars.momentum, scalars.largestCurvature]).toEqual([null, null, null]);
  expect([T(probes[0]), series.curve.curvature]).toEqual([
    [undefined, undefined, undefined],
    undefined,
  ]);
});

test("a short side beside the first corner does not turn the polygon", async () => {
  const corners = [
    [0, 0.002, 0],
    [0.002, 0, 0.002],
    [2, 0, 0],
    [2, 1, 1],
    [0, 1, 0],
  ];
  const { probes, warnings } = await solve({ given: "corners", corners, T: 1e-9 }, [1, 2.7]);
  expect(probes.flatMap(X)).toBeNear([1, 0, 0, 2, 0.495, 0.495], { absolute: 0.02 });
  expect(warnings).toEqual([expect.stringContaining("The side from corner 1 is so short")]);
});

test.each([0.05, 0.1])(
  "under the Biot–Savart law a ring with the core %f has Rosenhead's speed",
  async (coreRadius) => {
    const { scalars } = await solve({ given: "rings", ringCount: 1, coreRadius, T: 0.1, dt: 0.05 });
    expect(scalars.speed).toBeNear((Math.log(8 / coreRadius) - 1) / (4 * Math.PI), {
      relative: 0.003,
    });
  },
);

test("two rings leapfrog every 2.2, and keep the sum of their areas", async () => {
  const { scalars, series } = await solve(preset("leapfrog", { T: 4, dt: 0.05, N: 128 }));
  expect(scalars.overtakingTime).toBeNear(2.2, { absolute: 0.05 });
  const { radiusOfRingA: a, radiusOfRingB: b } = series.history;
  expect(a.map((radius, i) => radius ** 2 + b[i] ** 2)).toBeNear(
    a.map(() => 2),
    { absolute: 2e-4 },
  );
  expect(Math.min(...a)).toBeLessThan(0.8);
});

test("tilted rings of unequal strength keep their energy and both impulses", async () => {
  const rings = {
    ringCount: 3,
    ringTilt: 25,
    ringOffset: 0.4,
    ringSpacing: 1,
    ringRatio: 0.8,
    ringCirculation: -0.7,
  };
  const { scalars } = await solve({ given: "rings", ...rings, coreRadius: 0.3, T: 3, dt: 0.05 });
  expect([scalars.energyDrift, scalars.impulseDrift, scalars.angularImpulseDrift]).toBeNear(
    [0, 0, 0],
    { absolute: 2e-5 },
  );
});

test("when rounding errors have broken the symmetry of Kida's knot, the estimate warns", async () => {
  const { series, estimate, warnings } = await solve(preset("kida", { T: 20 }), [], {
    estimate: true,
  });
  // The true curvature is the first one, slid along, so its largest value has not changed.
  expect(Math.abs(Math.max(...series.curve.curvature) - Math.sqrt(6.5825))).toBeGreaterThan(0.05);
  expect(estimate.scalars.curve).toBeGreaterThan(0.1);
  expect(warnings).toContainEqual(expect.stringContaining("the motion is unstable"));
  // By then both runs have been through the burst, and look alike again.
  const later = await solve(preset("kida", { T: 30 }), [], { estimate: true });
  expect(later.warnings).toContainEqual(expect.stringContaining("the motion is unstable"));
});
