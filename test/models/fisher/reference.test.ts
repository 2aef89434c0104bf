import { expect, test } from "vitest";
import { run } from "../../../src/library.ts";
import { computed } from "../../reference/whole-line.json";

const fisher = (params, probes = []) => run({ model: "fisher", params, probes });
const frontsAt = ({ series: { front } }, times) =>
  times.map((t) => front.front[front.t.indexOf(t)]);

test.each(computed.fronts)("the front from $u0 at α=$alpha, N=$N", async (row) => {
  const { alpha, N, L, u0, fit_window: [fitFrom, fitTo] = [] } = row;
  const reaction = row.f.replace(/(.*) if (.*), else (.*)/, "$2 ? $1 : $3");
  const result = await fisher({
    alpha,
    N,
    L,
    u0,
    reaction,
    method: "fft",
    sampling: "nodes",
    T: row.t.at(-1),
    fitFrom,
    fitTo,
  });
  expect(frontsAt(result, row.t)).toBeNear(row.x_half, { relative: row.rel_tol });
  if (row.sigma) expect(result.scalars.rate).toBeNear(row.sigma, { absolute: row.sigma_abs_tol });
});

// The true fronts come from a fine uniform grid.
test.each([
  ["abs(x) < 1", 1, 10, 177.69],
  ["exp(-25x^2)", 1.5, 14, 184.03],
  ["exp(-x^2)", 2, 24, 42.1],
])("with everything automatic, %s at α=%d has the true front", async (u0, alpha, T, front) => {
  const { scalars, warnings } = await fisher({ u0, alpha, T });
  expect(scalars.front).toBeNear(front, { relative: 0.02 });
  expect([scalars.time, warnings]).toEqual([T, []]);
});

test("the explicit wave of Ablowitz and Zeppetella keeps its shape and its speed", async () => {
  const speed = 5 / Math.sqrt(6);
  const { scalars, probes } = await fisher({ alpha: 2, u0: "(1 + exp(x/sqrt(6)))^-2", T: 5 }, [
    [8],
    [12],
  ]);
  expect(scalars.speed).toBeNear(speed, { relative: 1e-3 });
  const wave = (x) => (1 + Math.exp((x - 5 * speed) / Math.sqrt(6))) ** -2;
  expect(probes.map(({ u }) => u)).toBeNear([wave(8), wave(12)], { absolute: 1e-3 });
});

test.each([0.1, 0.7])("the bistable speed at α=2 is √2(½ − a) for a=%d", async (a) => {
  const { scalars } = await fisher({
    alpha: 2,
    a,
    u0: "(1 - tanh(x/sqrt(8)))/2",
    reaction: "u(1-u)(u-a)",
    T: 4,
  });
  expect(scalars.speed).toBeNear(Math.SQRT2 * (0.5 - a), { absolute: 1e-5 });
});

test("without a reaction, a Cauchy bump at α=1 widens exactly, at order 4 in time", async () => {
  const errors = [];
  for (const dt of [0.05, 0.025]) {
    const { probes } = await fisher({ u0: "1/(1+x^2)", reaction: "0", N: 64, L: 2, dt, T: 0.5 }, [
      [0],
    ]);
    errors.push(Math.abs(probes[0].u - 1 / 1.5));
  }
  expect(Math.log2(errors[0] / errors[1])).toBeCloseTo(4, 0);
  expect(errors[1]).toBeLessThan(1e-7);
});

test("a step's front tends to (κ eᵗ)^(1/α), with κ = Γ(α) sin(πα/2)/π", async () => {
  const { scalars } = await fisher({ alpha: 1, u0: "x < 0" });
  expect(scalars.front).toBeNear(Math.exp(scalars.time) / Math.PI, { relative: 1e-3 });
});

test("the matrix and the FFT give the same run", async () => {
  const params = { alpha: 1.3, u0: "(1 + noise(3)) exp(-x^2/30)/2", N: 128, L: 10, T: 2 };
  const [fft, matrix] = await Promise.all(
    ["fft", "matrix"].map((method) => fisher({ ...params, method })),
  );
  expect(fft.scalars.time).toBe(2);
  expect(matrix.series.profile.u).toBeNear(fft.series.profile.u, { absolute: 1e-10 });
});
