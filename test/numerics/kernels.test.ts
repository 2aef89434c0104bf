import fc from "fast-check";
import { readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { assembled } from "../../scripts/assemble.ts";
import { tabulate } from "../../src/numerics/sampling.ts";

afterEach(() => void vi.unstubAllGlobals());

const { Instance, Memory, Module } = WebAssembly;
const noise = (count, seed = 1) => tabulate(count, (j) => Math.sin(seed * j * j + seed));

/** What `work` gives from newly loaded modules, with WebAssembly and without. */
async function bothWays(work) {
  let instances = 0;
  class Counted extends Instance {
    constructor(...given) {
      super(...given);
      instances++;
    }
  }
  vi.resetModules();
  vi.stubGlobal("WebAssembly", { Memory, Module, Instance: Counted });
  const simd = await work();
  expect(instances).toBeGreaterThan(0);
  vi.resetModules();
  vi.stubGlobal("WebAssembly", undefined);
  return { simd, plain: await work() };
}

test("each kernel's bytes are those of its text", async () => {
  const kernels = await assembled();
  expect(kernels).not.toEqual([]);
  for (const { path, text } of kernels) expect(readFileSync(path, "utf8")).toBe(text);
});

test("the cosine transform is the same to rounding at every length, in any order", async () => {
  const lengths = [64, ...Array.from({ length: 15 }, (_, k) => 4 << k), 8];
  const { simd, plain } = await bothWays(async () => {
    const { cosineTransform } = await import("../../src/numerics/fourier/cosine-transform.ts");
    return lengths.map((N) => {
      const [coefficients, values] = [noise(N), noise(N)];
      cosineTransform(N).toCoefficients(coefficients, coefficients);
      cosineTransform(N).toValues(values, values);
      return { coefficients, values };
    });
  });
  lengths.forEach((N, i) => {
    expect(simd[i].coefficients).toBeNear(plain[i].coefficients, { absolute: 1e-15 });
    expect(simd[i].values).toBeNear(plain[i].values, { absolute: 3e-15 * Math.sqrt(N) });
  });
});

test("growth is the same, inside the exponential's table and beyond both its ends", async () => {
  const ecology = { a: 0.4, K: 9, c: 3, g: 0.3, A: 0.7, k: 1.1, B: 2 };
  const { simd, plain } = await bothWays(async () => {
    const { midpointGrowth } = await import("../../src/models/caughley/growth.ts");
    const steppers = [8, 4096, 64].flatMap((N) =>
      [0.01, 1, 15].map((dt) => ({ N, grow: midpointGrowth(ecology, dt, N) })),
    );
    return steppers.map(({ N, grow }) => {
      const [u, v] = [1, 2].map((seed) => noise(N, seed).map((x) => Math.exp(8 * x - 5)));
      u[3] = v[4] = 0;
      grow(u, v);
      return [u, v];
    });
  });
  expect(simd).toEqual(plain);
});

test("vortex simulations are the same, also when they take turns", async () => {
  const cases = fc.sample(
    fc.record({
      nodesPerSide: fc.integer({ min: 8, max: 23 }),
      sides: fc.integer({ min: 3, max: 9 }),
      l: fc.constantFrom(0.1, 0.45),
    }),
    8,
  );
  const kinds = [{ geometry: "euclidean" }, { ends: "periodic" }, { ends: "fixed" }];
  const { simd, plain } = await bothWays(async () => {
    const { restore } = await import("../../src/experiment/restore.ts");
    const { planOf } = await import("../../src/models/vortex-polygon/simulation/plan.ts");
    const { Stepper } = await import("../../src/models/vortex-polygon/simulation/stepper.ts");
    const runs = cases.flatMap((each) =>
      kinds.map((kind) => {
        const params = { method: "finite-difference", ...each, ...kind };
        const plan = planOf(restore({ model: "vortex-polygon", params }).params);
        return { plan, inTurns: new Stepper(plan), alone: new Stepper(plan) };
      }),
    );
    for (let turn = 0; turn < 3; turn++)
      for (const { plan, inTurns } of runs) inTurns.advance(7, plan.dt);
    return runs.map(({ plan, inTurns, alone }) => {
      alone.advance(21, plan.dt);
      expect([inTurns.X, inTurns.T]).toEqual([alone.X, alone.T]);
      expect(alone.X.every(Number.isFinite)).toBe(true);
      return [alone.X, alone.T];
    });
  });
  expect(simd).toEqual(plain);
});

// The transforms agree only to rounding, so those are left as they are.
test.each([
  "vortex-polygon?l=0.6&p=3&q=701&samples=840",
  "vortex-polygon?geometry=euclidean&sides=5&p=1&q=502&samples=701",
  "heat?h=0.04&u0=step(x - 0.2) + exp(-9r^2)&T=0.1",
  "heat?domain=square&h=0.03&u0=step(x - 0.2)&beta=0.6&T=0.1",
  "poisson?operator=integral&h=0.12&grading=2&s=0.3",
  "eigenmodes?domain=l-shape&h=0.08&count=12",
  "allen-cahn?h=0.08&T=0.5",
  "allen-cahn?domain=interval&operator=integral&h=0.002&T=0.5&beta=0.7",
  "fisher?alpha=0.7&N=1024&T=1&sampling=nodes",
  "caughley?K=3&a1=0.01&a2=0.01&N=1024&T=5",
])("%s gives the same bits with its loops compiled and plain", async (link) => {
  const results = [];
  for (const isCompiled of [true, false]) {
    vi.resetModules();
    const { LoopModule } = await import("../../src/numerics/compiled/module.ts");
    const serving = vi.spyOn(LoopModule.prototype, "serving");
    if (!isCompiled) serving.mockReturnValue(undefined);
    const { fromLink, run } = await import("../../src/library.ts");
    results.push(await run(fromLink(`#/${link.replaceAll("+", "%2B")}`)));
    expect(serving.mock.results.some(({ value }) => value)).toBe(isCompiled);
  }
  expect(results[0]).toEqual(results[1]);
});
