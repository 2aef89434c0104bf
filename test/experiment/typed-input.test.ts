/** Ordinary input gives the right value, or says why it may not. Expected values are closed forms. */
import { describe, expect, test } from "vitest";
import { namesToOffer } from "../../src/contract/formulas.ts";
import { withLabelsOnly } from "../../src/contract/naming.ts";
import { defaultParams, fromPreset } from "../../src/experiment/experiment.ts";
import { fromLink } from "../../src/experiment/link.ts";
import { restore, withParams } from "../../src/experiment/restore.ts";
import { run } from "../../src/experiment/run.ts";
import { modelOf, models } from "../../src/models/registry.ts";
import { mittagLeffler } from "../../src/numerics/special/mittag-leffler.ts";

const { PI, exp, sqrt, sin, log } = Math;
const tex = String.raw;
const solve = (model, params, probes = [], options = {}) => run({ model, params, probes }, options);
const saying = (...parts) => parts.map((part) => expect.stringContaining(part));

describe("formulas from other systems", () => {
  const square = { shape: "rectangle", from: [0.375, 0.125], to: [0.625, 0.375] };
  const still = { s: 1, eps2: 1e-9, T: 1e-9, reaction: "0", domain: square, h: 0.125 };
  const [r, angle, decay] = [Math.hypot(0.5, 0.25), Math.atan2(0.25, 0.5), 0.6156903441929258];

  test.each([
    ["(1-x^2)^+ cos(x)", 0.75 * Math.cos(0.5)],
    ["(x-1)^+", 0],
    ["Piecewise((1, x<0), (x, True))", 0.5],
    [tex`\begin{cases} 1 & x<0 \\ x & \text{otherwise}\end{cases}`, 0.5],
    ["ifelse(x<0, 1, x)", 0.5],
    ["UnitStep[x]", 1],
    ["double(x>0)", 1],
    ["np.clip(x,0,0.3)", 0.3],
    ["np.ones_like(x)", 1],
    ["max([x,y,0.7])", 0.7],
    [tex`\chi_{[0,1]}(x)`, 1],
    ["besselj(0,2.4048*r)", 0.5967386867647911],
    ["r^(2/3)*sin(2*theta/3)", r ** (2 / 3) * sin((2 * angle) / 3)],
    [tex`\sum_{n=1}^{5} \sin(n\pi x)/n`, 1 - 1 / 3 + 1 / 5],
    ["ufl.sin(ufl.pi*x)", 1],
    ["mittleff(0.5,-x)", decay],
    ["erfcx(x)", decay],
    ["E_{0.5}(-x)", decay],
    [tex`E_{\beta}(-x)`, exp(-0.5)],
    ["beta(2,3)", 1 / 12],
    ["sin.(pi*x)", 1],
    ["x -> exp(-x^2)", exp(-0.25)],
    ["1.5*^-3 x", 0.00075],
    ["H(x)", 1],
    ["exp(-x^2) % bump", exp(-0.25)],
  ])("%s is %d at (0.5, 0.25)", async (u0, value) => {
    const { probes } = await solve("allen-cahn", { ...still, u0 }, [[0.5, 0.25]]);
    expect(probes[0].u).toBeNear(value, { absolute: 1e-6 });
  });

  test("an indexed coordinate gives the run of the plain one", async () => {
    const bump = (x, y) => ({
      s: 1,
      domain: "rectangle",
      h: 0.05,
      f: `10*exp(-(pow(${x} - 0.5, 2) + pow(${y} - 0.4, 2)) / 0.02)`,
    });
    const [plain, fenics, matlab] = await Promise.all(
      [bump("x", "y"), bump("x[0]", "x[1]"), bump("x(1)", "x(2)")].map((params) =>
        solve("poisson", params),
      ),
    );
    expect([fenics.series, matlab.series]).toEqual([plain.series, plain.series]);
    expect([fenics.warnings, matlab.warnings]).toEqual([[], saying("x(2) was read as y")]);
  });

  test.each([
    ["poisson", { h: 0.1, f: "|x|^2" }, "write r"],
    ["poisson", { h: 0.1, exact: tex`\frac{2}{\pi}(1-|x|^2)_+^s` }, "write r"],
    ["allen-cahn", { ...still, u0: "x.^2.^3" }, "MATLAB"],
    ["fisher", { T: 0.01, N: 64, u0: "x<0", reaction: "r*u*(1-u)" }, "r is the distance from 0"],
    ["fisher", { T: 0.2, changes: [{ t: 0.1, set: { reaction: "u(2) (1-u)" } }] }, "product 2*u"],
    ["heat", { domain: "interval", u0: "h (1 - x^2)" }, "h is the setting “Mesh step”"],
  ])("%s with %j warns: %s", async (model, params, warning) => {
    expect((await solve(model, params)).warnings.join()).toContain(warning);
  });

  test("every formula of every model passes its remarks on to the run", async () => {
    for (const model of models)
      for (const [name, { kind, when, default: usual }] of Object.entries(model.parameters)) {
        if (kind !== "formula") continue;
        const quick = {
          ...model.coarsen(defaultParams(model)),
          ...(model.parameters.T && { T: 0.1 }),
          ...(name === "v0" && model.id === "heat" && { beta: 1.5 }),
          ...(name === "conductivity" && { operator: "spectral" }),
          ...(when?.given && { given: when.given[0] }),
        };
        const formula = `${when?.given ? usual : "exp(-x^2)"} * 1.^2.^3`;
        const { warnings } = await solve(model.id, { ...quick, [name]: formula });
        expect(warnings.join()).toContain(`(${name}): Two powers`);
      }
  });

  test("r, theta and H are offered as constants, and a link that gives one a value makes it", async () => {
    const { parameters } = modelOf({ model: "allen-cahn" });
    const params = {
      ...restore({ model: "allen-cahn" }).params,
      reaction: "r u (u - theta) H(1 - u)",
    };
    expect(namesToOffer(parameters, params, "reaction").sort()).toEqual(["H", "r", "theta"]);
    const link = fromLink(
      "#/allen-cahn?h=0.1&T=0.1&u0=0.1&reaction=r u (u - theta) H(1 - u)&r=2&theta=0.3&H=1",
    );
    expect(link.params.constants).toEqual({ r: 2, theta: 0.3, H: 1 });
    expect((await run(link)).warnings).toEqual([]);
  });

  test("a sum's limit may be a constant, within the limit on terms", async () => {
    const series = (M, to = "M") =>
      solve("poisson", { s: 1, domain: "interval", f: `sum(n, n, 1, ${to})`, constants: { M } }, [
        [0],
      ]);
    expect((await series(4.5)).probes[0].u).toBeNear(5, { relative: 1e-6 });
    await expect(series(1001)).rejects.toThrow("at most 1000 terms");
    await expect(series(1, "x")).rejects.toThrow("do not change with position");
  });
});

