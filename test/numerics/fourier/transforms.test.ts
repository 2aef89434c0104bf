import fc from "fast-check";
import { expect, test } from "vitest";
import { cosineTransform } from "../../../src/numerics/fourier/cosine-transform.ts";
import { fft, plainFft } from "../../../src/numerics/fourier/fft.ts";
import { LONGEST_SIMD, simdFft } from "../../../src/numerics/fourier/simd-fft.ts";
import { tabulate } from "../../../src/numerics/sampling.ts";

const noise = (count) =>
  Float64Array.from(
    fc.sample(fc.noBias(fc.integer({ min: -1e6, max: 1e6 })), count),
    (n) => n / 1e6,
  );

test.each([2, 4, 8, 32])("the FFT of length %i is the sum that defines it", (n) => {
  const z = noise(2 * n);
  const expected = new Float64Array(2 * n);
  for (let k = 0; k < n; k++) {
    for (let j = 0; j < n; j++) {
      const angle = (-2 * Math.PI * ((j * k) % n)) / n;
      expected[2 * k] += z[2 * j] * Math.cos(angle) - z[2 * j + 1] * Math.sin(angle);
      expected[2 * k + 1] += z[2 * j] * Math.sin(angle) + z[2 * j + 1] * Math.cos(angle);
    }
  }
  const out = new Float64Array(2 * n);
  fft(z, out);
  expect(out).toBeNear(expected, { absolute: 2e-14 });
});

test("the SIMD transform equals the plain one at every length, in any order", () => {
  const transform = simdFft();
  const lengths = Array.from({ length: Math.log2(LONGEST_SIMD) }, (_, k) => 2 << k);
  for (const n of [64, ...lengths, 8]) {
    const z = noise(2 * n);
    const [out, expected] = [z.slice(), z.slice()];
    transform(z, out);
    plainFft(z, expected);
    expect(out).toBeNear(expected, { absolute: 2e-15 * Math.sqrt(n) });
  }
});

test.each([4, 8, 16, 128])("the cosine transform of length %i goes both ways, in place", (N) => {
  const a = noise(N);
  const cos = (k, j) => Math.cos((Math.PI * ((k * (2 * j + 1)) % (4 * N))) / (2 * N));
  const u = tabulate(N, (j) => a.reduce((sum, value, k) => sum + value * cos(k, j), 0));
  const values = a.slice();
  cosineTransform(N).toValues(values, values);
  expect(values).toBeNear(u, { absolute: 1e-13 });
  cosineTransform(N).toCoefficients(u, u);
  expect(u).toBeNear(a, { absolute: 1e-14 });
});
