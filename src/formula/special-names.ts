import { partsOf, type Formula } from "./tree.ts";

/** The functions of `special-functions.ts`, which are fetched only for a formula that calls one. */
export const SPECIAL_NAMES = [
  "erf",
  "erfc",
  "erfcx",
  "gamma",
  "beta",
  "besselJ",
  "besselY",
  "besselI",
  "besselK",
  "besselJZero",
  "besselYZero",
  "hyp1f1",
  "hyp2f1",
  "mittagLeffler",
  "jacobi",
  "gegenbauer",
] as const;

export type SpecialName = (typeof SPECIAL_NAMES)[number];

export function callsSpecial(formula: Formula): boolean {
  const isCall = formula.kind === "call" && SPECIAL_NAMES.some((name) => name === formula.name);
  return isCall || partsOf(formula).some(callsSpecial);
}
