import { tabulate } from "../sampling.ts";

/**
 * The whole line mapped to 0 < s < π by x = L·cot s, with nodes s_j = π(2j+1)/(2N), so that x
 * decreases with j. Cayama, Cuesta and de la Hoz (2021), section 2.3.
 */
export interface LineGrid {
  N: number;
  L: number;
  s: Float64Array;
  x: Float64Array;
}

/** How a function is continued past s = π: even gives a cosine series, odd a sine series. */
export type Extension = "even" | "odd";

/** N is a power of two from 4. The nodes are exactly antisymmetric. */
export function lineGrid(N: number, L: number): LineGrid {
  if (!(N >= 4 && Number.isInteger(Math.log2(N)))) {
    throw new RangeError(`N must be a power of two from 4, not ${N}.`);
  }
  const s = tabulate(N, (j) => (Math.PI * (2 * j + 1)) / (2 * N));
  const x = new Float64Array(N);
  for (let j = 0; j < N / 2; j++) {
    // Only angles below π/4 are used: the rounding of one near π/2 or π would cost log₁₀N digits.
    x[j] = j < N / 4 ? L / Math.tan(s[j]) : L * Math.tan(s[N / 2 - 1 - j]);
    x[N - 1 - j] = -x[j];
  }
  return { N, L, s, x };
}

/** (sin s_j)^power at the nodes of a grid of N points, exactly symmetric. */
export function sinePowers(N: number, power: number): Float64Array {
  const powers = new Float64Array(N);
  for (let j = 0; j < N / 2; j++) {
    powers[j] = powers[N - 1 - j] = Math.sin((Math.PI * (2 * j + 1)) / (2 * N)) ** power;
  }
  return powers;
}
