/**
 * Rewrites nested tokens in the strict spelling that mathjs parses: every product has its `*`,
 * every function and exponent its brackets. mathjs keeps no positions in its tree, so each mistake
 * is found here. Names get a leading underscore, lest one be a keyword of mathjs.
 */
import { type Group, type Item, RELATIONS, startsValue } from "./brackets.ts";
import { Cursor } from "./cursor.ts";
import * as doubts from "./doubts.ts";
import { FormulaMistake, lacksConstant, type Span } from "./mistake.ts";
import { argumentsOf, outOfPlace } from "./punctuation.ts";
import { isSymbol } from "./tokens.ts";

const ENCLOSING = new Map(
  Object.entries({ "|": "_abs", "\\lvert": "_abs", "⌊": "_floor", "⌈": "_ceil" }),
);

export function normalise(items: Item[], whole: Span, depth = 0): string {
  const cursor = new Cursor(items, whole, depth);
  const text = choice(cursor);
  if (cursor.peek()) throw outOfPlace(cursor);
  return text;
}

function choice(cursor: Cursor): string {
  const first = logic(cursor);
  if (!cursor.skip("?", "if")) return first;
  const opening = cursor.last;
  const partner = opening.text === "?" ? ":" : "else";
  return cursor.deeper(() => {
    const second = choice(cursor);
    if (!cursor.skip(partner)) {
      if (cursor.peek()) throw outOfPlace(cursor);
      throw new FormulaMistake(`This "${opening.text}" needs its "${partner}".`, opening);
    }
    const [condition, ifTrue] = partner === ":" ? [first, second] : [second, first];
    return `(${condition}) ? (${ifTrue}) : (${choice(cursor)})`;
  });
}

function logic(cursor: Cursor): string {
  let text = comparison(cursor);
  while (cursor.skip("and", "or")) text += ` ${cursor.last.text} ${comparison(cursor)}`;
  return text;
}

/** The word `not` covers a whole comparison, as in Python; `!` and `~` bind like a sign. */
function comparison(cursor: Cursor): string {
  if (cursor.skip("not")) return `(not (${cursor.deeper(() => comparison(cursor))}))`;
  let text = product(cursor);
  while (cursor.skip("+", "-", ...RELATIONS)) text += ` ${cursor.last.text} ${product(cursor)}`;
  return text;
}

function product(cursor: Cursor): string {
  let start = cursor.at;
  let text = factor(cursor);
  while (startsValue(cursor.peek()) || isSymbol(cursor.peek(), "*", "/")) {
    const previous = cursor.since(start);
    doubts.checkNumberAsFactor(cursor);
    doubts.checkSolutionAsFunction(cursor);
    const operator = cursor.skip("*", "/") ? cursor.last.text : "*";
    start = cursor.at;
    text += ` ${operator} ${factor(cursor)}`;
    if (operator === "/") doubts.checkFactorAfterDivisor(cursor, previous, cursor.since(start));
  }
  return text;
}

function signed(cursor: Cursor, read: (cursor: Cursor) => string): string {
  if (!cursor.skip("+", "-", "!", "~")) return read(cursor);
  const sign = cursor.last.text;
  const operand = cursor.deeper(() => signed(cursor, read));
  return sign === "+" ? operand : `(${sign === "-" ? "-" : "not "}${operand})`;
}

function factor(cursor: Cursor): string {
  return signed(cursor, power);
}

/** Moves past the subscript of a positive part, `_+` or `_{+}`. */
function skipPositivePart(cursor: Cursor): boolean {
  const below = cursor.peek(1);
  const sign = below?.kind === "group" && below.items.length === 1 ? below.items[0] : below;
  const found = isSymbol(cursor.peek(), "_") && isSymbol(sign, "+");
  if (found) cursor.at += 2;
  return found;
}