describe("masks and singularities", () => {
  const wide = { s: 1, domain: { shape: "interval", from: -2, to: 2 }, T: 0.001 };

  test.each([
    ["heat", { ...wide, u0: "exp(-1/(1-x^2))*(abs(x)<1)" }, [0], 0.998 * exp(-1), 1e-3],
    ["heat", { ...wide, u0: "sqrt(1-x.^2).*(abs(x)<1)" }, [0], 0.999, 1e-3],
    ["poisson", { s: 1, h: 0.1, f: "-log(r)" }, [0, 0], 0.25, 0.01],
    ["poisson", { s: 1, h: 0.05, f: "1/r" }, [0.5, 0], 0.5, 0.01],
    ["poisson", { s: 1, domain: "interval", f: "1/sqrt(|x|)" }, [0], 4 / 3, 1e-3],
    [
      "poisson",
      { s: 1, h: 0.05, f: "exp(-((x-0.0123)^2+(y-0.0071)^2)/1e-8)/(1e-8 pi)" },
      [0.5123, 0],
      log(2) / (2 * PI),
      2e-3,
    ],
  ])("%s with %j has the right value", async (model, params, point, value, absolute) => {
    expect((await solve(model, params, [point])).probes[0].u).toBeNear(value, { absolute });
  });

  test.each([
    [{ f: "1/x" }, "divides by 0"],
    [{ f: "1/r^2" }, "divides by 0"],
    [{ f: "1/(x - 0.37y)" }, "divides by 0"],
    [{ f: "1/abs(x)", domain: "interval" }, "divides by 0"],
    [{ f: "sqrt(x)" }, "square root of a negative number"],
    [{ f: "log(x - 2)" }, "logarithm of a negative number"],
    [{ f: "x^1.5" }, "negative number to the power 1.5"],
    [{ f: "exp(900)*erfc(30)" }, "exp overflows"],
    [{ f: "asin(2 + x)" }, "has no finite real value"],
  ])("%j is refused with its own cause", async (params, cause) => {
    await expect(solve("poisson", { h: 0.2, ...params })).rejects.toThrow(cause);
  });
});

