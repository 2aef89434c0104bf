import { noiseOf } from "../numerics/special/noise.ts";
import { asField, OPERATIONS, truth, U, type Field, type Term } from "./arithmetic.ts";
import { VALUES } from "./functions.ts";
import { withMasksFirst } from "./masks.ts";
import { CONSTANT_VALUES, type Constants } from "./plain-value.ts";
import { notAtAPoint, type Formula, type Relation } from "./tree.ts";
import { unrolled } from "./unroll.ts";
import type { FunctionName } from "./vocabulary.ts";

const VARIABLES = new Map<string, Field>([
  ["x", (x) => x],
  ["y", (_x, y) => y],
  ["t", (_x, _y, t) => t],
  ["u", U],
  ["r", (x, y) => (y === 0 ? Math.abs(x) : Math.hypot(x, y))],
]);

export const HOLDS: Record<Relation, (a: number, b: number) => boolean> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
};

function chain(relations: Relation[], operands: Field[]): Field {
  const tests = relations.map((relation) => HOLDS[relation]);
  return (x, y, t, u) => {
    let result = 1;
    let left = operands[0](x, y, t, u);
    for (let i = 0; i < tests.length; i++) {
      const right = operands[i + 1](x, y, t, u);
      if (Number.isNaN(left) || Number.isNaN(right)) return NaN;
      if (!tests[i](left, right)) result = 0;
      left = right;
    }
    return result;
  };
}

function choice([condition, ifTrue, ifFalse]: Field[]): Field {
  return (x, y, t, u) => {
    const holds = truth(condition(x, y, t, u));
    return holds === 1 ? ifTrue(x, y, t, u) : holds === 0 ? ifFalse(x, y, t, u) : NaN;
  };
}

function call(name: FunctionName, terms: Term[]): Field {
  const value = VALUES[name];
  const fields = terms.map(asField);
  const [f, g, h, j] = fields;
  if (fields.length === 1) return (x, y, t, u) => value(f(x, y, t, u));
  if (fields.length === 2) return (x, y, t, u) => value(f(x, y, t, u), g(x, y, t, u));
  if (fields.length === 3)
    return (x, y, t, u) => value(f(x, y, t, u), g(x, y, t, u), h(x, y, t, u));
  if (fields.length === 4)
    return (x, y, t, u) => value(f(x, y, t, u), g(x, y, t, u), h(x, y, t, u), j(x, y, t, u));
  return (x, y, t, u) => value(...fields.map((field) => field(x, y, t, u)));
}

/** The field itself, or its one value if it was built from constants alone. */
function folded(terms: Term[], field: Field): Term {
  return terms.every((term) => typeof term === "number") ? field(0, 0, 0, 0) : field;
}

function termOf(formula: Formula, constants: Constants): Term {
  const termsOf = (parts: Formula[]): Term[] => parts.map((part) => termOf(part, constants));
  switch (formula.kind) {
    case "number":
      return formula.value;
    case "constant":
      return CONSTANT_VALUES[formula.name];
    case "name": {
      const variable = VARIABLES.get(formula.name);
      if (variable) return variable;
      if (Object.hasOwn(constants, formula.name)) return constants[formula.name];
      throw new Error(`The formula uses "${formula.name}", but no value was given for it.`);
    }
    case "negate": {
      const term = termOf(formula.operand, constants);
      return folded([term], OPERATIONS["*"](-1, term));
    }
    case "not": {
      const term = termOf(formula.operand, constants);
      return folded([term], chain(["=="], [term, 0].map(asField)));
    }
    case "binary": {
      const [left, right] = [termOf(formula.left, constants), termOf(formula.right, constants)];
      return folded([left, right], OPERATIONS[formula.operator](left, right));
    }
    case "compare": {
      const terms = termsOf(formula.operands);
      return folded(terms, chain(formula.relations, terms.map(asField)));
    }
    case "choice": {
      const terms = termsOf([formula.condition, formula.ifTrue, formula.ifFalse]);
      return folded(terms, choice(terms.map(asField)));
    }
    case "call": {
      const terms = termsOf(formula.operands);
      return folded(terms, call(formula.name, terms));
    }
    case "series":
      return termOf(withMasksFirst(unrolled(formula, constants)), constants);
    case "operator":
      throw notAtAPoint(formula);
    case "noise": {
      const noise = noiseOf(Object.hasOwn(constants, "seed") ? constants.seed : 0);
      const length = asField(termOf(formula.length, constants));
      return (x, y, t, u) => noise(x, y, length(x, y, t, u));
    }
  }
}

/**
 * The formula at one point, for quadrature that chooses each point by the last. r is the radius, and
 * any name but x, y, t, u and r is a constant. A time stepper takes `compileOnArrays`.
 */
export function compile(formula: Formula, constants: Constants): Field {
  return asField(termOf(withMasksFirst(formula), constants));
}
