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
    for (let i = 0; i < size; i++) {
      sum[i] += 2 * slope[i];
      stage[i] = u[i] + reach * slope[i];
    }
  }
  return (t, u, dt) => {
    f(t, u, sum);
    for (let i = 0; i < size; i++) stage[i] = u[i] + (dt / 2) * sum[i];
    f(t + dt / 2, stage, slope);
    gather(u, dt / 2);
    f(t + dt / 2, stage, slope);
    gather(u, dt);
    f(t + dt, stage, slope);
    for (let i = 0; i < size; i++) u[i] += (dt / 6) * (sum[i] + slope[i]);
  };
}
