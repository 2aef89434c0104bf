import FFT from "fft.js";
import { LONGEST_SIMD, simdFft } from "./simd-fft.ts";

const plans = new Map<number, FFT>();
let short: typeof plainFft | undefined;

/** The same as `fft`, without WebAssembly. */
export function plainFft(z: Float64Array, out: Float64Array): void {
  const n = z.length / 2;
  let plan = plans.get(n);
  if (!plan) plans.set(n, (plan = new FFT(n)));
  plan.transform(out, z);
}

/**
 * out_k = Σ_j z_j·exp(−2πi·jk/n) for n complex numbers, stored as 2n reals with each real part
 * before its imaginary part. n is a power of two from 2, and `out` is not `z`.
 */
export function fft(z: Float64Array, out: Float64Array): void {
  if (z.length > 2 * LONGEST_SIMD) plainFft(z, out);
  else (short ??= simdFft() ?? plainFft)(z, out);
}
