/**
 * Closed filaments that move each other by the smoothed Biot–Savart law of Rosenhead (1930):
 * X_t = Σ (Γ/4π) ∮ dX′ ∧ (X − X′)/(|X − X′|² + δ²)^(3/2). A state holds the points of each filament in turn, as
 * equally many triples. The trapezoid rule errs by about exp(−2πδ/h), where h is their spacing.
 */
import { rungeKutta } from "../runge-kutta.ts";
import type { Scheme } from "../time/step-doubling.ts";
import { derivativeOfTriples } from "./periodic.ts";

export interface Filaments {
  /** Γ of each. */
  circulations: readonly number[];
  /** δ */
  core: number;
}

/** The points of each filament. */
export function partsOf({ circulations }: Filaments, u: Float64Array): Float64Array[] {
  const size = u.length / circulations.length;
  return circulations.map((_, k) => u.subarray(k * size, (k + 1) * size));
}

/** Γ·dX at each point. */
export function elementsOf(filaments: Filaments, u: Float64Array): Float64Array {
  const elements = new Float64Array(u.length);
  partsOf(filaments, u).forEach((X, k) => {
    const steps = derivativeOfTriples(X, X.length / 3);
    elements.set(
      steps.map((step) => filaments.circulations[k] * step),
      k * X.length,
    );
  });
  return elements;
}

function writeVelocities(filaments: Filaments, u: Float64Array, out: Float64Array): void {
  const [e, smoothing] = [elementsOf(filaments, u), filaments.core ** 2];
  out.fill(0);
  for (let i = 0; i < u.length; i += 3) {
    const [x, y, z, a, b, c] = [u[i], u[i + 1], u[i + 2], e[i], e[i + 1], e[i + 2]];
    let v1 = out[i];
    let v2 = out[i + 1];
    let v3 = out[i + 2];
    for (let j = i + 3; j < u.length; j += 3) {
      let dx = x - u[j];
      let dy = y - u[j + 1];
      let dz = z - u[j + 2];
      const square = dx * dx + dy * dy + dz * dz + smoothing;
      const kernel = 1 / (4 * Math.PI * square * Math.sqrt(square));
      dx *= kernel;
      dy *= kernel;
      dz *= kernel;
      v1 += e[j + 1] * dz - e[j + 2] * dy;
      v2 += e[j + 2] * dx - e[j] * dz;
      v3 += e[j] * dy - e[j + 1] * dx;
      out[j] -= b * dz - c * dy;
      out[j + 1] -= c * dx - a * dz;
      out[j + 2] -= a * dy - b * dx;
    }
    out[i] = v1;
    out[i + 1] = v2;
    out[i + 2] = v3;
  }
}

/** The energy (1/8π) ΣΣ ΓΓ′ ∮∮ dX·dX′/(|X − X′|² + δ²)^(1/2), which the law conserves, and the least distance between two filaments. */
export function pairSumsOf(
  filaments: Filaments,
  u: Float64Array,
): { energy: number; nearest: number } {
  const [e, smoothing] = [elementsOf(filaments, u), filaments.core ** 2];
  const size = u.length / filaments.circulations.length;
  let energy = 0;
  let nearest = Infinity;
  for (let i = 0; i < u.length; i += 3) {
    const others = size * (Math.floor(i / size) + 1);
    for (let j = i; j < u.length; j += 3) {
      const square = (u[i] - u[j]) ** 2 + (u[i + 1] - u[j + 1]) ** 2 + (u[i + 2] - u[j + 2]) ** 2;
      const along = e[i] * e[j] + e[i + 1] * e[j + 1] + e[i + 2] * e[j + 2];
      energy += ((j === i ? 1 : 2) * along) / Math.sqrt(square + smoothing);
      if (j >= others && square < nearest) nearest = square;
    }
  }
  return { energy: energy / (8 * Math.PI), nearest: Math.sqrt(nearest) };
}

/** Classical Runge–Kutta, for any count of points. Distances count against a unit length. */
export function biotSavartScheme(filaments: Filaments): Scheme {
  let stepper: { size: number; step: ReturnType<typeof rungeKutta> } | undefined;
  return {
    step(u, dt) {
      if (stepper?.size !== u.length)
        stepper = {
          size: u.length,
          step: rungeKutta(u.length, (_, points, out) => writeVelocities(filaments, points, out)),
        };
      stepper.step(0, u, dt);
    },
    distance: (a, b) => a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0),
  };
}
