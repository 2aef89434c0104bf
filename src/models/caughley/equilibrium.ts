import type { Ecology } from "./parameters.ts";

/** Where both species are in balance without diffusion. */
export interface Equilibrium {
  u: number;
  v: number;
  /** The real part of the leading eigenvalue there, and its imaginary part. */
  growth: number;
  frequency: number;
}

/** The density of elephants at which trees of density u neither grow nor decline. */
export function treeNullcline({ a, K, c, g }: Ecology, u: number): number {
  return (a * (1 - u / K) * (u + g)) / c;
}

/** The density of trees at which the elephants just hold their own, if there is one. */
export function elephantNullcline({ A, k, B }: Ecology): number | undefined {
  return k > A ? (A * B) / (k - A) : undefined;
}

export function equilibriumOf(ecology: Ecology): Equilibrium | undefined {
  const { a, K, c, g, k, B } = ecology;
  const u = elephantNullcline(ecology) ?? 0;
  const v = treeNullcline(ecology, u);
  if (!(u > 0 && v > 0 && v < Infinity)) return undefined;
  const mean = (a * u * (K - g - 2 * u)) / (2 * K * (u + g));
  const gap = mean ** 2 - (c * u * v * k * B) / ((u + g) * (u + B) ** 2);
  const [real, imaginary] = [gap, -gap].map((square) => Math.sqrt(Math.max(0, square)));
  return { u, v, growth: mean + real, frequency: imaginary };
}
