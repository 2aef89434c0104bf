import { SPECIAL_NAMES, type SpecialName } from "./special-names.ts";
import type { FunctionName } from "./vocabulary.ts";

export type Value = (...operands: number[]) => number;

function notLoaded(): never {
  throw new Error("The special functions were not loaded for this formula.");
}

/** What each function computes. Every one gives NaN for NaN, so that a missing value is never lost. */
export const VALUES: Record<FunctionName, Value> = {
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  cot: (z) => 1 / Math.tan(z),
  sec: (z) => 1 / Math.cos(z),
  csc: (z) => 1 / Math.sin(z),
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  coth: (z) => 1 / Math.tanh(z),
  sech: (z) => 1 / Math.cosh(z),
  csch: (z) => 1 / Math.sinh(z),
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  acot: (z) => Math.atan(1 / z),
  asec: (z) => Math.acos(1 / z),
  acsc: (z) => Math.asin(1 / z),
  asinh: Math.asinh,
  acosh: Math.acosh,
  atanh: Math.atanh,
  acoth: (z) => Math.atanh(1 / z),
  asech: (z) => Math.acosh(1 / z),
  acsch: (z) => Math.asinh(1 / z),
  exp: Math.exp,
  expm1: Math.expm1,
  log: Math.log,
  log1p: Math.log1p,
  log2: Math.log2,
  log10: Math.log10,
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  abs: Math.abs,
  sign: Math.sign,
  floor: Math.floor,
  ceil: Math.ceil,
  round: (z) => Math.sign(z) * Math.round(Math.abs(z)),
  trunc: Math.trunc,
  step: (z, atZero = 0) => (z > 0 ? 1 : z < 0 ? 0 : z === 0 ? atZero : NaN),
  mod: (a, b) => {
    const rest = a % b;
    return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest;
  },
  atan2: Math.atan2,
  hypot: Math.hypot,
  min: Math.min,
  max: Math.max,
  ...(Object.fromEntries(SPECIAL_NAMES.map((name) => [name, notLoaded])) as Record<
    SpecialName,
    typeof notLoaded
  >),
};
