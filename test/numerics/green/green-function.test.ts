import fc from "fast-check";
import { expect, test } from "vitest";
import { gaussRule } from "../../../src/numerics/fem/rules.ts";
import { greenFunction } from "../../../src/numerics/green/green-function.ts";
import { GREEN_RANGE } from "../../../src/numerics/green/range.ts";
import { gamma } from "../../../src/numerics/special/gamma.ts";
import { mittagLefflerOf } from "../../../src/numerics/special/mittag-leffler.ts";
import { computed } from "../../reference/time-fractional.json";

const RULE = gaussRule(10);
const POINTS = [0, 1e-200, 1e-15, 1e-13, 1e-6, 0.01, -0.3, 1, 2.5, -7, 40, 1e9];

/** ∫f(x) dx over ln x in [from, to], on panels of the given width in ln x. */
function integrate(f: (x: number) => number, from: number, to: number, width: number): number {
  let sum = 0;
  for (let panel = 0; from + panel * width < to; panel++) {
    for (let q = 0; q < RULE.length; q += 3) {
      const x = Math.exp(from + (panel + RULE[q]) * width);
      sum += width * RULE[q + 2] * x * f(x);
    }
  }
  return sum;
}

/**
 * The mass of G(·, 1) is 1, and its mean against a Gaussian is that of its Fourier transform
 * E_β(−k²ˢ) against the Gaussian's (Parseval).
 */
function expectMassAndTransform(s: number, beta: number): void {
  const G = greenFunction(s, beta);
  const E = mittagLefflerOf(beta, 1);
  const depth = 30 / Math.min(2 * s, 1);
  // Both the front's width and the wavelength of E shrink with 2 − β.
  const width = Math.min(0.25, (2 - beta) / (2 * s));
  const reach = s === 1 ? 5 : 15 / s;
  expect(2 * integrate((x) => G(x, 1), -depth, reach, width)).toBeNear(1, { absolute: 1e-10 });
  for (const a of [0.1, 1, 8]) {
    const inSpace = integrate((x) => G(x, 1) * Math.exp(-((x / a) ** 2)), -depth, 5, width);
    const spectrum = (k: number): number => E(k ** (2 * s)) * Math.exp(-((a * k) ** 2) / 4);
    const inFrequency = (a / (2 * Math.sqrt(Math.PI))) * integrate(spectrum, -32, 5, 0.1);
    expect(inSpace).toBeNear(inFrequency, { absolute: 1e-11 });
  }
}

test.each(computed.green.rows)("it has the reference values at s = $s, β = $beta", (row) => {
  const G = greenFunction(row.s, row.beta);
  const { x, abs_tol } = computed.green;
  expect(x.map((at) => G(at, 1))).toBeNear(row.G, { absolute: abs_tol });
});

test.each(computed.green_figures.rows)("it is right at t = 0.3 for s = $s, β = $beta", (row) => {
  const G = greenFunction(row.s, row.beta);
  const sixDigits = (x: number): number => Number(G(x, 0.3).toPrecision(6));
  expect(computed.green_figures.x.map(sixDigits)).toEqual(row.G);
});

test.each([0.01, 1, 30])("it is Gauss's and Cauchy's density at t = %f", (t) => {
  const gauss = greenFunction(1, 1);
  const cauchy = greenFunction(0.5, 1);
  expect(POINTS.map((x) => gauss(x, t))).toBeNear(
    POINTS.map((x) => Math.exp((-x * x) / (4 * t)) / Math.sqrt(4 * Math.PI * t)),
    { absolute: 1e-11 },
  );
  expect(POINTS.map((x) => cauchy(x, t))).toBeNear(
    POINTS.map((x) => t / (Math.PI * (x * x + t * t))),
    { relative: 1e-11 },
  );
});

test.each([0.05, 0.25, 0.499, 0.501, 0.8, 0.975])("it is elementary at β = 2s, s = %f", (s) => {
  const G = greenFunction(s, 2 * s);
  const [cos, sin] = [Math.cos(Math.PI * s), Math.sin(Math.PI * s)];
  const neutral = (x: number): number =>
    (x ** (2 * s - 1) * sin) / (Math.PI * ((x ** (2 * s) + cos) ** 2 + sin ** 2));
  const points = POINTS.slice(1).map(Math.abs);
  expect(points.map((x) => G(x, 1))).toBeNear(points.map(neutral), {
    absolute: 1e-11,
    relative: 1e-11,
  });
});

test("its value at the origin is the integral of its transform", () => {
  for (const s of [0.05, 0.2, 0.5, 0.9]) {
    const levy = gamma(1 + 1 / (2 * s)) / Math.PI;
    expect(greenFunction(s, 1)(0, 1)).toBeNear(levy, { relative: 1e-11 });
  }
  for (const s of [0.501, 0.7, 1]) {
    for (const beta of [0.05, 0.9, 1.6]) {
      const wanted = 1 / (2 * s * Math.sin(Math.PI / (2 * s)) * gamma(1 - beta / (2 * s)));
      expect(greenFunction(s, beta)(0, 1)).toBeNear(wanted, { absolute: 1e-11, relative: 1e-11 });
    }
  }
});

test.each([0.05, 0.3, 0.5])("it is infinite at the origin for s = %f unless β = 1", (s) => {
  expect(greenFunction(s, 0.7)(0, 2)).toBe(Infinity);
  expect(greenFunction(s, 1.3)(0, 2)).toBe(-Infinity);
});

test("it has mass 1 and the transform E_β(−k²ˢ) at the corners of its range", () => {
  for (const s of GREEN_RANGE.s) {
    for (const beta of GREEN_RANGE.beta) expectMassAndTransform(s, beta);
  }
});

test("it has mass 1 and the transform E_β(−k²ˢ) throughout its range", () => {
  const hundredths = ([min, max]: readonly [number, number]): fc.Arbitrary<number> =>
    fc.noBias(fc.integer({ min: 100 * min, max: 100 * max })).map((k) => k / 100);
  fc.assert(
    fc.property(hundredths(GREEN_RANGE.s), hundredths(GREEN_RANGE.beta), expectMassAndTransform),
    { numRuns: 15 },
  );
});
