import { printParseErrorCode, visit } from "jsonc-parser";
import { compactJson } from "./compact-json.ts";
import { LIMITS } from "./limits.ts";
import { isObject } from "./names.ts";
import { placeIn } from "./text-place.ts";
import { quote } from "./wording.ts";
import { Refusal } from "../contract/refusal.ts";

const CAUSES: Record<string, string> = {
  InvalidNumberFormat: "this is not a number",
  PropertyNameExpected: "a name in double quotes is missing",
  ValueExpected: "a value is missing",
  ColonExpected: "a colon is missing",
  CommaExpected: "a comma is missing",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "the document has ended, but the text goes on",
  UnexpectedEndOfComment: "a comment is not closed",
  UnexpectedEndOfString: "a closing quote is missing",
  UnexpectedEndOfNumber: "a number is cut short",
  InvalidEscapeCharacter: "a backslash in text must be doubled",
  InvalidUnicode: "a backslash in text must be doubled",
  InvalidCharacter: "a tab in text must be written \\t",
};

function causeOf(code: string, before: string, found: string): string {
  if (code === "PropertyNameExpected" && /^\d/.test(found) && /\d,$/.test(before)) {
    return "a number needs a decimal point, not a comma";
  }
  if (code in CAUSES) return CAUSES[code];
  if (/^['‘’“”„]/.test(found)) return 'text needs straight double quotes (")';
  if (/^[.+]\d/.test(found)) return "a number must begin with a digit, as in 0.5";
  return `${quote(found)} cannot stand here; names, text and fractions need double quotes`;
}

/**
 * JSON that may have comments and trailing commas. A fault is refused with its line and column.
 * Of a long result of `run`, only the experiment at its start is read.
 */
export function parseJson(source: string): unknown {
  const { text, isCut, inSource } = compactJson(source, LIMITS.documentLength);
  if (text === "") throw new Refusal("The file is empty.");
  const refuse = (offset: number, cause: string): never => {
    const { line, column } = placeIn(source, inSource(offset));
    throw new Refusal(`Broken JSON at line ${line}, column ${column}: ${cause}.`);
  };

  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [root];
  let [key, lists] = ["", 0];
  const add = (value: unknown): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const begin = (value: unknown[] | Record<string, unknown>, offset: number): void => {
    if (open.length > LIMITS.nesting) {
      refuse(offset, `brackets nest deeper than the limit of ${LIMITS.nesting}`);
    }
    if (++lists > LIMITS.lists)
      throw new Refusal(`This has more lists than the limit of ${LIMITS.lists}.`);
    add(value);
    open.push(value);
  };
  visit(
    text,
    {
      // Without a prototype, "__proto__" is a name like any other.
      onObjectBegin: (offset) => begin(Object.create(null), offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: add,
      onObjectProperty: (name, offset, length) => {
        if (isCut && offset + length >= text.length) return;
        if (name in open[open.length - 1]) refuse(offset, `${quote(name)} is given twice`);
        key = name;
      },
      onError: (code, offset, length) => {
        if (isCut && offset + length >= text.length) return;
        const [before, found] = [text.slice(0, offset), text.slice(offset, offset + length)];
        refuse(offset, causeOf(printParseErrorCode(code), before.slice(-2), found));
      },
    },
    { allowTrailingComma: true },
  );
  const [document] = root;
  // An experiment that another name follows was read whole.
  const wholeParts = isObject(document) ? Object.keys(document).slice(0, -1) : [];
  if (isCut && !wholeParts.includes("experiment")) throw tooLong();
  return document;
}

export function tooLong(): Refusal {
  return new Refusal(
    `This is longer than the limit of ${LIMITS.documentLength / 1e6} million characters for an experiment or a lesson.`,
  );
}

/** A list or an object that may be given as JSON text, as after --set. Empty text stands for `empty`. */
export function fromText(given: unknown, empty: "[]" | "{}"): unknown {
  if (typeof given !== "string") return given;
  const text = given.trim() || empty;
  return text[0] === empty[0] ? parseJson(text) : given;
}
