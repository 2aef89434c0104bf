import { addMultiple, mix } from "./krylov/combinations.ts";

/** Writes du/dt at time t to `slope`. */
export type RightSide = (t: number, u: Float64Array, slope: Float64Array) => void;

/** Classical RK4 is stable for dt·λ up to this, where −λ is a real eigenvalue. */
export const RK4_STABILITY = 2.785;

/** The classical fourth-order Runge–Kutta step, in place, for vectors of the given size. */
export function rungeKutta(
  size: number,
  f: RightSide,
): (t: number, u: Float64Array, dt: number) => void {
  const slope = new Float64Array(size);
  const stage = new Float64Array(size);
  const sum = new Float64Array(size);
  function gather(u: Float64Array, reach: number): void {
    addMultiple(sum, 2, slope);
    mix(stage, 1, u, reach, slope);
  }
  return (t, u, dt) => {
    f(t, u, sum);
    mix(stage, 1, u, dt / 2, sum);
    f(t + dt / 2, stage, slope);
    gather(u, dt / 2);
    f(t + dt / 2, stage, slope);
    gather(u, dt);
    f(t + dt, stage, slope);
    addMultiple(sum, 1, slope);
    addMultiple(u, dt / 6, sum);
  };
}