describe("sources and reactions that are brief or quick", () => {
  const rod = { s: 1, T: 10, domain: { shape: "interval", from: 0, to: 10 }, h: 0.1, u0: "0" };
  const rate = (PI / 10) ** 2;
  const after = (beta, from, to, t = 10) => {
    const step = (age) =>
      age > 0 ? age ** beta * mittagLeffler(beta, beta + 1, -rate * age ** beta) : 0;
    return (step(t - from) - step(t - to)) / (to - from);
  };

  test.each([
    [{ f: "sin(pi x/10)*(1<t<1.001)/0.001" }, after(1, 1, 1.001)],
    [{ f: "sin(pi x/10)*(t<0.01)/0.01" }, after(1, 0, 0.01)],
    [{ f: "t > 1 and t < 1.001 ? 1000 sin(pi x/10) : 0", beta: 0.6 }, after(0.6, 1, 1.001)],
    [{ f: "1000 sin(pi x/10) (step(t - 1) - step(t - 1.001))", beta: 2 }, after(2, 1, 1.001)],
    [{ f: "sin(pi x/10) exp(-(t - 1.2345)^2/1e-10)/sqrt(1e-10 pi)" }, exp(-rate * 8.7655)],
    [{ f: "1000 sin(pi x/10) (mod(t, 5) < 0.001)" }, after(1, 0, 0.001) + after(1, 5, 5.001)],
    [{ f: "sin(pi x/10) exp(0x - (t - 1.2345)^2/1e-10)/sqrt(1e-10 pi)" }, exp(-rate * 8.7655)],
    [{ f: "1000 sin(pi x/10 + 0t) (1<t<1.001)" }, after(1, 1, 1.001)],
    [{ f: "1000 sin(pi x/10) (1<t<1.001)", method: "crank-nicolson" }, after(1, 1, 1.001)],
    [
      {
        f: "c sin(pi x/10) (1<t<1.001)",
        constants: { c: 5 },
        changes: [{ t: 0.5, set: { c: 1000 } }],
      },
      after(1, 1, 1.001),
    ],
  ])("heat with %j has the right value", async (params, value) => {
    const { probes, warnings } = await solve("heat", { ...rod, ...params }, [[5]]);
    expect(probes[0].u).toBeNear(value, { relative: 1e-3 });
    expect(warnings).toEqual([]);
  });

  test.each(["", " cos(0 x t)"])("halfway through a pulse, half of it has come%s", async (more) => {
    const params = { ...rod, f: `1000 sin(pi x/10) (1<t<1.001)${more}` };
    expect((await solve("heat", params, [[5]], { at: 1.0005 })).probes[0].u).toBeNear(0.5, {
      relative: 1e-3,
    });
  });

  const bar = { s: 1, eps2: 0.001, T: 10, domain: "interval", h: 0.01 };
  test.each([
    [{ u0: "-1", reaction: "u-u^3+200*(1.01<t<1.02)" }, undefined, 1],
    [{ u0: "0", reaction: "-u+cos(40 pi t)" }, undefined, 1 / (1 + (40 * PI) ** 2)],
    [{ u0: "0", reaction: "20 (1<t<1.05)" }, undefined, 1],
    [{ u0: "0", reaction: "100 (1.01<t<1.02)" }, 1.015, 0.5],
  ])("Allen–Cahn with %j has the right value", async (params, at, value) => {
    const { probes } = await solve("allen-cahn", { ...bar, ...params }, [[0]], { at });
    expect(probes[0].u).toBeNear(value, { absolute: 1e-3 });
  });

  test("Fisher's steps break at a pulse", async () => {
    const { probes } = await solve(
      "fisher",
      { T: 2, N: 64, u0: "0.1", reaction: "1e5 u (1.01<t<1.01001)" },
      [[0]],
    );
    expect(probes[0].u).toBeNear(0.1 * Math.E, { relative: 1e-3 });
  });

  test.each([
    ["heat", { ...rod, beta: 0.5, f: "1000 sin(x - t) (1<t<1.0001)" }],
    ["heat", { ...rod, method: "pseudo-midpoint", dt: 0.5, nodes: 40, f: "1000 (1<t<1.001)" }],
    ["allen-cahn", { ...bar, beta: 0.5, T: 2, u0: "0", reaction: "-u + 200 (1.01<t<1.02)" }],
    ["allen-cahn", { ...bar, T: 0.2, dt: 0.1, u0: "0", reaction: "-u + 9 cos(1e5 t)" }],
    ["fisher", { T: 0.02, N: 64, reaction: "u(1-u) (1 + 9 sin(1e7 t))" }],
  ])("%s with %j warns of the time step", async (model, params) => {
    expect((await solve(model, params)).warnings.join()).toContain("faster than the time step");
  });
});

