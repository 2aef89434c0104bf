import { tabulate } from "../sampling.ts";

/** exp at the multiples of 1/64 from −16 to 4. */
export const EXP_TABLE = tabulate(1281, (i) => Math.exp((i - 1024) / 64));

/**
 * exp(z) within a few units in the last place. For the moderate arguments of a time step it is a
 * table entry times a short series, which the compiler can inline, as it cannot `Math.exp`.
 */
export function quickExp(z: number): number {
  if (!(z > -16 && z < 4)) return Math.exp(z);
  const i = (64 * z + 1024.5) | 0;
  const r = z - (i - 1024) / 64;
  const square = r * r;
  return (
    EXP_TABLE[i] * (1 + (r + square * (0.5 + r * (1 / 6) + square * (1 / 24 + r * (1 / 120)))))
  );
}
