/**
 * Interval arithmetic: a range that holds a formula's values over a whole box. It shows where a pulse or
 * a seed may lie between samples. Rounding is ignored, and the range of a special function is only sampled.
 */
import type { Box, Enclosure, Range } from "../numerics/ranges.ts";
import { noiseOf } from "../numerics/special/noise.ts";
import { compile } from "./compile.ts";
import { VALUES } from "./functions.ts";
import { withMasksFirst } from "./masks.ts";
import type { Constants } from "./plain-value.ts";
import { namesIn, partsOf, VARIABLES, type Formula, type Infix, type Relation } from "./tree.ts";
import type { FunctionName } from "./vocabulary.ts";

const ANYTHING: Range = [-Infinity, Infinity];

function spanning(a: number, b: number): Range {
  return a <= b ? [a, b] : b < a ? [b, a] : ANYTHING;
}

// These run for every cell of a mesh, where unpacking a range into variables would cost most of the time.
function sizes(a: Range): Range {
  return [Math.max(0, a[0], -a[1]), Math.max(-a[0], a[1])];
}

function product(a: Range, b: Range): Range {
  const p = a[0] * b[0] || 0;
  const q = a[0] * b[1] || 0;
  const r = a[1] * b[0] || 0;
  const s = a[1] * b[1] || 0;
  return [Math.min(p, q, r, s), Math.max(p, q, r, s)];
}

function reciprocal([low, high]: Range): Range {
  if (low < 0 && high > 0) return ANYTHING;
  return spanning(high === 0 ? -Infinity : 1 / high, low === 0 ? Infinity : 1 / low);
}

function power(base: Range, exponent: Range): Range {
  if (exponent[0] === 2 && exponent[1] === 2) return product(sizes(base), sizes(base));
  const [least, most] = exponent;
  if (least === most && Number.isInteger(least)) {
    const [low, high] = least % 2 === 0 ? sizes(base) : base;
    const raised = spanning(low ** Math.abs(least), high ** Math.abs(least));
    return least < 0 ? reciprocal(raised) : raised;
  }
  const [low, high] = [Math.max(0, base[0]), Math.max(0, base[1])];
  const corners = [low ** least, low ** most, high ** least, high ** most];
  return spanning(Math.min(...corners), Math.max(...corners));
}

/** [1, 1] if a condition surely holds, [0, 0] if it surely fails, and otherwise [0, 1]. */
function truth([low, high]: Range): Range {
  return [Number(low > 0 || high < 0), Number(low !== 0 || high !== 0)];
}

function negation(range: Range): Range {
  const [low, high] = truth(range);
  return [1 - high, 1 - low];
}

const OPERATIONS: Record<Infix, (left: Range, right: Range) => Range> = {
  "+": (a, b) => spanning(a[0] + b[0], a[1] + b[1]),
  "-": (a, b) => spanning(a[0] - b[1], a[1] - b[0]),
  "*": product,
  "/": (a, b) => product(a, reciprocal(b)),
  "^": power,
  and: (a, b) => product(truth(a), truth(b)),
  or: (a, b) => negation(product(negation(a), negation(b))),
};

const RELATIONS: Record<Relation, (left: Range, right: Range) => Range> = {
  "<": (a, b) => [Number(a[1] < b[0]), Number(a[0] < b[1])],
  "<=": (a, b) => [Number(a[1] <= b[0]), Number(a[0] <= b[1])],
  ">": (a, b) => RELATIONS["<"](b, a),
  ">=": (a, b) => RELATIONS["<="](b, a),
  "==": (a, b) => negation(OPERATIONS["-"](a, b)),
  "!=": (a, b) => truth(OPERATIONS["-"](a, b)),
};

/** Of a cosine whose crest is at `crest`. */
function wave([low, high]: Range, crest: number): Range {
  const meets = (phase: number): boolean =>
    Math.floor((high - phase) / (2 * Math.PI)) >= Math.ceil((low - phase) / (2 * Math.PI));
  const [least, most] = spanning(Math.cos(low - crest), Math.cos(high - crest));
  return [meets(crest + Math.PI) ? -1 : least, meets(crest) ? 1 : most];
}

function radius(x: Range, y: Range): Range {
  const [a, b] = [sizes(x), sizes(y)];
  return [Math.sqrt(a[0] * a[0] + b[0] * b[0]), Math.sqrt(a[1] * a[1] + b[1] * b[1])];
}

