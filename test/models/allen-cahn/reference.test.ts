import { expect, test } from "vitest";
import { mittagLeffler } from "../../../src/numerics/special/mittag-leffler.ts";
import { fitLine } from "../../../src/numerics/statistics.ts";
import plane from "../../reference/integral-operator.json";
import line from "../../reference/time-fractional.json";
import { allenCahn, atProbes, onLine } from "./cases.ts";

test("the thesis's example 1 has its plateau, with method and mass left automatic", async () => {
  const { x, u, max_u, energy_start, energy_end, abs_tol } = line.computed.allen_cahn_example_1;
  const params = { h: 2 / 2999, s: 0.005, eps2: 0.5, u0: "0.5 sign(x)", T: 50, dt: 0.1 };
  const result = await onLine(params, x);
  const { energy } = result.series.history;
  expect(result.resolved).toMatchObject({ method: "one-solve", mass: "consistent" });
  expect([...atProbes(result), result.scalars.largest, energy[0], result.scalars.energy]).toBeNear(
    [...u, max_u, energy_start, energy_end],
    { absolute: abs_tol },
  );
});

const schemes = line.computed.allen_cahn_schemes;
test.each(schemes.rows)(
  "the $scheme scheme at β = $beta matches an independent code",
  async (row) => {
    const result = await onLine(
      {
        h: 1 / 200,
        s: 0.7,
        beta: row.beta,
        u0: "0.6 sin(pi x) + 0.3 cos(pi x/2)",
        T: 4,
        dt: 0.05,
        method: row.scheme === "live" ? "one-solve" : "implicit",
      },
      schemes.x,
    );
    expect([...atProbes(result), result.scalars.energy]).toBeNear([...row.u, row.energy], {
      absolute: schemes.abs_tol,
    });
    expect(result.warnings).toEqual([]);
  },
);

// The second probe lies inside an interface, which lumping shifts by a share of a cell.
test.each([
  ["consistent", [0, 1, 2]],
  ["lumped", [0, 2]],
])("on the disc a %s mass tends to a Jacobi expansion", async (mass, close) => {
  const [{ r, u, l2, ...params }] = plane.computed.allenCahn;
  const probes = r.map((x) => [x, 0]);
  const coarse = await allenCahn({ ...params, mass, h: 1 / 20, dt: 0.04 }, probes, {
    estimate: true,
  });
  const fine = await allenCahn({ ...params, mass, h: 1 / 40, dt: 0.02 }, probes);
  const errorsOf = (result) =>
    [...atProbes(result), result.scalars.l2Norm].map((value, i) => Math.abs(value - [...u, l2][i]));
  const [before, after] = [coarse, fine].map(errorsOf);
  expect(Math.max(...before) / Math.max(...after)).toBeGreaterThan(2);
  expect(Math.max(...close.map((i) => after[i]))).toBeLessThan(0.002);
  expect(coarse.estimate.scalars.l2Error).toBeGreaterThan(before[3]);
});

test.each(["lumped", "consistent"])(
  "with a linear reaction and a %s mass, a spectral mode follows Mittag-Leffler's function",
  async (mass) => {
    const [s, beta, eps2] = [0.35, 0.6, 0.4];
    const rate = eps2 * Math.PI ** (2 * s);
    const params = { operator: "spectral", s, beta, eps2, mass, reaction: "-u/2", u0: "sin(pi x)" };
    const result = await onLine({ ...params, h: 1 / 128, T: 1, dt: 0.001 }, [0.5]);
    const amplitude = mittagLeffler(beta, 1, -(rate + 0.5));
    expect(atProbes(result)).toBeNear([amplitude], { relative: 1e-3 });
    const { energy } = result.series.history;
    expect(energy[0]).toBeNear(rate / 2 + 1 / 4, { relative: 2e-4 });
    expect(energy.at(-1)).toBeNear(energy[0] * amplitude ** 2, { relative: 2e-3 });
  },
);

test("at s = 1 a circle loses area at the rate 2πε²", async () => {
  const eps2 = 0.004;
  const { series } = await allenCahn({
    s: 1,
    eps2,
    u0: "tanh((0.5 - r)/sqrt(2 eps2))",
    T: 12,
    dt: 0.1,
  });
  const { t, positive, interface: length } = series.history;
  expect(-Math.PI * fitLine(t, positive).slope).toBeNear(2 * Math.PI * eps2, { relative: 0.04 });
  expect(length[0]).toBeNear(Math.PI, { relative: 2e-3 });
});

test.each([1, 0.6])("at β = %f the two methods meet at first order in dt", async (beta) => {
  const steps = [0.04, 0.02, 0.01];
  const gaps = [];
  for (const dt of steps) {
    const params = { s: 0.45, beta, eps2: 0.1, u0: "0.4 noise(0.4)", T: 2, dt };
    const [a, b] = await Promise.all(
      ["one-solve", "implicit"].map((method) => onLine({ ...params, method })),
    );
    gaps.push(Math.max(...a.series.nodes.u.map((u, i) => Math.abs(u - b.series.nodes.u[i]))));
  }
  expect(fitLine(steps.map(Math.log), gaps.map(Math.log)).slope).toBeNear(1, { absolute: 0.1 });
  expect(gaps[2]).toBeLessThan(0.005);
});
