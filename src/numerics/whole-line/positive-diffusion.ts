/**
 * A step of w_t = a·w_xx on the mapped line that keeps w ≥ 0: finite volumes in s, and a θ-method that
 * at each node is as near to Crank–Nicolson as keeps every weight non-negative. Nothing is ever
 * subtracted, so a density of 10⁻²⁰⁰ has all its digits, next to one of 100.
 */
import { sweep } from "./densities.compiled.ts";
import type { LineGrid } from "./grid.ts";

/** For each node: the weights of w before, at and after it, and of its neighbour in each sweep. */
function weightsOf({ N, L, s }: LineGrid, spread: number): number[][] {
  const h = Math.PI / N;
  const face = (n: number): number => (n % N === 0 ? 0 : Math.sin(n * h) ** 2);
  let upward = 0;
  return Array.from(s, (angle, n) => {
    const m = (spread * Math.sin(angle) ** 2) / (L * h) ** 2;
    const [left, right] = [m * face(n), m * face(n + 1)];
    const explicit = Math.min(0.5, 1 / (left + right));
    const implicit = 1 - explicit;
    const pivot = 1 + implicit * (right + left * (1 - upward));
    upward = (implicit * right) / pivot;
    const middle = Math.max(0, 1 - explicit * (left + right));
    const forward = [explicit * left, middle, explicit * right, implicit * left];
    return [...forward.map((weight) => weight / pivot), upward];
  });
}

/**
 * The step for two densities, in place, where `spreads` holds a·dt of each. They go through the
 * Thomas algorithm together because each sweep is one chain of dependent operations, and the processor
 * can overlap two.
 */
export function positiveDiffusion(
  grid: LineGrid,
  spreads: readonly [number, number],
): (u: Float64Array, v: Float64Array) => void {
  const [first, second] = spreads.map((spread) => weightsOf(grid, spread));
  const weights = Float64Array.from(first.flatMap((row, n) => [...row, ...second[n]]));
  return (u, v) => sweep(weights, u, v);
}
