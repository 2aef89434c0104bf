import fc from "fast-check";
import { expect, test } from "vitest";
import { BatchFft, smoothLength } from "../../../src/numerics/fourier/batch-fft.ts";
import { evenConvolution, kernelExtent } from "../../../src/numerics/fourier/even-convolution.ts";
import { finish } from "../../../src/numerics/task.ts";

test("lengths are rounded up to even products of twos and threes", () => {
  expect([1, 2, 3, 9, 27, 257, 289].map(smoothLength)).toEqual([2, 2, 4, 12, 32, 288, 324]);
});

test.each([2, 6, 16, 54, 72])("each lane of length %i turns a wave into a spike", (length) => {
  const fft = new BatchFft(length, length);
  const spikes = new Float64Array(fft.data.length);
  for (let lane = 0; lane < length; lane++) {
    spikes[2 * (lane * length + lane)] = length;
    for (let j = 0; j < length; j++) {
      const angle = (2 * Math.PI * j * lane) / length;
      fft.data.set([Math.cos(angle), Math.sin(angle)], 2 * (j * length + lane));
    }
  }
  expect(fft.transform()).toBeNear(spikes, { absolute: 1e-11 });
});

test("the convolution equals the direct sum on grids of any shape", () => {
  const sides = fc.integer({ min: 1, max: 36 });
  const property = fc.property(sides, sides, (width, height) => {
    const extent = kernelExtent(width);
    const kernel = new Float64Array(extent * kernelExtent(height)).map((_, k) => Math.cos(k * k));
    const grid = new Float64Array(width * height).map((_, k) => Math.sin(k * k + 1));
    const direct = grid.map((_, i) =>
      grid.reduce((sum, value, j) => {
        const dy = Math.abs(Math.floor(i / width) - Math.floor(j / width));
        return sum + value * kernel[dy * extent + Math.abs((i % width) - (j % width))];
      }, 0),
    );
    const out = new Float64Array(grid.length);
    finish(evenConvolution(width, height, kernel)).apply(grid, out);
    expect(out).toBeNear(direct, { absolute: 1e-11 });
  });
  fc.assert(property, { numRuns: 20 });
});
