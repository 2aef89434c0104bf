/** A formula as a short sum of products, each of a function of time and a function of position. */
import { namesIn, type Formula, type Infix } from "./tree.ts";

export interface Product {
  time: Formula;
  space: Formula;
}

const MOST_PRODUCTS = 12;
const ONE: Formula = { kind: "number", value: 1 };

function joined(operator: Infix, a: Product, b: Product): Product {
  const join = (left: Formula, right: Formula): Formula =>
    right === ONE ? left : { kind: "binary", operator, left, right };
  return { time: join(a.time, b.time), space: join(a.space, b.space) };
}

function negated({ time, space }: Product): Product {
  return { time: { kind: "negate", operand: time }, space };
}

function combined(operator: Infix, left: Product[], right: Product[]): Product[] | undefined {
  if (operator === "+") return [...left, ...right];
  if (operator === "-") return [...left, ...right.map(negated)];
  if (operator !== "*" && (operator !== "/" || right.length > 1)) return undefined;
  return left.flatMap((a) => right.map((b) => joined(operator, a, b)));
}

/** Undefined where time and position are bound more tightly, as in sin(x − t). */
export function separate(formula: Formula): Product[] | undefined {
  const names = namesIn(formula);
  if (!["x", "y", "r"].some((name) => names.has(name))) return [{ time: formula, space: ONE }];
  if (!names.has("t")) return [{ time: ONE, space: formula }];
  if (formula.kind === "negate") return separate(formula.operand)?.map(negated);
  if (formula.kind !== "binary") return undefined;
  const [left, right] = [separate(formula.left), separate(formula.right)];
  const products = left && right && combined(formula.operator, left, right);
  return products && products.length <= MOST_PRODUCTS ? products : undefined;
}
