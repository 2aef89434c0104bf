/**
 * Interval arithmetic: a range that holds a formula's values over a whole box. It shows where a pulse or
 * a seed may lie between samples. Rounding is ignored, and the range of a special function is only sampled.
 */
import type { Box, Enclosure } from "../numerics/ranges.ts";
import { noiseOf } from "../numerics/special/noise.ts";
import { compile } from "./compile.ts";
import { combineRanges } from "./enclosure.compiled.ts";
import {
  AT_MOST,
  COSINE,
  DIFFERENCE,
  LESS,
  POWER,
  PRODUCT,
  QUOTIENT,
  RADIUS,
  SIZE,
  SPAN,
  SUM,
  UNEQUAL,
} from "./enclosure.loops.ts";
import { VALUES, type Value } from "./functions.ts";
import { withMasksFirst } from "./masks.ts";
import type { Constants } from "./plain-value.ts";
import { namesIn, partsOf, VARIABLES, type Formula, type Infix, type Relation } from "./tree.ts";
import type { FunctionName } from "./vocabulary.ts";

/** The low and the high end of each box's range in turn, or a single range for them all. */
type Ranges = Float64Array;

export type Boxes = Readonly<Record<keyof Box, Ranges>>;

/** A part of a formula. Its result is valid until the next call. */
type Part = (boxes: Boxes) => Ranges;

function fixed(value: number): Part {
  const range = Number.isNaN(value)
    ? Float64Array.of(-Infinity, Infinity)
    : Float64Array.of(value, value);
  return () => range;
}

const [ZERO, ONE] = [0, 1].map(fixed);

function applied(parts: Part[], write: (operands: Ranges[], out: Ranges) => void): Part {
  const operands = parts.map((): Ranges => new Float64Array(2));
  let out = new Float64Array(2);
  return (boxes) => {
    let length = 2;
    for (let k = 0; k < parts.length; k++)
      length = Math.max(length, (operands[k] = parts[k](boxes)).length);
    if (out.length !== length) out = new Float64Array(length);
    write(operands, out);
    return out;
  };
}

const combined =
  (operation: number) =>
  (a: Part, b = ZERO): Part =>
    applied([a, b], (operands, out) => combineRanges(operation, operands[0], operands[1], out));

const [product, difference, sizes, spanning, truth] = [
  PRODUCT,
  DIFFERENCE,
  SIZE,
  SPAN,
  UNEQUAL,
].map(combined);
const negation = (a: Part): Part => difference(ONE, truth(a));

const OPERATIONS: Record<Infix, (left: Part, right: Part) => Part> = {
  "+": combined(SUM),
  "-": difference,
  "*": product,
  "/": combined(QUOTIENT),
  "^": combined(POWER),
  and: (a, b) => product(truth(a), truth(b)),
  or: (a, b) => negation(product(negation(a), negation(b))),
};

const RELATIONS: Record<Relation, (left: Part, right: Part) => Part> = {
  "<": combined(LESS),
  "<=": combined(AT_MOST),
  ">": (a, b) => RELATIONS["<"](b, a),
  ">=": (a, b) => RELATIONS["<="](b, a),
  "==": (a, b) => negation(difference(a, b)),
  "!=": (a, b) => truth(difference(a, b)),
};

const endOf = (ranges: Ranges, k: number): number => ranges[ranges.length > 2 ? k : k & 1];

/** Between a function's values at the low ends of its operands and at their high ends. */
function atEnds(value: Value, parts: Part[]): Part {
  return spanning(
    applied(parts, (operands, out) => {
      const only = operands[0];
      for (let k = 0; k < out.length; k++)
        out[k] =
          operands.length === 1 ? value(only[k]) : value(...operands.map((each) => endOf(each, k)));
    }),
  );
}

/** The values at the ends and in the middle, and at 0, where most special functions have their peak. */
function sampled(value: Value, parts: Part[]): Part {
  const at = parts.map(() => 0);
  return applied(parts, (operands, out) => {
    for (let k = 0; k < out.length; k += 2) {
      let least = Infinity;
      let most = -Infinity;
      for (let place = 0; place < 3; place++) {
        for (let j = 0; j < at.length; j++) {
          const low = endOf(operands[j], k);
          const high = endOf(operands[j], k + 1);
          at[j] =
            place === 0 ? low : place === 1 ? high : low < 0 && high > 0 ? 0 : (low + high) / 2;
        }
        const found = value(...at);
        if (found < least) least = found;
        if (found > most) most = found;
      }
      out[k] = least <= most ? least : -Infinity;
      out[k + 1] = least <= most ? most : Infinity;
    }
  });
}