describe("data that are finer than the grid", () => {
  test.each([
    ["heat", { domain: "interval", s: 0.2, T: 0.1, u0: "1-x^2+sin(500x)" }, "“Initial state”"],
    ["heat", { h: 0.1, beta: 1.5, v0: "sin(300y)" }, "“Initial velocity”"],
    ["heat", { domain: "interval", u0: "0", f: "sin(900x - t) (0.1<t<0.101)" }, "“Source”"],
    ["poisson", { domain: "interval", s: 0.25, f: "sin(1000x)" }, "“Source”"],
    ["poisson", { h: 0.1, f: "abs(r - 0.537) < 0.0005" }, "“Source”"],
    [
      "allen-cahn",
      { domain: "interval", s: 1, eps2: 0.01, u0: "abs(x-0.01)<0.005" },
      "“Initial state”",
    ],
    [
      "allen-cahn",
      { h: 0.1, T: 0.1, u0: "2 ((x-0.033)^2 + (y-0.021)^2 < 1e-8) - 1" },
      "“Initial state”",
    ],
    [
      "allen-cahn",
      { domain: "interval", operator: "spectral", s: 0.75, u0: "0.5 cos(80 pi x)-0.05" },
      "“Initial state”",
    ],
    [
      "allen-cahn",
      { domain: "interval", T: 1, reaction: "u - u^3 + 9 (abs(x - 0.01) < 0.001)" },
      "“Reaction”",
    ],
    ["fisher", { T: 1, u0: "abs(x - 0.1) < 0.01", sampling: "nodes" }, "“Initial density”"],
    ["fisher", { T: 1, reaction: "u(1-u)(1 + sin(40x))" }, "“Reaction”"],
  ])("%s with %j warns without an estimate", async (model, params, label) => {
    expect((await solve(model, params)).warnings.join()).toContain(`does not resolve ${label}`);
  });

  test("Caughley warns of a narrow herd on top of a wide one", async () => {
    const { warnings } = await solve("caughley", {
      T: 1,
      v0: "exp(-x^2) + 0.5 (abs(x - 3.3333) < 1e-5)",
    });
    expect(warnings.join()).toContain("(v0) has detail that falls between the nodes");
  });

  test("Allen–Cahn keeps a narrow seed if it starts from means", async () => {
    const params = {
      domain: "interval",
      s: 1,
      eps2: 0.01,
      u0: "abs(x-0.01)<0.005",
      sampling: "means",
    };
    expect((await solve("allen-cahn", params, [[0.01]])).probes[0].u).toBeNear(1, {
      absolute: 0.01,
    });
  });

  const tiny = {
    shape: "polygon",
    vertices: [
      [13.369, 52.52],
      [13.37, 52.52],
      [13.37, 52.521],
      [13.369, 52.521],
    ],
  };
  test.each(["eigenmodes", "poisson", "heat", "allen-cahn"])(
    "%s warns of a mesh that is too coarse for its domain",
    async (model) => {
      for (const params of [{ domain: tiny }, { h: 1 }])
        expect((await solve(model, params)).warnings.join()).toContain(
          "too coarse for this domain",
        );
    },
  );

  test("an automatic step follows the domain's size, its thinness and the data", async () => {
    const lowest = async (domain) =>
      (await solve("eigenmodes", { s: 1, count: 1, h: "auto", domain })).scalars.lambda1;
    expect(await lowest(tiny)).toBeNear(2e6 * PI ** 2, { relative: 1e-3 });
    expect(await lowest({ shape: "rectangle", to: [5000, 50] })).toBeNear(
      (PI / 5000) ** 2 + (PI / 50) ** 2,
      { relative: 0.01 },
    );
    const params = { domain: "interval", s: 0.25, h: "auto", f: "sin(300 pi x)" };
    const { resolved, probes, warnings } = await solve("poisson", params, [[1 / 600]], {
      estimate: true,
    });
    expect(resolved.h).toBeLessThan(1 / 600);
    expect(probes[0].u).toBeNear(1 / sqrt(300 * PI), { relative: 0.1 });
    expect(warnings.join()).not.toContain("does not resolve");
  });

  test.each([
    ["exp(-x^2)+exp(-(x/1e4)^2)", 0, 1.0001],
    ["exp(-(x-77)^2)+exp(-(x/1e6)^2)", 77, 1.000001],
    ["exp(-(x-5000)^2)", 5000, 1],
    ["exp(-((x+123456.7)/0.01)^2)", -123456.7, 100],
  ])("the operator on the line finds %s", async (u, x, size) => {
    const { probes, warnings } = await solve("line-operator", { alpha: 1, u }, [[x]]);
    expect(probes[0].Du).toBeNear((2 * size) / sqrt(PI), { relative: 1e-6 });
    expect(warnings).toEqual([]);
  });

  test("a given grid that misses a bump says where", async () => {
    const { warnings } = await solve("line-operator", {
      N: 256,
      L: 4,
      u: "exp(-x^2) + exp(-(x-5000)^2)",
    });
    expect(warnings).toEqual(saying("near x = 5000"));
  });

  test("a Fisher front from a far datum is that from a near one, moved", async () => {
    const [near, far, farther] = await Promise.all(
      [0, 1000, -765432].map((c) => solve("fisher", { alpha: 1.5, u0: `exp(-(x - ${c})^2)` })),
    );
    expect([near, far, farther].map(({ scalars }) => scalars.rate)).toBeNear([0.4, 0.4, 0.4], {
      absolute: 0.01,
    });
    expect([far.scalars.front - 1000, farther.scalars.front + 765432]).toBeNear(
      [near.scalars.front, near.scalars.front],
      { relative: 1e-3 },
    );
  });

  test("a tall Fisher datum does not blow up, and agrees with a far finer grid", async () => {
    const [usual, fine] = await Promise.all(
      [{}, { N: 4096, L: 30 }].map((grid) =>
        solve("fisher", { u0: "1e5 exp(-x^2)", T: 2, ...grid }),
      ),
    );
    expect([usual.scalars.time, usual.warnings]).toEqual([2, []]);
    expect(usual.scalars.front).toBeNear(fine.scalars.front, { relative: 1e-4 });
  });
});

