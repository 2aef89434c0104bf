export { default as gamma } from "@stdlib/math-base-special-gamma";
export { default as logGamma } from "@stdlib/math-base-special-gammaln";