function power(cursor: Cursor): string {
  // In (1-x^2)^s_+ the subscript belongs to the base, so an exponent must leave it alone.
  const isExponent =
    isSymbol(cursor.peek(-1), "^") ||
    (isSymbol(cursor.peek(-1), "-") && isSymbol(cursor.peek(-2), "^"));
  const clipped = (text: string): string =>
    !isExponent && skipPositivePart(cursor) ? `_max(${text}, 0)` : text;
  const plain = atom(cursor);
  const base = cursor.last;
  const text = clipped(plain);
  if (!cursor.skip("^")) return text;
  const start = cursor.at;
  const exponent = cursor.deeper(() => factor(cursor));
  doubts.checkExponent(cursor, base, cursor.since(start));
  return `${clipped(text)}^(${exponent})`;
}

function atom(cursor: Cursor): string {
  const item = cursor.peek();
  if (!item || !startsValue(item)) throw outOfPlace(cursor);
  cursor.at++;
  switch (item.kind) {
    case "number":
      if (Number(item.text) === Infinity)
        throw new FormulaMistake("This number is too large.", item);
      return String(Number(item.text));
    case "group":
      return `${ENCLOSING.get(item.text) ?? ""}(${inside(cursor, item)})`;
    case "function":
      return application(cursor, item);
    case "symbol":
      return cursor.deeper(() => `(${texArgument(cursor)} / ${texArgument(cursor)})`);
    default:
      return `_${item.text}`;
  }
}

function inside(cursor: Cursor, group: Group, items = group.items): string {
  return cursor.deeper(() => normalise(items, group, cursor.depth));
}

/** Without braces TeX takes one character, so `\frac12` is a half. */
function texArgument(cursor: Cursor): string {
  const item = cursor.peek();
  if (item?.kind === "number" && /^\d\d+$/.test(item.text)) {
    cursor.items[cursor.at] = { ...item, text: item.text.slice(1), from: item.from + 1 };
    return item.text[0];
  }
  return atom(cursor);
}

/** A function, with the power that may stand between it and its argument. */
function application(cursor: Cursor, name: Item): string {
  const [index, radicand] = [cursor.peek(), cursor.peek(1)];
  if (name.text === "sqrt" && index?.text === "[" && radicand?.text === "{") {
    const [order, value] = [atom(cursor), atom(cursor)];
    return order === "(3)" ? `_cbrt(${value})` : `(${value}^(1 / ${order}))`;
  }
  if (!cursor.skip("^")) return call(cursor, name);
  const exponent = cursor.deeper(() => signed(cursor, atom));
  doubts.checkFunctionPower(name, exponent, cursor.last);
  return `(${call(cursor, name)}^(${exponent}))`;
}

function call(cursor: Cursor, name: Item): string {
  const next = cursor.peek();
  if (next?.kind === "group" && !ENCLOSING.has(next.text)) {
    cursor.at++;
    if (name.text === "noise") doubts.checkNoiseLength(next);
    const operands = argumentsOf(name, next).map((items) => inside(cursor, next, items));
    return `_${name.text}(${operands.join(", ")})`;
  }
  if (name.text === "noise") return "_noise()";
  const message = `${name.text} is a function: write ${name.text}(…).`;
  // Without brackets, `gamma x` is more likely a coefficient.
  if (name.text === "gamma") throw lacksConstant("gamma", message, name);
  if (!next || !(startsValue(next) || isSymbol(next, "-"))) throw new FormulaMistake(message, name);
  argumentsOf(name, { ...next, kind: "group", items: [next] });
  return `_${name.text}(${cursor.deeper(() => bareArgument(cursor, name))})`;
}

/** An argument without brackets runs over a coefficient and the names after it: `sin 2 pi x`. */
function bareArgument(cursor: Cursor, name: Item): string {
  const start = cursor.at;
  const continues = (next?: Item): boolean => next?.kind === "name" && next.text !== "e";
  let text = factor(cursor);
  while (name.text !== "sqrt" && continues(cursor.peek())) text += ` * ${power(cursor)}`;
  doubts.checkBareArgument(cursor, name, cursor.since(start));
  return text;
}
