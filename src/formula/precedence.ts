import type { Formula } from "./tree.ts";

/** How tightly each kind of node binds, loosest first. */
export const LEVEL = {
  choice: 0,
  or: 1,
  and: 2,
  compare: 3,
  "+": 4,
  "-": 4,
  "*": 5,
  "/": 5,
  sign: 6,
  "^": 7,
  atom: 8,
} as const;

export function levelOf(formula: Formula): number {
  switch (formula.kind) {
    case "choice":
    case "compare":
      return LEVEL[formula.kind];
    case "binary":
      return LEVEL[formula.operator];
    case "negate":
    case "not":
      return LEVEL.sign;
    default:
      return LEVEL.atom;
  }
}
