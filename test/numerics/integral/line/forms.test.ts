import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gradedForm } from "../../../../src/numerics/integral/line/graded-form.ts";
import { toeplitzForm } from "../../../../src/numerics/integral/line/toeplitz-form.ts";
import { hatRow } from "../../../../src/numerics/integral/line/uniform-rows.ts";
import type { Stiffness } from "../../../../src/numerics/integral/stiffness.ts";
import { intervalMesh } from "../../../../src/numerics/mesh/structured.ts";
import { gamma } from "../../../../src/numerics/special/gamma.ts";
import { finish } from "../../../../src/numerics/task.ts";
import { computed } from "../../../reference/time-fractional.json";

function nodes(count: number, grading: number): Float64Array {
  return intervalMesh([-1, 1], count, grading).points.filter((_, i) => i % 2 === 0);
}

function product(form: Stiffness, x: Float64Array): Float64Array {
  const out = new Float64Array(x.length);
  form.apply(x, out);
  return out;
}

function vector(size: number, entry: (i: number) => number): Float64Array {
  return Float64Array.from({ length: size }, (_, i) => entry(i));
}

function dot(a: Float64Array, b: Float64Array): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

function matrix(x: Float64Array, s: number): Float64Array {
  return finish(gradedForm(x, s)).entries;
}

/** The largest |got − wanted| in units of √(KᵢᵢKⱼⱼ). */
function scaledError(got: Float64Array, wanted: Float64Array): number {
  const size = Math.sqrt(wanted.length);
  const root = (i: number): number => Math.sqrt(wanted[i * (size + 1)]);
  return got.reduce((worst, value, k) => {
    const unit = root(k % size) * root(Math.floor(k / size));
    return Math.max(worst, Math.abs(value - wanted[k]) / unit);
  }, 0);
}

const between = (min: number, max: number): fc.Arbitrary<number> =>
  fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);
const orders = fc.oneof(between(0.005, 1), fc.constantFrom(0.005, 0.5, 0.5 + 1e-12, 1));
const meshes = fc.tuple(fc.integer({ min: 2, max: 40 }), between(1, 4)).map((p) => nodes(...p));

describe("the Toeplitz form", () => {
  const { k, rows, rel_tol } = computed.stiffness_uniform;

  test.each(rows)("has the reference entries at s = $s", ({ s, K }) => {
    const column = product(
      toeplitzForm(10_000, 1, s),
      vector(10_000, (i) => (i === 0 ? 1 : 0)),
    );
    // A product by FFT is accurate relative to the diagonal, not entry by entry.
    expect(k.map((i) => column[i])).toBeNear(K, { relative: rel_tol, absolute: 1e-14 });
  });

  test.each(rows)("is built from entries that are right far from the diagonal, s = $s", (row) => {
    const entries = hatRow(10_000, row.s);
    expect(k.map((i) => entries[i])).toBeNear(row.K, { relative: rel_tol });
  });

  test("equals the graded form on a uniform mesh, whatever the size", () => {
    for (const size of [1, 2, 3, 4, 15, 16, 17, 31, 32, 33, 34, 100, 128, 129, 130]) {
      for (const s of [0.005, 0.3, 0.5, 0.51, 0.9, 1]) {
        const u = vector(size, (i) => Math.sin(i * i + 1));
        const dense = finish(gradedForm(nodes(size + 1, 1), s));
        const absolute = 1e-11 * dense.entries[0];
        const toeplitz = toeplitzForm(size, 2 / (size + 1), s);
        expect(product(toeplitz, u)).toBeNear(product(dense, u), { absolute });
      }
    }
  });

  test.each([0.005, 0.5, 0.75, 0.999, 1])(
    "keeps a smooth function among 100,000 unknowns at s = %f",
    (s) => {
      // Dyda (2012): (−Δ)ˢ(1 − x²)^(s+1) = (s + 1)·Γ(1 + 2s)·(1 − (1 + 2s)x²) on (−1, 1).
      const size = 99_999;
      const h = 2 / (size + 1);
      const at = (i: number): number => (i + 1) * h - 1;
      const u = vector(size, (i) => (1 - at(i) ** 2) ** (s + 1));
      const weight = vector(size, (i) => Math.max(0, 1 - 4 * at(i) ** 2) ** 4);
      const f = vector(size, (i) => (s + 1) * gamma(1 + 2 * s) * (1 - (1 + 2 * s) * at(i) ** 2));
      const got = dot(weight, product(toeplitzForm(size, h, s), u));
      expect(got).toBeNear(h * dot(weight, f), { relative: 2e-9 });
    },
  );
});

describe("the graded form", () => {
  const { pairs, rows, rel_tol } = computed.stiffness_graded;

  test.each(rows)("has the reference entries at s = $s", ({ s, K }) => {
    const entries = matrix(nodes(40, 3), s);
    const got = pairs.map(([i, j]) => entries[(i - 1) * 39 + j - 1]);
    expect(got).toBeNear(K, { relative: rel_tol });
  });

  test("is symmetric and positive", () => {
    fc.assert(
      fc.property(meshes, orders, between(0, 3), (x, s, frequency) => {
        const size = x.length - 2;
        const form = finish(gradedForm(x, s));
        const transposed = form.entries.map(
          (_, k) => form.entries[(k % size) * size + Math.floor(k / size)],
        );
        expect(scaledError(transposed, form.entries)).toBe(0);
        const u = vector(size, (i) => Math.cos(frequency * i));
        expect(dot(u, product(form, u))).toBeGreaterThan(0);
      }),
    );
  });

  test("does not change when the mesh is shifted or mirrored", () => {
    fc.assert(
      fc.property(meshes, orders, between(-1e4, 1e4), (mesh, s, shift) => {
        const shifted = mesh.map((node) => node + node ** 2 / 4 + shift);
        const x = shifted.map((node) => node - shift);
        const wanted = matrix(x, s);
        expect(scaledError(matrix(shifted, s), wanted)).toBeLessThan(1e-9);
        const mirrored = matrix(x.map((node) => -node).reverse(), s).reverse();
        expect(scaledError(mirrored, wanted)).toBeLessThan(1e-9);
      }),
    );
  });

  test("scales as length^(1 − 2s)", () => {
    fc.assert(
      fc.property(meshes, orders, fc.integer({ min: -60, max: 60 }), (x, s, exponent) => {
        const length = 2 ** exponent;
        const wanted = matrix(x, s).map((entry) => entry * length ** (1 - 2 * s));
        const stretched = x.map((node) => node * length);
        expect(scaledError(matrix(stretched, s), wanted)).toBeLessThan(1e-9);
      }),
    );
  });

  test("tends to the ordinary stiffness as s → 1", () => {
    fc.assert(
      fc.property(meshes, (x) => {
        const size = x.length - 2;
        const slope = (i: number): number => 1 / (x[i + 1] - x[i]);
        const wanted = vector(size * size, (k) => {
          const [i, j] = [k % size, Math.floor(k / size)];
          if (i === j) return slope(i) + slope(i + 1);
          return Math.abs(i - j) === 1 ? -slope(Math.max(i, j)) : 0;
        });
        expect(scaledError(matrix(x, 1), wanted)).toBeLessThan(1e-9);
        expect(scaledError(matrix(x, 1 - 1e-8), wanted)).toBeLessThan(1e-6);
      }),
    );
  });

  test("reports rising progress on a large mesh", () => {
    const fractions = [...gradedForm(nodes(600, 2), 0.4)].map((step) => step.fraction);
    expect(fractions.length).toBeGreaterThan(1);
    expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
    expect(Math.max(...fractions)).toBeLessThanOrEqual(1);
  });
});
