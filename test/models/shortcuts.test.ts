/** Each quicker way to a result, beside the plain way. */
import { describe, expect, test } from "vitest";
import { isElementary } from "../../src/contract/formulas.ts";
import { restore } from "../../src/experiment/restore.ts";
import { fromLink, run } from "../../src/library.ts";
import { modelOf } from "../../src/models/registry.ts";
import { riemannAt, riemannOnGrid } from "../../src/models/vortex-polygon/riemann.ts";
import { regularPolygon } from "../../src/numerics/filament/polygon.ts";
import { cornerAt, cornerTrajectory } from "../../src/numerics/filament/trajectory.ts";
import { finish } from "../../src/numerics/task.ts";

const timesOf = (samples) => Array.from({ length: samples + 1 }, (_, p) => ({ p, q: samples }));
const solve = (model, params) => run({ model, params });

describe.each([12, 14, 97, 105, 360])("with %i samples", (samples) => {
  test.each([
    ["hyperbolic", 0.9],
    ["euclidean", (2 * Math.PI) / 5],
  ])("the %s corner's path from its symmetries is that of a walk at every time", (geometry, l) => {
    const polygon = regularPolygon(geometry, l);
    const [quick, plain] = [
      cornerTrajectory(polygon, samples),
      cornerAt(polygon, timesOf(samples)),
    ].map(finish);
    expect(quick.y).toBeNear(plain.y, { absolute: 1e-13 });
    expect(quick.z).toBeNear(plain.z, { absolute: 1e-13 });
  });

  test("Riemann's function on the grid is its sum at each time", () => {
    const [quick, plain] = [riemannOnGrid(samples), riemannAt(timesOf(samples))].map(finish);
    expect(quick.re).toBeNear(plain.re, { absolute: 1e-10 });
    expect(quick.im).toBeNear(plain.im, { absolute: 1e-10 });
  });
});

describe("data that are constant in parts", () => {
  const square = { domain: "square", h: 1 / 80 };

  test("give what they give without the shortcut", async () => {
    // The range of a tangent is only sampled, so the second datum has every cell integrated.
    const f = "2 step(x - 0.13) - step(0.4 - r)";
    const [quick, plain] = await Promise.all(
      [f, `${f} + 0 tan(x)`].map((own) => solve("poisson", { ...square, f: own })),
    );
    expect(quick.series.nodes.u).toBeNear(plain.series.nodes.u, { absolute: 1e-12 });
  });

  test("keep a painted stroke, which their formula knows nothing of", async () => {
    const stroke = { points: [[0.3, 0.3]], radius: 0.1, value: 1 };
    const painted = { ...square, strokes: [stroke], T: 1e-4 };
    const [quick, plain] = await Promise.all(
      ["0 x", "0 tan(x)"].map((u0) => solve("heat", { ...painted, u0 })),
    );
    expect(plain.scalars.mass).toBeGreaterThan(0.005);
    expect(quick.scalars.mass).toBeNear(plain.scalars.mass, { relative: 1e-12 });
  });

  test("are not taken for constant where a special function only seems so at three samples", async () => {
    const { scalars } = await solve("poisson", {
      domain: "interval",
      h: 1 / 64,
      s: 1,
      f: "besselJ(0, 9x) < 0",
    });
    const { scalars: plain } = await solve("poisson", {
      domain: "interval",
      h: 1 / 64,
      s: 1,
      f: "(besselJ(0, 9x) < 0) + 0 tan(x)",
    });
    expect(scalars.work).toBeNear(plain.work, { relative: 1e-12 });
  });
});

test.each([
  ["interval", "consistent"],
  ["interval", "lumped"],
  ["disc", "consistent"],
  ["disc", "lumped"],
])(
  "on the %s with %s mass, a polynomial reaction has the energy that quadrature gives",
  async (domain, mass) => {
    const reaction = "-(u + 1)(u - 0.2)(u - 1)/2";
    const [quick, plain] = await Promise.all(
      [reaction, `${reaction} + 0 sin(u)`].map((own) =>
        solve("allen-cahn", { domain, mass, h: 0.1, T: 0.3, u0: "sin(3x)", reaction: own }),
      ),
    );
    expect(quick.series.history.energy).toBeNear(plain.series.history.energy, { relative: 1e-12 });
  },
);

test.each([
  ["heat?u0=sin(x)", true],
  ["heat?u0=erf(x)", false],
  ["heat?exact=besselJ(0, r)", false],
  ["poisson?f=gamma(2 - s)", false],
  ["system?equations=u_t = -u", true],
  ["system?equations=u_t = -erfc(u)", false],
  ["vortex-curve?X3=erf(sin(theta))", false],
  ["vortex-polygon", true],
])("whether %s can do without the special functions is %s", (link, expected) => {
  const experiment = fromLink(`#/${link}`);
  expect(isElementary(modelOf(experiment).parameters, experiment.params)).toBe(expected);
});

test("a change or a field's start may bring in a special function", () => {
  for (const [model, params] of [
    ["allen-cahn", { changes: [{ t: 1, set: { reaction: "erf(u) - u" } }] }],
    ["system", { equations: "u_t = -u", initial: { u: "erf(x)" } }],
    ["heat", { domain: "interval", drift: ["erf(x)"] }],
  ]) {
    const { parameters } = modelOf({ model });
    expect(isElementary(parameters, restore({ model, params }).params)).toBe(false);
  }
});
