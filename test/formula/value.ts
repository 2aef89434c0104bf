import { compile } from "../../src/formula/compile.ts";
import { FormulaMistake } from "../../src/formula/mistake.ts";
import { readFormula } from "../../src/formula/read.ts";

export const constants = { alpha: 1.5, a: 4, s: 0.75, eps2: 0.01, K: 7, k: 5, seed: 1 };
export const names = ["x", "y", "r", "t", "u", ...Object.keys(constants)];

export const fieldOf = (text) => compile(readFormula(text, names), constants);

/** The value at x = 3, y = 2, t = 0.5, u = 0.25. */
export const valueOf = (text) => fieldOf(text)(3, 2, 0.5, 0.25);

export function mistakeIn(text, known = names) {
  try {
    readFormula(text, known);
  } catch (error) {
    if (error instanceof FormulaMistake) return error;
    throw error;
  }
  return undefined;
}