describe("heat from a constant", () => {
  const plate = { domain: "rectangle", h: 0.1, u0: "100" };

  test("at the start it is the datum itself, also between the nodes", async () => {
    const { series, probes } = await solve(
      "heat",
      plate,
      [
        [0.1, 0.1],
        [0.03, 0.5],
      ],
      { at: 0 },
    );
    expect([Math.max(...series.nodes.u), ...probes.map(({ u }) => u)]).toEqual([100, 100, 100]);
  });

  test.each([{ s: 1 }, { s: 0.1, beta: 0.5 }, { method: "bdf2" }])(
    "with %j it never passes the datum",
    async (params) => {
      const { series } = await solve("heat", { ...plate, ...params, T: 0.01 }, [[0.1, 0.1]]);
      expect(Math.max(...series.history.probe1)).toBeLessThan(100.001);
    },
  );

  test("ripples that last are said, and so are those of a wave", async () => {
    expect((await solve("heat", { ...plate, T: 1e-4 })).warnings).toEqual(saying("were cut back"));
    expect((await solve("heat", { ...plate, beta: 2 })).warnings.join()).toContain("overshoots");
  });
});

describe("a preset's exact solution", () => {
  const preset = (model, id) =>
    restore(
      fromPreset(
        modelOf({ model }),
        modelOf({ model }).presets.find((each) => each.id === id),
      ),
    );
  const ball = preset("poisson", "ball");

  test.each([{ operator: "spectral" }, { domain: "interval" }, { f: "1 + x" }])(
    "goes with %j",
    (change) => {
      expect(withParams(ball, change).params.exact).toBe("");
    },
  );

  test("stays while it holds, and returns with its problem", () => {
    expect(withParams(ball, { s: 0.3, k: 1, h: 0.1 }).params.exact).toBe(ball.params.exact);
    expect(
      withParams(withParams(ball, { operator: "spectral" }), { operator: "integral" }),
    ).toEqual(ball);
    expect(withParams(restore({ model: "poisson" }), { operator: "integral" }).params.exact).toBe(
      "",
    );
  });

  test("one that the user typed stays", () => {
    expect(
      withParams(withParams(ball, { exact: "1 - r" }), { operator: "spectral" }).params.exact,
    ).toBe("1 - r");
  });

  test("whatever number stays free, the solution of every preset still holds", async () => {
    for (const model of models.filter(({ parameters }) => parameters.exact && parameters.s))
      for (const { id } of model.presets.filter(({ params }) => params.exact))
        for (const change of [{ s: 0.83 }, ...(model.parameters.beta ? [{ beta: 0.77 }] : [])]) {
          const changed = withParams(preset(model.id, id), { ...change, method: "auto" });
          if (changed.params.exact === "") continue;
          const { scalars } = await run(changed);
          expect(scalars.l2Error, `${id} with ${JSON.stringify(change)}`).toBeLessThan(
            0.05 * scalars.l2Norm,
          );
        }
  }, 60_000);

  test("the Bessel modes of the disc converge with order 2", async () => {
    const [coarse, fine] = await Promise.all(
      [0.05, 0.025].map((h) => run(withParams(preset("poisson", "bessel"), { h, s: 0.7 }))),
    );
    expect(coarse.scalars.l2Error / fine.scalars.l2Error).toBeNear(4, { absolute: 0.2 });
  });
});

