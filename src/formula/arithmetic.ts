/**
 * Closures for the operators. A call to a closure costs more than the arithmetic in it, so a
 * constant operand is held as a number, and u, on which a reaction is called most, is read in place.
 */
import type { Infix } from "./tree.ts";

/** A formula at one point. */
export type Field = (x: number, y: number, t: number, u: number) => number;

/** A part of a formula: a number if it is the same everywhere. */
export type Term = number | Field;

export const U: Field = (_x, _y, _t, u) => u;

export function asField(term: Term): Field {
  return typeof term === "number" ? () => term : term;
}

function add(f: Term, g: Term): Field {
  if (typeof f === "number") return shift(asField(g), f);
  if (typeof g === "number") return shift(f, g);
  return (x, y, t, u) => f(x, y, t, u) + g(x, y, t, u);
}

function shift(f: Field, c: number): Field {
  return f === U ? (_x, _y, _t, u) => u + c : (x, y, t, u) => f(x, y, t, u) + c;
}

function subtract(f: Term, g: Term): Field {
  if (typeof g === "number") return shift(asField(f), -g);
  if (typeof f === "number") {
    return g === U ? (_x, _y, _t, u) => f - u : (x, y, t, u) => f - g(x, y, t, u);
  }
  if (f === U) return (x, y, t, u) => u - g(x, y, t, u);
  return (x, y, t, u) => f(x, y, t, u) - g(x, y, t, u);
}

function multiply(f: Term, g: Term): Field {
  if (typeof f === "number") return scale(asField(g), f);
  if (typeof g === "number") return scale(f, g);
  if (f === U) return (x, y, t, u) => u * g(x, y, t, u);
  return (x, y, t, u) => f(x, y, t, u) * g(x, y, t, u);
}

function scale(f: Field, c: number): Field {
  return f === U ? (_x, _y, _t, u) => c * u : (x, y, t, u) => c * f(x, y, t, u);
}

function divide(f: Term, g: Term): Field {
  const above = asField(f);
  if (typeof g === "number") return (x, y, t, u) => above(x, y, t, u) / g;
  if (typeof f === "number") return (x, y, t, u) => f / g(x, y, t, u);
  return (x, y, t, u) => f(x, y, t, u) / g(x, y, t, u);
}

const square = (z: number): number => z * z;
const cube = (z: number): number => z * z * z;

function raise(base: Term, g: Term): Field {
  const f = asField(base);
  if (base === Math.E && typeof g !== "number") return (x, y, t, u) => Math.exp(g(x, y, t, u));
  if (typeof g !== "number") return (x, y, t, u) => f(x, y, t, u) ** g(x, y, t, u);
  switch (g) {
    case 1:
      return f;
    case 2:
      return f === U ? (_x, _y, _t, u) => u * u : (x, y, t, u) => square(f(x, y, t, u));
    case 3:
      return f === U ? (_x, _y, _t, u) => u * u * u : (x, y, t, u) => cube(f(x, y, t, u));
    case 4:
      return (x, y, t, u) => square(square(f(x, y, t, u)));
    default:
      return (x, y, t, u) => f(x, y, t, u) ** g;
  }
}

/** 1 or 0 for a number taken as a condition. NaN stays NaN. */
export function truth(value: number): number {
  return Math.abs(Math.sign(value));
}

/** The right side is skipped once the left decides, so `x > 0 and log(x) < 1` is safe. */
function unless(decisive: number): (f: Term, g: Term) => Field {
  return (left, right) => {
    const [f, g] = [asField(left), asField(right)];
    return (x, y, t, u) => {
      const first = truth(f(x, y, t, u));
      return first === 1 - decisive ? truth(g(x, y, t, u)) : first;
    };
  };
}

export const OPERATIONS: Record<Infix, (left: Term, right: Term) => Field> = {
  "+": add,
  "-": subtract,
  "*": multiply,
  "/": divide,
  "^": raise,
  and: unless(0),
  or: unless(1),
};
