import type { Readout } from "../../contract/figures.ts";
import type { Estimated } from "../../numerics/random/estimates.ts";
import { walkers } from "./definition.ts";

/** Each estimate as two scalars: its value and its standard error. */
export function scalarsOf(
  estimates: Record<string, Estimated | undefined>,
): Record<string, number | null> {
  return Object.fromEntries(
    Object.entries(estimates).flatMap(([name, estimate]) => [
      [name, estimate?.value ?? null],
      [`${name}StandardError`, estimate?.standardError ?? null],
    ]),
  );
}

export function readoutOf(
  name: string,
  estimate: Estimated | undefined,
  theory: number | undefined,
  how: string,
): Readout {
  return {
    name,
    label: walkers.studies.labels[name],
    theory,
    measured: estimate?.value ?? null,
    standardError: estimate?.standardError,
    digits: 3,
    how: `${how} The number after ± is its standard error.`,
  };
}
