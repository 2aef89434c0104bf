/**
 * The vortex filament equation as ψ_t = iψ_ss + igψ, with g = (|ψ|² − its mean)/2, by the ETDRK4 of Cox
 * and Matthews (2002). The frame at s = 0 alone is carried along, by classical Runge–Kutta on the same stages.
 */
import { Phi } from "../exponential/phi.ts";
import { fft } from "../fourier/fft.ts";
import { tabulate } from "../sampling.ts";
import type { Scheme } from "../time/step-doubling.ts";
import { FRAME, modeCount, orthonormalise, waveNumber, type Period } from "./wave.ts";

/** For each mode, six complex numbers: exp and the weight for half a step, exp for a whole one, and the three final weights. */
const WEIGHTS = 12;
const STEPS_KEPT = 6;

function weightsOf(k: Float64Array, dt: number): Float64Array {
  const [phi, z, weights] = [new Phi(1), new Float64Array(2), new Float64Array(WEIGHTS * k.length)];
  const { whole, half } = phi;
  for (let j = 0; j < k.length; j++) {
    z[1] = -dt * k[j] ** 2;
    phi.compute(z);
    for (let part = 0, at = WEIGHTS * j; part < 2; part++, at++) {
      weights[at] = half[0][part];
      weights[at + 2] = (dt / 2) * half[1][part];
      weights[at + 4] = whole[0][part];
      weights[at + 6] = dt * (whole[1][part] - 3 * whole[2][part] + 4 * whole[3][part]);
      weights[at + 8] = dt * (2 * whole[2][part] - 4 * whole[3][part]);
      weights[at + 10] = dt * (4 * whole[3][part] - whole[2][part]);
    }
  }
  return weights;
}

/** out = exp(Z/2)·from + weight·rate, for half a step. */
function halfStep(
  w: Float64Array,
  from: Float64Array,
  rate: Float64Array,
  out: Float64Array,
): void {
  for (let i = 0, at = 0; i < out.length; i += 2, at += WEIGHTS) {
    const [x, y, p, q] = [from[i], from[i + 1], rate[i], rate[i + 1]];
    out[i] = w[at] * x - w[at + 1] * y + w[at + 2] * p - w[at + 3] * q;
    out[i + 1] = w[at] * y + w[at + 1] * x + w[at + 2] * q + w[at + 3] * p;
  }
}

function wholeStep(w: Float64Array, modes: Float64Array, [a, b, c, d]: Float64Array[]): void {
  for (let i = 0, at = 4; i < modes.length; i += 2, at += WEIGHTS) {
    const [x, y, p, q] = [modes[i], modes[i + 1], b[i] + c[i], b[i + 1] + c[i + 1]];
    modes[i] =
      w[at] * x -
      w[at + 1] * y +
      w[at + 2] * a[i] -
      w[at + 3] * a[i + 1] +
      w[at + 4] * p -
      w[at + 5] * q +
      w[at + 6] * d[i] -
      w[at + 7] * d[i + 1];
    modes[i + 1] =
      w[at] * y +
      w[at + 1] * x +
      w[at + 2] * a[i + 1] +
      w[at + 3] * a[i] +
      w[at + 4] * q +
      w[at + 5] * p +
      w[at + 6] * d[i + 1] +
      w[at + 7] * d[i];
  }
}

/** The step for one count of modes. */
function stepperOf(period: Period, n: number): Scheme["step"] {
  const k = tabulate(n, (j) => waveNumber(period, j, n));
  const [first, stage, values, product, ...rates] = Array.from(
    { length: 8 },
    () => new Float64Array(2 * n),
  );
  const [frame, ...slopes] = Array.from({ length: 5 }, () => new Float64Array(FRAME));
  const kept = new Map<number, Float64Array>();

  /** Writes the modes of igφ, and the rate of `frame`. */
  function ratesAt(modes: Float64Array, rate: Float64Array, slope: Float64Array): void {
    // The forward transform gives φ at −s, which is turned round again below.
    fft(modes, values);
    let mean = 0;
    let slope1 = 0;
    let slope2 = 0;
    for (let j = 0, i = 0; j < n; j++, i += 2) {
      mean += modes[i] * modes[i] + modes[i + 1] * modes[i + 1];
      slope1 -= k[j] * modes[i + 1];
      slope2 += k[j] * modes[i];
    }
    const [scale, mask] = [1 / (2 * n), 2 * n - 1];
    for (let i = 0; i < 2 * n; i += 2) {
      const g = scale * (values[i] * values[i] + values[i + 1] * values[i + 1] - mean);
      product[-i & mask] = -g * values[i + 1];
      product[(-i & mask) + 1] = g * values[i];
    }
    fft(product, rate);

    const g = (values[0] ** 2 + values[1] ** 2 - mean) / 2;
    for (let i = 0; i < 3; i++) {
      const [T, e1, e2] = [frame[3 + i], frame[6 + i], frame[9 + i]];
      slope[i] = values[0] * e2 - values[1] * e1;
      slope[3 + i] = slope1 * e2 - slope2 * e1;
      slope[6 + i] = slope2 * T - g * e2;
      slope[9 + i] = g * e1 - slope1 * T;
    }
  }

  function stageAt(index: number, modes: Float64Array, u: Float64Array, reach: number): void {
    for (let i = 0; i < FRAME; i++)
      frame[i] = index === 0 ? u[i] : u[i] + reach * slopes[index - 1][i];
    ratesAt(modes, rates[index], slopes[index]);
  }

  return (u, dt) => {
    const w = kept.get(dt) ?? weightsOf(k, dt);
    if (!kept.has(dt) && kept.size >= STEPS_KEPT) kept.clear();
    kept.set(dt, w);
    const modes = u.subarray(FRAME);
    stageAt(0, modes, u, 0);
    halfStep(w, modes, rates[0], first);
    stageAt(1, first, u, dt / 2);
    halfStep(w, modes, rates[1], stage);
    stageAt(2, stage, u, dt / 2);
    for (let i = 0; i < 2 * n; i++) product[i] = 2 * rates[2][i] - rates[0][i];
    halfStep(w, first, product, stage);
    stageAt(3, stage, u, dt);
    wholeStep(w, modes, rates);
    for (let i = 0; i < FRAME; i++)
      u[i] += (dt / 6) * (slopes[0][i] + 2 * (slopes[1][i] + slopes[2][i]) + slopes[3][i]);
    orthonormalise(u);
  };
}

/** It steps the `u` of a wave, with any count of modes. */
export function hasimotoScheme(period: Period): Scheme {
  let stepper: { n: number; step: Scheme["step"] } | undefined;
  const radius = period.length / (2 * Math.PI);
  return {
    step(u, dt) {
      const n = modeCount(u);
      if (stepper?.n !== n) stepper = { n, step: stepperOf(period, n) };
      stepper.step(u, dt);
    },
    distance(a, b) {
      // No choice of axes enters, so a curve that is turned takes the same steps.
      let [inFrame, gap, size] = [0, 0, radius ** -2];
      for (let i = 0; i < FRAME; i++) inFrame += ((a[i] - b[i]) / (i < 3 ? radius : 1)) ** 2;
      for (let i = FRAME; i < a.length; i++) {
        gap += (a[i] - b[i]) ** 2;
        size += a[i] ** 2;
      }
      return Math.sqrt(Math.max(inFrame / 2, gap / size));
    },
  };
}
