/** Seeded random numbers. A stream depends on its labels alone, so no draw depends on the order of the others. */
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import { scramble } from "../special/noise.ts";

export type Stream = ReturnType<typeof xoroshiro128plusFromState>;

const GOLDEN = 0x9e3779b9;

/** The stream of one member of a crowd, at one of its steps. The labels are whole numbers below 2³². */
export function streamOf(seed: number, member: number, step = 0): Stream {
  const key = scramble(seed + GOLDEN);
  const a = scramble(scramble(member + GOLDEN) ^ key);
  const b = scramble(a + scramble(step + key));
  const c = scramble(b + GOLDEN) ^ key;
  return xoroshiro128plusFromState([a, b, c, scramble(c + a + GOLDEN)]);
}

/** Uniform on (0, 1), and never at either end. */
export function uniform(stream: Stream): number {
  return (stream.next() + 0.5) / 2 ** 32 + 0.5;
}

export function exponential(stream: Stream): number {
  return -Math.log(uniform(stream));
}

/** Adds independent normal variables of this deviation to both coordinates, by Marsaglia's polar method. */
export function addNormals(stream: Stream, deviation: number, point: Float64Array): void {
  for (;;) {
    const x = 2 * uniform(stream) - 1;
    const y = 2 * uniform(stream) - 1;
    const square = x * x + y * y;
    if (square >= 1) continue;
    const scale = deviation * Math.sqrt((-2 * Math.log(square)) / square);
    point[0] += scale * x;
    point[1] += scale * y;
    return;
  }
}