function remainder(a: Part, b: Part): Part {
  const turns = atEnds(Math.floor, [OPERATIONS["/"](a, b)]);
  return applied([turns, difference(a, product(b, turns)), b], ([whole, rest, divisor], out) => {
    for (let k = 0; k < out.length; k++)
      out[k] =
        endOf(whole, k) === endOf(whole, k ^ 1)
          ? endOf(rest, k)
          : (k & 1 ? Math.max : Math.min)(0, endOf(divisor, k));
  });
}

function choice([condition, ifTrue, ifFalse]: Part[]): Part {
  return applied([truth(condition), ifTrue, ifFalse], ([holds, a, b], out) => {
    for (let k = 0; k < out.length; k++) {
      const isKnown = endOf(holds, k) === endOf(holds, k ^ 1);
      out[k] = isKnown
        ? endOf(endOf(holds, k) ? a : b, k)
        : (k & 1 ? Math.max : Math.min)(endOf(a, k), endOf(b, k));
    }
  });
}

const MONOTONE =
  /^(exp|expm1|sinh|tanh|atan|asinh|cbrt|erf|erfcx?|sign|step|floor|ceil|round|trunc|min|max)$/;

/** Undefined for a function whose range can only be sampled. */
function callOf(name: FunctionName, parts: Part[]): Part | undefined {
  const [value, [first, second]] = [VALUES[name], parts];
  if (MONOTONE.test(name)) return atEnds(value, parts);
  if (/^(sqrt|log|log2|log10)$/.test(name)) return atEnds((z) => value(Math.max(0, z)), parts);
  if (/^(abs|cosh|sech)$/.test(name)) return atEnds(value, [sizes(first)]);
  if (name === "sin" || name === "cos")
    return combined(COSINE)(first, fixed(name === "sin" ? Math.PI / 2 : 0));
  if (name === "hypot") return combined(RADIUS)(first, second);
  return name === "mod" ? remainder(first, second) : undefined;
}

const varies = (formula: Formula): boolean =>
  [...namesIn(formula)].some((name) => VARIABLES.includes(name));

/** Whether no part of the formula's enclosure is sampled. */
export function isSurelyEnclosed(formula: Formula): boolean {
  if (!varies(formula)) return true;
  const isSampled =
    formula.kind === "call"
      ? !callOf(formula.name, [ZERO, ZERO])
      : formula.kind === "noise" || formula.kind === "series";
  return !isSampled && partsOf(formula).every(isSurelyEnclosed);
}

const variable =
  (name: keyof Box): Part =>
  (boxes) =>
    boxes[name];

function partOf(formula: Formula, constants: Constants): Part {
  if (!varies(formula)) return fixed(compile(formula, constants)(0, 0, 0, 0));
  const parts = partsOf(formula).map((part) => partOf(part, constants));
  const [first, second] = parts;
  switch (formula.kind) {
    case "name":
      return formula.name === "r"
        ? combined(RADIUS)(variable("x"), variable("y"))
        : variable(formula.name as keyof Box);
    case "negate":
      return product(first, fixed(-1));
    case "not":
      return negation(first);
    case "binary":
      return OPERATIONS[formula.operator](first, second);
    case "compare":
      return formula.relations
        .map((relation, i) => RELATIONS[relation](parts[i], parts[i + 1]))
        .reduce((a, b) => product(a, b));
    case "choice":
      return choice(parts);
    case "call":
      return callOf(formula.name, parts) ?? sampled(VALUES[formula.name], parts);
    default: {
      const noise = noiseOf(constants.seed ?? 0);
      const middle = (ranges: Ranges, k: number): number =>
        (endOf(ranges, k) + endOf(ranges, k + 1)) / 2;
      return spanning(
        applied([variable("x"), variable("y"), first], ([x, y, length], out) => {
          for (let k = 0; k < out.length; k += 2)
            out[k] = out[k + 1] = noise(middle(x, k), middle(y, k), endOf(length, k));
        }),
      );
    }
  }
}

/** The range over each of many boxes, or a single one for them all. The formula must have its sums written out. */
export function enclosuresOf(formula: Formula, constants: Constants): (boxes: Boxes) => Ranges {
  const part = partOf(withMasksFirst(formula), constants);
  return (boxes) => part(boxes).slice();
}

/** The same for one box at a time. */
export function enclosureOf(formula: Formula, constants: Constants): Enclosure {
  const part = partOf(withMasksFirst(formula), constants);
  const [x, y, t, u] = [0, 1, 2, 3].map(() => new Float64Array(2));
  const boxes = { x, y, t, u };
  return (box) => {
    for (let end = 0; end < 2; end++) {
      x[end] = box.x[end];
      y[end] = box.y[end];
      t[end] = box.t[end];
      u[end] = box.u[end];
    }
    const range = part(boxes);
    return [range[0], range[1]];
  };
}
