/** A formula at many points at once, with one tight loop for each operation. */
import { noiseOf } from "../numerics/special/noise.ts";
import { truth } from "./arithmetic.ts";
import { HOLDS } from "./compile.ts";
import { VALUES } from "./functions.ts";
import { withMasksFirst } from "./masks.ts";
import { applyUsual, combine, raise } from "./on-arrays.compiled.ts";
import { DIFFERENCE, PRODUCT, QUOTIENT, SUM, USUAL } from "./on-arrays.loops.ts";
import { maskOf, type Operand } from "./operand.ts";
import { CONSTANT_VALUES, type Constants } from "./plain-value.ts";
import { notAtAPoint, partsOf, type Formula, type Infix } from "./tree.ts";
import { unrolled } from "./unroll.ts";

/** By name: a value for each point, or one for them all. */
export type Inputs = Readonly<Record<string, Float64Array | number>>;

/** Writes the formula's value at each point to `out`, which must not be one of the inputs. */
export type ArrayFormula = (inputs: Inputs, out: Float64Array) => void;

/** A part of a formula. Its result is valid until the next call, and may lie in `out` if that is given. */
type Part = (inputs: Inputs, out?: Float64Array) => Operand;

type Loop = (out: Float64Array, operands: Operand[]) => void;

function valueAt(operand: Operand, index: number): number {
  return operand.scale * operand.values[index & maskOf(operand)] + operand.shift;
}

function pointByPoint(value: (...operands: number[]) => number): Loop {
  return (out, operands) => {
    const at = operands.map(() => 0);
    for (let i = 0; i < out.length; i++) {
      for (let k = 0; k < at.length; k++) at[k] = valueAt(operands[k], i);
      out[i] = at.length === 1 ? value(at[0]) : value(...at);
    }
  };
}

function arithmetic(operation: number): Loop {
  return (out, operands) => combine(operation, operands[0], operands[1], out);
}

function usual(name: string): Loop {
  const [which, none] = [USUAL.indexOf(name), plain(new Float64Array(1))];
  return (out, operands) => applyUsual(which, operands[0], operands[1] ?? none, out);
}

const anyPower = usual("^");

function power(out: Float64Array, [base, exponent]: Operand[]): void {
  const degree = maskOf(exponent) ? NaN : valueAt(exponent, 0);
  if (degree !== 2 && degree !== 3 && degree !== 4) return anyPower(out, [base, exponent]);
  raise(base, degree, out);
}

const LOOPS: Record<Infix, Loop> = {
  "+": arithmetic(SUM),
  "-": arithmetic(DIFFERENCE),
  "*": arithmetic(PRODUCT),
  "/": arithmetic(QUOTIENT),
  "^": power,
  and: pointByPoint((a, b) => (truth(a) === 1 ? truth(b) : truth(a))),
  or: pointByPoint((a, b) => (truth(a) === 0 ? truth(b) : truth(a))),
};

/** Adding −0 changes no number, not even −0. */
function plain(values: Float64Array): Operand {
  return { values, scale: 1, shift: -0 };
}

/** The operation as a new scale or shift, if one operand is a single number and it then rounds alike. */
function deferred(operator: Infix | undefined, [a, b]: Operand[]): Operand | undefined {
  if (!operator || maskOf(a) === maskOf(b)) return undefined;
  const [{ values, scale, shift }, number] = maskOf(a) ? [a, valueAt(b, 0)] : [b, valueAt(a, 0)];
  if (!Object.is(shift, -0)) return undefined;
  if (operator === "*")
    return Math.abs(scale) === 1 ? { values, scale: scale * number, shift } : undefined;
  if (operator === "+") return { values, scale, shift: number };
  if (operator !== "-") return undefined;
  return maskOf(a) ? { values, scale, shift: -number } : { values, scale: -scale, shift: number };
}

function applied(loop: Loop, parts: Part[], operator?: Infix): Part {
  let own = new Float64Array(1);
  return (inputs, out) => {
    const operands = parts.map((part) => part(inputs));
    const later = deferred(operator, operands);
    if (later) return later;
    const length = operands.reduce((most, { values }) => Math.max(most, values.length), 1);
    if (out?.length !== length && own.length !== length) own = new Float64Array(length);
    const result = out?.length === length ? out : own;
    loop(result, operands);
    return plain(result);
  };
}

function fixed(value: number): Part {
  const operand = plain(Float64Array.of(value));
  return () => operand;
}

function named(name: string, constants: Constants): Part {
  if (Object.hasOwn(constants, name)) return fixed(constants[name]);
  const single = new Float64Array(1);
  return ({ [name]: input }) => {
    if (input === undefined)
      throw new Error(`The formula uses "${name}", but no value was given for it.`);
    return plain(typeof input === "number" ? single.fill(input) : input);
  };
}

function partOf(formula: Formula, constants: Constants): Part {
  if (formula.kind === "series")
    return partOf(withMasksFirst(unrolled(formula, constants)), constants);
  const operands = partsOf(formula).map((part) => partOf(part, constants));
  const each = (value: (...at: number[]) => number): Part => applied(pointByPoint(value), operands);
  switch (formula.kind) {
    case "number":
      return fixed(formula.value);
    case "constant":
      return fixed(CONSTANT_VALUES[formula.name]);
    case "name":
      return named(formula.name, constants);
    case "negate":
      return applied(LOOPS["*"], [fixed(-1), ...operands], "*");
    case "not":
      return each((a) => 1 - truth(a));
    case "binary":
      return applied(LOOPS[formula.operator], operands, formula.operator);
    case "compare":
      return each((...at) =>
        at.some(Number.isNaN)
          ? NaN
          : Number(formula.relations.every((relation, k) => HOLDS[relation](at[k], at[k + 1]))),
      );
    case "choice":
      return each((condition, a, b) => (Number.isNaN(condition) ? NaN : condition ? a : b));
    case "call":
      return USUAL.includes(formula.name)
        ? applied(usual(formula.name), operands)
        : each(VALUES[formula.name]);
    case "operator":
      throw notAtAPoint(formula);
    case "noise": {
      const axes = ["x", "y"].map((axis) =>
        formula.uses.includes(axis) ? named(axis, {}) : fixed(0),
      );
      return applied(pointByPoint(noiseOf(constants.seed ?? 0)), [...axes, ...operands]);
    }
  }
}

/** Any name that is not among the constants is an input. */
export function compileOnArrays(formula: Formula, constants: Constants): ArrayFormula {
  const part = partOf(withMasksFirst(formula), constants);
  return (inputs, out) => {
    const result = part(inputs, out);
    if (result.values !== out) raise(result, 1, out);
  };
}
