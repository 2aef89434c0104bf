/**
 * The vortex filament equation as ψ_t = iψ_ss + igψ, with g = (|ψ|² − its mean)/2, by the ETDRK4 of Cox
 * and Matthews (2002). The frame at s = 0 alone is carried along, by classical Runge–Kutta on the same stages.
 */
import { Phi } from "../exponential/phi.ts";
import { tabulate } from "../sampling.ts";
import type { Scheme } from "../time/step-doubling.ts";
import { hasimotoLoops, WEIGHTS, type HasimotoLoops } from "./hasimoto-loops.ts";
import { FRAME, integralsOf, modeCount, orthonormalise, waveNumber, type Wave } from "./wave.ts";

const STEPS_KEPT = 12;
/** How far into the step each stage lies. */
const STAGES = [0, 0.5, 0.5, 1];

/** The weights that each set of loops has in its heap. */
const loaded = new WeakMap<HasimotoLoops, Float64Array>();

function weightsOf(k: Float64Array, dt: number): Float64Array {
  const n = k.length;
  const [phi, z, weights] = [new Phi(1), new Float64Array(2), new Float64Array(2 * n * WEIGHTS)];
  const { whole, half } = phi;
  for (let j = 0; j < n; j++) {
    z[1] = -dt * k[j] ** 2;
    phi.compute(z);
    for (let part = 0, at = j; part < 2; part++, at += n) {
      weights[at] = half[0][part];
      weights[at + 2 * n] = (dt / 2) * half[1][part];
      weights[at + 4 * n] = whole[0][part];
      weights[at + 6 * n] = dt * (whole[1][part] - 3 * whole[2][part] + 4 * whole[3][part]);
      weights[at + 8 * n] = dt * (2 * whole[2][part] - 4 * whole[3][part]);
      weights[at + 10 * n] = dt * (4 * whole[3][part] - whole[2][part]);
    }
  }
  return weights;
}

/** The step for one count of modes. `mean` is that of |ψ|², which the motion conserves. */
function stepperOf(wave: Wave, n: number, mean: number): Scheme["step"] {
  const loops = hasimotoLoops(n);
  const { machine, modes, values, slope } = loops;
  const k = tabulate(n, (j) => waveNumber(wave, j, n));
  const [rate, sum] = [new Float64Array(FRAME), new Float64Array(FRAME)];
  const kept = new Map<number, Float64Array>();

  function prepare(dt: number): void {
    let weights = kept.get(dt);
    if (!weights) {
      if (kept.size >= STEPS_KEPT) kept.clear();
      kept.set(dt, (weights = weightsOf(k, dt)));
    }
    if (!machine.claim() && loaded.get(loops) === weights) return;
    loaded.set(loops, weights);
    machine.heap.set(weights, loops.weights);
    machine.heap.set(k, loops.waveNumbers);
    machine.heap[loops.waveNumbers + n] = mean;
  }

  return (u, dt) => {
    prepare(dt);
    const { heap } = machine;
    heap.set(u.subarray(FRAME), modes);
    sum.fill(0);
    for (let stage = 0; stage < 4; stage++) {
      loops.rate(stage);
      const psi1 = heap[values];
      const psi2 = heap[values + n];
      const slope1 = heap[slope] + heap[slope + 1];
      const slope2 = heap[slope + 2] + heap[slope + 3];
      const g = (psi1 * psi1 + psi2 * psi2 - mean) / 2;
      const reach = dt * STAGES[stage];
      if (stage === 0) rate.fill(0);
      for (let i = 0; i < 3; i++) {
        const T = u[3 + i] + reach * rate[3 + i];
        const e1 = u[6 + i] + reach * rate[6 + i];
        const e2 = u[9 + i] + reach * rate[9 + i];
        rate[i] = psi1 * e2 - psi2 * e1;
        rate[3 + i] = slope1 * e2 - slope2 * e1;
        rate[6 + i] = slope2 * T - g * e2;
        rate[9 + i] = g * e1 - slope1 * T;
      }
      for (let i = 0; i < FRAME; i++) sum[i] += (stage % 3 === 0 ? 1 : 2) * rate[i];
    }
    loops.finish();
    u.set(heap.subarray(modes, modes + 2 * n), FRAME);
    for (let i = 0; i < FRAME; i++) u[i] += (dt / 6) * sum[i];
    orthonormalise(u);
  };
}

/** It steps the `u` of this wave at any time, with any count of modes. */
export function hasimotoScheme(wave: Wave): Scheme {
  let stepper: { n: number; step: Scheme["step"] } | undefined;
  const [radius, mean] = [wave.length / (2 * Math.PI), integralsOf(wave).energy / wave.length];
  return {
    step(u, dt) {
      const n = modeCount(u);
      if (stepper?.n !== n) stepper = { n, step: stepperOf(wave, n, mean) };
      stepper.step(u, dt);
    },
    distance(a, b) {
      // No choice of axes enters, so a curve that is turned takes the same steps.
      let inFrame = 0;
      let gap = 0;
      for (let i = 0; i < FRAME; i++) inFrame += ((a[i] - b[i]) / (i < 3 ? radius : 1)) ** 2;
      for (let i = FRAME; i < a.length; i++) gap += (a[i] - b[i]) ** 2;
      return Math.sqrt(Math.max(inFrame / 2, gap / (mean + radius ** -2)));
    },
  };
}