const MONOTONE =
  /^(exp|expm1|sinh|tanh|atan|asinh|cbrt|erf|erfcx?|sign|step|floor|ceil|round|trunc|min|max)$/;

/** The values at the ends and in the middle, and at 0, where most special functions have their peak. */
function sampled(value: (...at: number[]) => number, operands: Range[]): Range {
  const values = [
    value(...operands.map(([low]) => low)),
    value(...operands.map(([, high]) => high)),
    value(...operands.map(([low, high]) => (low < 0 && high > 0 ? 0 : (low + high) / 2))),
  ].filter((each) => !Number.isNaN(each));
  return values.length > 0 ? [Math.min(...values), Math.max(...values)] : ANYTHING;
}

function callOf(name: FunctionName): (operands: Range[]) => Range {
  const value = VALUES[name];
  if (MONOTONE.test(name))
    return (all) =>
      all.length === 1
        ? spanning(value(all[0][0]), value(all[0][1]))
        : spanning(value(...all.map(([low]) => low)), value(...all.map(([, high]) => high)));
  if (/^(sqrt|log|log2|log10)$/.test(name))
    return ([[low, high]]) => spanning(value(Math.max(0, low)), value(Math.max(0, high)));
  if (/^(abs|cosh|sech)$/.test(name))
    return ([range]) => spanning(value(sizes(range)[0]), value(sizes(range)[1]));
  if (name === "sin" || name === "cos")
    return ([range]) => wave(range, name === "sin" ? Math.PI / 2 : 0);
  if (name === "hypot") return ([x, y]) => radius(x, y);
  if (name !== "mod") return (all) => sampled(value, all);
  return ([a, b]) => {
    const [first, last] = OPERATIONS["/"](a, b).map(Math.floor);
    return first === last
      ? OPERATIONS["-"](a, product(b, [first, first]))
      : [Math.min(0, b[0]), Math.max(0, b[1])];
  };
}

const NOT_SAMPLED = /^(sqrt|log|log2|log10|abs|cosh|sech|sin|cos|hypot|mod)$/;

/** Whether no part of the formula's enclosure is sampled. */
export function isSurelyEnclosed(formula: Formula): boolean {
  if (![...namesIn(formula)].some((name) => VARIABLES.includes(name))) return true;
  const isSampled =
    formula.kind === "call"
      ? !MONOTONE.test(formula.name) && !NOT_SAMPLED.test(formula.name)
      : formula.kind === "noise" || formula.kind === "series";
  return !isSampled && partsOf(formula).every(isSurelyEnclosed);
}

function partOf(formula: Formula, constants: Constants): Enclosure {
  if (![...namesIn(formula)].some((name) => VARIABLES.includes(name))) {
    const value = compile(formula, constants)(0, 0, 0, 0);
    const range = spanning(value, value);
    return () => range;
  }
  const parts = partsOf(formula).map((part) => partOf(part, constants));
  const [first, second, third] = parts;
  switch (formula.kind) {
    case "name":
      return formula.name === "r"
        ? ({ x, y }) => radius(x, y)
        : (box) => box[formula.name as keyof Box];
    case "negate":
      return (box) => product(first(box), [-1, -1]);
    case "not":
      return (box) => negation(first(box));
    case "binary": {
      const operation = OPERATIONS[formula.operator];
      return (box) => operation(first(box), second(box));
    }
    case "compare":
      if (parts.length === 2)
        return (box) => RELATIONS[formula.relations[0]](first(box), second(box));
      return (box) => {
        const ranges = parts.map((part) => part(box));
        return formula.relations
          .map((relation, i) => RELATIONS[relation](ranges[i], ranges[i + 1]))
          .reduce(product);
      };
    case "choice":
      return (box) => {
        const [holds, mayHold] = truth(first(box));
        if (holds === mayHold) return (holds ? second : third)(box);
        const [a, b] = [second(box), third(box)];
        return [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
      };
    case "call": {
      const call = callOf(formula.name);
      return (box) => call(parts.map((part) => part(box)));
    }
    default: {
      const noise = noiseOf(constants.seed ?? 0);
      return (box) => {
        const value = noise((box.x[0] + box.x[1]) / 2, (box.y[0] + box.y[1]) / 2, first(box)[0]);
        return spanning(value, value);
      };
    }
  }
}

/** The formula must have its sums written out. */
export function enclosureOf(formula: Formula, constants: Constants): Enclosure {
  return partOf(withMasksFirst(formula), constants);
}
