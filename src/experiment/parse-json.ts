import { printParseErrorCode, visit } from "jsonc-parser";
import { LIMITS } from "./limits.ts";
import { quote } from "./wording.ts";
import { Refusal } from "../models/refusal.ts";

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

/** Blanks what editors and people put between the tokens: odd spaces, # comments, code fences. */
function tidy(text: string): string {
  return text.replace(
    /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|\/\/.*|\/\*[^]*?(?:\*\/|$)|(#.*|```.*|[^\S \t\r\n]|\p{Cf}|\0|\cZ)/gu,
    (token, blank?: string) => (blank ? " ".repeat(blank.length) : token),
  );
}

/** JSON that may have comments and trailing commas. A fault is refused with its line and column. */
export function parseJson(source: string): unknown {
  const text = tidy(source);
  if (text.trim() === "") throw new Refusal("The file is empty.");
  const refuse = (line: number, column: number, cause: string): never => {
    throw new Refusal(`Broken JSON at line ${line + 1}, column ${column + 1}: ${cause}.`);
  };
  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [root];
  let key = "";
  const add = (value: unknown): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const begin = (
    value: unknown[] | Record<string, unknown>,
    line: number,
    column: number,
  ): void => {
    if (open.length > LIMITS.nesting) {
      refuse(line, column, `brackets nest deeper than the limit of ${LIMITS.nesting}`);
    }
    add(value);
    open.push(value);
  };
  visit(
    text,
    {
      // Without a prototype, "__proto__" is a name like any other.
      onObjectBegin: (_offset, _length, line, column) => begin(Object.create(null), line, column),
      onArrayBegin: (_offset, _length, line, column) => begin([], line, column),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: add,
      onObjectProperty: (name, _offset, _length, line, column) => {
        if (name in open[open.length - 1]) refuse(line, column, `${quote(name)} is given twice`);
        key = name;
      },
      onError: (code, offset, length, line, column) => {
        const [before, found] = [text.slice(0, offset), text.slice(offset, offset + length)];
        refuse(line, column, causeOf(printParseErrorCode(code), before.slice(-2), found));
      },
    },
    { allowTrailingComma: true },
  );
  return root[0];
}
