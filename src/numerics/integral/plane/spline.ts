/**
 * Cardinal B-splines, which carry charges to a grid and potentials back, as in Essmann et al., A
 * smooth particle mesh Ewald method (1995). The spline of node i lives on [i, i + ORDER].
 */
import type { Task } from "../../task.ts";
import { inChunks } from "./chunks.ts";

export const ORDER = 6;

/** The spline of node I is Σ TWO_SCALE[a]·(the spline of node 2I + a, on a grid of half the step). */
export const TWO_SCALE = Float64Array.of(1, 6, 15, 20, 15, 6, 1).map((weight) => weight / 32);

/** The values at x ≥ 0 of the splines of the nodes ⌊x⌋ − ORDER + 1 to ⌊x⌋, written from `at`. */
export function splineValues(x: number, out: Float64Array, at: number): void {
  const t = x - Math.floor(x);
  const u = 1 - t;
  out[at] = (u * u * u * u * u) / 120;
  out[at + 1] = (1 + u * (5 + u * (10 + u * (10 + u * (5 - 5 * u))))) / 120;
  out[at + 2] = (66 + t * t * (-60 + t * t * (30 - 10 * t))) / 120;
  out[at + 3] = (66 + u * u * (-60 + u * u * (30 - 10 * u))) / 120;
  out[at + 4] = (1 + t * (5 + t * (10 + t * (10 + t * (5 - 5 * t))))) / 120;
  out[at + 5] = (t * t * t * t * t) / 120;
}

/** The taps fall like 0.43ⁿ, to 1e-9 here. */
const REACH = 30;

/** The even filter that undoes sampling a spline twice: once for the source, once for the target. */
const SHARPEN = Float64Array.from({ length: REACH + 1 }, (_, n) => {
  const samples = 4 * REACH;
  let sum = 0;
  for (let k = 0; k < samples; k++) {
    const angle = (2 * Math.PI * k) / samples;
    const symbol = (66 + 52 * Math.cos(angle) + 2 * Math.cos(2 * angle)) / 120;
    sum += Math.cos(n * angle) / (symbol * symbol);
  }
  return sum / samples;
});

const STAGE = "Sampling the kernel";

/**
 * The coefficients between pairs of splines that interpolate a kernel, for `height` rows of `width`
 * offsets from (0, 0). Distances are in grid steps.
 */
export function* splineKernel(
  kernel: (rho: number) => number,
  width: number,
  height: number,
): Task<Float64Array> {
  const line = new Float64Array(width + 2 * REACH);
  const chunk = Math.ceil(30_000 / line.length);
  const rows = new Float64Array(width * (height + REACH));
  yield* inChunks(STAGE, height + REACH, chunk, (y) => {
    for (let x = 0; x < width + REACH; x++) line[REACH + x] = kernel(x * x + y * y);
    for (let x = 1; x <= REACH; x++) line[REACH - x] = line[REACH + x];
    for (let x = 0; x < width; x++) {
      const centre = line[REACH + x];
      let sum = 0;
      for (let n = 1; n <= REACH; n++) {
        sum += SHARPEN[n] * (line[REACH + x - n] + line[REACH + x + n] - 2 * centre);
      }
      rows[y * width + x] = centre + sum;
    }
  });
  const result = new Float64Array(width * height);
  yield* inChunks(STAGE, height, chunk, (y) => {
    for (let x = 0; x < width; x++) {
      const centre = rows[y * width + x];
      let sum = 0;
      for (let n = 1; n <= REACH; n++) {
        const pair = rows[Math.abs(y - n) * width + x] + rows[(y + n) * width + x];
        sum += SHARPEN[n] * (pair - 2 * centre);
      }
      result[y * width + x] = centre + sum;
    }
  });
  return result;
}
