/** The FFT in WebAssembly SIMD: see `stockham.wat`. */
import { STOCKHAM } from "./stockham-bytes.ts";

/** Longer transforms outgrow the processor's cache, and gain little. */
export const LONGEST_SIMD = 16_384;

/** In bytes: two buffers that the passes alternate between, and then the twiddle factors. */
const BUFFER = 16 * LONGEST_SIMD;
const PAGE = 65_536;

/** Those for length n take 24n bytes, so those of all shorter lengths fit before them. */
function twiddlesAt(n: number): number {
  return 2 * BUFFER + 24 * n;
}

interface Kernel {
  radix4(n: number, stride: number, from: number, to: number, twiddles: number): void;
  radix2(stride: number, at: number): void;
}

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

/** Throws if the engine has no WebAssembly SIMD, or a content security policy forbids it. */
export function simdFft(): (z: Float64Array, out: Float64Array) => void {
  const memory = new WebAssembly.Memory({ initial: twiddlesAt(2 * LONGEST_SIMD) / PAGE });
  const bytes = Uint8Array.from(atob(STOCKHAM), (character) => character.charCodeAt(0));
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), { fft: { memory } });
  const { radix4, radix2 } = exports as unknown as Kernel;
  const heap = new Float64Array(memory.buffer);
  let longest = 2;
  return (z, out) => {
    let n = z.length / 2;
    while (longest < n) writeTwiddles((longest *= 2), heap);
    heap.set(z);
    let [at, stride] = [0, 16];
    for (; n >= 4; n /= 4, stride *= 4, at = BUFFER - at)
      radix4(n, stride, at, BUFFER - at, twiddlesAt(n));
    if (n === 2) radix2(stride, at);
    out.set(heap.subarray(at / 8, at / 8 + z.length));
  };
}
