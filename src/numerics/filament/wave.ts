/**
 * A curve as Hasimoto's wave ψ = ψ₁ + iψ₂, where T_s = ψ₁e₁ + ψ₂e₂ in a frame T, e₁, e₂ that does not
 * twist. Hasimoto (1972), A soliton on a vortex filament. Even on a closed curve ψ is not periodic, so
 * φ = ψ·exp(−iγs) is kept, which is.
 */
import { largestFrom, resized, wavesOf } from "./periodic.ts";
import type { Vector } from "./vector.ts";

/** The numbers of a frame: X, T, e₁ and e₂ in turn. */
export const FRAME = 12;

/** What the motion leaves as it is. */
export interface Period {
  length: number;
  /** γ, by which the phase of ψ grows along a unit of length, on average. */
  twist: number;
}

export interface Wave extends Period {
  /** The frame at s = 0, and then the Fourier modes of φ. */
  u: Float64Array;
}

export function waveOf(period: Period, frame: Vector[], modes: Float64Array): Wave {
  const u = new Float64Array(FRAME + modes.length);
  u.set(frame.flat());
  u.set(modes, FRAME);
  return { ...period, u };
}

export function modeCount(u: Float64Array): number {
  return (u.length - FRAME) / 2;
}

export function withModeCount(u: Float64Array, n: number): Float64Array {
  const other = new Float64Array(FRAME + 2 * n);
  other.set(u.subarray(0, FRAME));
  other.set(resized(u.subarray(FRAME), n), FRAME);
  return other;
}

/** The wave number in ψ of mode j of n. */
export function waveNumber({ length, twist }: Period, j: number, n: number): number {
  return (2 * Math.PI * wavesOf(j, n)) / length + twist;
}

/** A curve that turns by less than this many radians is as good as straight, and its modes are rounding. */
export const STRAIGHT = 1e-3;

/** What n modes do not resolve: the largest of their highest quarter and beyond, as a share of the largest of all. */
export function tailOf({ length, u }: Wave, n = modeCount(u)): number {
  const modes = u.subarray(FRAME);
  return largestFrom(modes, (3 * n) / 8) / Math.max(largestFrom(modes, 0), STRAIGHT / length);
}

/** ∫κ² and ∫κ²τ over a period, which the motion conserves. */
export function integralsOf(wave: Wave): { energy: number; momentum: number } {
  const { length, u } = wave;
  const n = modeCount(u);
  let energy = 0;
  let momentum = 0;
  for (let j = 0; j < n; j++) {
    const share = length * (u[FRAME + 2 * j] ** 2 + u[FRAME + 2 * j + 1] ** 2);
    energy += share;
    momentum += share * waveNumber(wave, j, n);
  }
  return { energy, momentum };
}

/** Makes T, e₁ and e₂ of a frame a right-handed orthonormal triple again, in place. */
export function orthonormalise(frame: Float64Array): void {
  const speed = Math.sqrt(frame[3] ** 2 + frame[4] ** 2 + frame[5] ** 2);
  for (let i = 3; i < 6; i++) frame[i] /= speed;
  const along = frame[3] * frame[6] + frame[4] * frame[7] + frame[5] * frame[8];
  for (let i = 6; i < 9; i++) frame[i] -= along * frame[i - 3];
  const size = Math.sqrt(frame[6] ** 2 + frame[7] ** 2 + frame[8] ** 2);
  for (let i = 6; i < 9; i++) frame[i] /= size;
  frame[9] = frame[4] * frame[8] - frame[5] * frame[7];
  frame[10] = frame[5] * frame[6] - frame[3] * frame[8];
  frame[11] = frame[3] * frame[7] - frame[4] * frame[6];
}
