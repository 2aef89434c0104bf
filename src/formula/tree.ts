import type { FunctionName } from "./vocabulary.ts";

export type Infix = "+" | "-" | "*" | "/" | "^" | "and" | "or";
export type Relation = "<" | "<=" | ">" | ">=" | "==" | "!=";

/** A formula as plain data. Numbers are finite and not negative. */
export type Formula =
  | { kind: "number"; value: number }
  | { kind: "constant"; name: "pi" | "e" }
  | { kind: "name"; name: string }
  | { kind: "negate" | "not"; operand: Formula }
  | { kind: "binary"; operator: Infix; left: Formula; right: Formula }
  /** A chain such as 1 < x ≤ 4, with one operand more than it has relations. */
  | { kind: "compare"; relations: Relation[]; operands: Formula[] }
  | { kind: "choice"; condition: Formula; ifTrue: Formula; ifFalse: Formula }
  | { kind: "call"; name: FunctionName; operands: Formula[] }
  /** `uses` holds those of x, y and seed that exist where the formula was read. */
  | { kind: "noise"; length: Formula; uses: string[] };

export function partsOf(formula: Formula): Formula[] {
  switch (formula.kind) {
    case "number":
    case "constant":
    case "name":
      return [];
    case "negate":
    case "not":
      return [formula.operand];
    case "binary":
      return [formula.left, formula.right];
    case "compare":
    case "call":
      return formula.operands;
    case "choice":
      return [formula.condition, formula.ifTrue, formula.ifFalse];
    case "noise":
      return [formula.length];
  }
}

/** The variables and parameters that the value depends on. The radius counts as `r` alone. */
export function namesIn(formula: Formula): Set<string> {
  const names = new Set<string>();
  const visit = (part: Formula): void => {
    if (part.kind === "name") names.add(part.name);
    if (part.kind === "noise") part.uses.forEach((name) => names.add(name));
    partsOf(part).forEach(visit);
  };
  visit(formula);
  return names;
}
