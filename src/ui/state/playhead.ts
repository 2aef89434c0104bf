import { create } from "zustand";
import type { Fraction } from "../../numerics/fraction.ts";

/**
 * The time while it plays: a fraction or a number, as the model's clock has it. It stays out of
 * the experiment until it stops, to spare the address.
 */
export interface Playhead {
  fraction?: Fraction;
  time?: number;
}

export const usePlayhead = create<Playhead>(() => ({}));

/** How one kind of clock plays. */
export interface Player {
  /** Moves the playhead on by this many seconds of watching, at the usual speed. */
  advance(seconds: number): void;
  /** Makes the time of the picture on the stage the experiment's. */
  keep(): void;
}
