/** The FFT and the cosine transform in WebAssembly SIMD: see `stockham.wat`. */
import { Kernel } from "../kernel.ts";
import { CODE } from "./stockham-bytes.ts";

/** Longer transforms outgrow the processor's cache, and gain little. */
export const LONGEST_SIMD = 16_384;

/** In bytes: two buffers that the passes alternate between, the twiddle factors, and the cosines. */
const BUFFER = 16 * LONGEST_SIMD;

/** Those for length n take 24n bytes, so those of all shorter lengths fit before them. */
function twiddlesAt(n: number): number {
  return 2 * BUFFER + 24 * n;
}

/** Likewise for the N + 1 cosines of a cosine transform. */
function cosinesAt(N: number): number {
  return twiddlesAt(2 * LONGEST_SIMD) + 16 * N;
}

/** A pass of the cosine transform over `length` bytes. */
type Pass = (length: number, from: number, to: number, cosines?: number) => void;

interface Loops extends Record<"pack" | "unpack" | "twist" | "untwist", Pass> {
  radix4(n: number, stride: number, from: number, to: number, twiddles: number): void;
  radix2(stride: number, at: number): void;
}

const kernel = new Kernel<Loops>(CODE);
let longest = 2;

function writeTwiddles(n: number, heap: Float64Array): void {
  for (let p = 0, k = twiddlesAt(n) / 8; p < n / 4; p++) {
    for (let r = 1; r <= 3; r++, k += 4) {
      const angle = (2 * Math.PI * r * p) / n;
      heap[k] = heap[k + 1] = Math.cos(angle);
      heap[k + 2] = Math.sin(angle);
      heap[k + 3] = -heap[k + 2];
    }
  }
}

/** It never grows after the first call, so it can be kept. */
function wholeHeap(): Float64Array {
  return kernel.heap(cosinesAt(4 * LONGEST_SIMD) / 8);
}

/** Transforms the n complex numbers in the first buffer, and returns the address of the result. */
function transform(loops: Loops, n: number): number {
  while (longest < n) writeTwiddles((longest *= 2), wholeHeap());
  let at = 0;
  let stride = 16;
  for (; n >= 4; n /= 4, stride *= 4, at = BUFFER - at)
    loops.radix4(n, stride, at, BUFFER - at, twiddlesAt(n));
  if (n === 2) loops.radix2(stride, at);
  return at;
}

type Transform = (input: Float64Array, out: Float64Array) => void;

/** Undefined where WebAssembly cannot run. */
export function simdFft(): Transform | undefined {
  const { loops } = kernel;
  if (!loops) return undefined;
  const heap = wholeHeap();
  return (z, out) => {
    heap.set(z);
    const at = transform(loops, z.length / 2) / 8;
    out.set(heap.subarray(at, at + z.length));
  };
}

/** As `cosineTransform`, from its table. Undefined if it is too long, or WebAssembly cannot run. */
export function simdCosine(
  cos: Float64Array,
): Record<"toCoefficients" | "toValues", Transform> | undefined {
  const N = cos.length - 1;
  const M = N / 2;
  const { loops } = kernel;
  if (!loops || M > LONGEST_SIMD) return undefined;
  const heap = wholeHeap();
  const [first, second] = [0, BUFFER / 8].map((at) => heap.subarray(at, at + N));
  heap.set(cos, cosinesAt(N) / 8);
  return {
    toCoefficients(u, out) {
      second.set(u);
      loops.pack(8 * N, BUFFER, 0);
      const at = transform(loops, M);
      const spectrum = at === 0 ? first : second;
      const result = at === 0 ? second : first;
      loops.twist(8 * N, at, BUFFER - at, cosinesAt(N));
      result[0] = (spectrum[0] + spectrum[1]) / N;
      result[M] = (Math.SQRT2 * (spectrum[0] - spectrum[1])) / N;
      out.set(result);
    },
    toValues(a, out) {
      second.set(a);
      loops.untwist(8 * N, BUFFER, 0, cosinesAt(N));
      first[0] = a[0] + Math.SQRT1_2 * a[M];
      first[1] = a[0] - Math.SQRT1_2 * a[M];
      const at = transform(loops, M);
      loops.unpack(8 * N, at, BUFFER - at);
      out.set(at === 0 ? second : first);
    },
  };
}
