import fc from "fast-check";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compiledLoops } from "../../scripts/loops/compile.ts";
import { Heap } from "../../src/numerics/compiled/heap.ts";
import * as compiled from "../../src/numerics/krylov/combinations.compiled.ts";
import * as plain from "../../src/numerics/krylov/combinations.loops.ts";
import { tabulate } from "../../src/numerics/sampling.ts";

const noise = (count, seed = 1) => tabulate(count, (j) => Math.sin(seed * j * j + seed));

test("a compiled loop writes its output back, also into part of a longer array, and nothing else", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 3000 }), fc.nat(7), (length, offset) => {
      const [x, y] = [noise(length, 2), noise(length, 3)];
      const [got, wanted] = [compiled, plain].map(({ mix }) => {
        const whole = noise(length + 16);
        const part = whole.subarray(offset, offset + length);
        mix(part, 0.3, x, -2, y);
        mix(part, 1.5, part, 1, x);
        return whole;
      });
      expect(got).toEqual(wanted);
      expect(x).toEqual(noise(length, 2));
    }),
  );
});

test("fixed arrays stay right while many more than fit pass through the memory", () => {
  const x = noise(50_000);
  const kept = [1, 2, 3, 4, 5].map((seed) => noise(x.length, seed));
  for (let round = 0; round < 150; round++) {
    const basis = [...kept, x.map((value) => value + round)];
    const [got, wanted] = [compiled, plain].map(({ dotEach }) => {
      const out = new Float64Array(basis.length);
      dotEach(basis, x, out);
      return out;
    });
    expect(got).toEqual(wanted);
  }
});

test("arrays that are too large for the memory are left to the plain loop", () => {
  const ones = new Float64Array(2e6).fill(1);
  expect(new Heap().hasRoom(ones.byteLength, [])).toBe(false);
  expect(compiled.dot(ones, ones)).toBe(2e6);
});

test("a full memory declines new fixed arrays at first, and takes them once they keep coming", () => {
  const heap = new Heap();
  const taken = Array.from({ length: 80 }, () => {
    const array = new Float64Array(1e6);
    return heap.hasRoom(0, [array]) && heap.fixed(array) > 0;
  });
  expect(taken.slice(0, 5)).toEqual([true, true, true, false, false]);
  expect(taken.slice(5).filter(Boolean).length).toBeGreaterThan(2);
  expect(taken.filter(Boolean).length).toBeLessThan(20);
});

describe("the compiler refuses", () => {
  test.each([
    [
      "a division of whole numbers",
      "return x.length / (x.length - 1);",
      /divides two whole numbers/,
    ],
    [
      "a sum that starts as a whole number",
      "let sum = 0; sum += x[0]; return sum;",
      /cannot be compiled/,
    ],
    ["a function that would round otherwise", "return x[0] ** 0.3;", /needs tables/],
  ])("%s", async (_, body, message) => {
    const folder = mkdtempSync(join(tmpdir(), "loops-"));
    const path = join(folder, "bad.loops.ts");
    writeFileSync(path, `export function f(x: Float64Array): number { ${body} }`);
    await expect(compiledLoops([path])).rejects.toThrow(message);
    rmSync(folder, { recursive: true });
  });
});
