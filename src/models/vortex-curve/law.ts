/** What the two equations of this model each supply, and what the rest of it reads. */
import type { Interval } from "../../contract/figures.ts";
import type { Vector } from "../../numerics/filament/vector.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import type { Scheme, Stepping } from "../../numerics/time/step-doubling.ts";
import type { Diagnosis } from "../../simulation/simulation.ts";

/** Where and when the curve first met itself. */
export interface Crossing {
  t: number;
  s: [number, number];
}

export interface State extends Stepping {
  shortestStep: number;
  /** The arc length at the middle of a lone bend, counted on from period to period. */
  bend: number;
  /** The curve when it was last searched for a crossing. */
  watched?: { t: number; points: Float64Array };
  crossing?: Crossing;
}

/** One filament at a row of points. The torsion is NaN where the curve is too straight to have one. */
export interface Strand {
  s: Float64Array;
  /** Consecutive triples. */
  X: Float64Array;
  T: Float64Array;
  curvature: Float64Array;
  torsion: Float64Array;
  /** ψ, for a single filament. */
  wave?: { re: Float64Array; im: Float64Array };
}

/** The integrals of one time. NaN stands for one that the curve does not have. */
export interface Integrals {
  length: number;
  energy: number;
  momentum: number;
  impulse: Vector;
  angularImpulse: Vector;
  gap: number;
  /** The least distance between two rings. */
  nearest: number;
}

/** The filaments at one time. */
export interface Shape {
  /** As much of them as the stage shows, round a lone bend at this arc length if there is one. */
  drawn(bend: number): Strand[];
  /** One period, or each ring, at about so many points. */
  listed(count: number): Strand[];
  pointAt(s: number): { X: Vector; T: Vector };
  integrals(): Integrals;
}

export interface Law {
  /** Only a smooth curve, and rings, have a curvature that converges. */
  kind: "smooth" | "rough" | "corners" | "rings";
  /** A closed curve, one that repeats, or a straight line but for a lone bend. */
  form: "closed" | "repeating" | "bend";
  /** The arc lengths of one period. */
  span: Interval;
  scheme: Scheme;
  /** Whether the step follows the tolerance. Otherwise it is that of the first state. */
  isAdaptive: boolean;
  /** What theory says of the speeds of the centre and of a lone bend, where it says anything. */
  theory: { speed?: number; bendSpeed?: number };
  /** What the start gives cause to say. */
  warnings: string[];
  /** `nudge` is the share of their size by which its numbers are disturbed. */
  first(nudge: number): State;
  pointsIn(u: Float64Array): number;
  /** The most steps that may pass before the next `attend`. */
  stepsUnattended(state: State): number;
  /** Brings the state up to date after some steps: more points, a bound on the step, a crossing. */
  attend(state: State, hasArrived: boolean): void;
  /** Whether the state has blown up, or has outgrown its points. */
  diagnose(state: State): Diagnosis | undefined;
  /** It is valid until the law is next called. */
  shapeOf(u: Float64Array): Shape;
}

export const NOT_A_VECTOR: Vector = [NaN, NaN, NaN];

/** Disturbs the values in place, with no symmetry, by up to this share of the largest. */
export function disturb(values: Float64Array, share: number): void {
  const size = share * maxAbs(values);
  for (let i = 0; i < values.length; i++) values[i] += size * Math.sin(1 + i * i);
}