describe("numbers and messages", () => {
  test("pi, powers and other names of shapes are read", async () => {
    expect(restore({ model: "heat", params: { T: "2*pi" } }).params.T).toBe(2 * PI);
    expect(restore({ model: "allen-cahn", params: { eps2: "0.1^2" } }).params.eps2).toBeNear(0.01, {
      relative: 1e-15,
    });
    const lowest = async (domain) =>
      (await solve("eigenmodes", { s: 1, count: 1, h: 0.05, domain })).scalars.lambda1;
    expect(await lowest({ shape: "interval", from: 0, to: "pi" })).toBeNear(1, { relative: 1e-3 });
    expect(await lowest("disk")).toBeNear(5.783186, { relative: 0.01 });
  });

  test("a refusal has the label for the page, and the name for a file", () => {
    const message = "“Order in space” (s) must be a number from 0.005 to 1, not 2.";
    expect(() => restore({ model: "heat", params: { s: 2 } })).toThrow(message);
    expect(withLabelsOnly(message)).toBe(
      "“Order in space” must be a number from 0.005 to 1, not 2.",
    );
  });

  test.each([["bc"], ["dx"], ["mu"], ["tmax"]])("%s is close to no parameter of heat", (name) => {
    expect(() => restore({ model: "heat", params: { [name]: 1 } })).toThrow(
      /^Unknown heat parameter "\w+"\. The choices/,
    );
  });

  test("an estimate of a solution that is 0 names no infinite share", async () => {
    const { warnings } = await solve(
      "allen-cahn",
      { domain: "interval", u0: "abs(x-0.01)<0.005" },
      [],
      { estimate: true },
    );
    expect(warnings.join()).toContain("100% or more");
  });
});
