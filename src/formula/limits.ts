/** The most characters in a formula, and the most levels of brackets, powers, signs and functions. */
export const FORMULA_LIMITS = { length: 2000, depth: 50 } as const;
