import { plainText } from "./characters.ts";
import type { Span } from "./mistake.ts";
import { speltOut } from "./vocabulary.ts";

/** A "word" becomes a "name" or a "function" once it is looked up. Any other sign is a "symbol". */
export interface Token extends Span {
  kind: "number" | "word" | "name" | "function" | "symbol";
  text: string;
  /** Whether a space comes before it. */
  spaced: boolean;
}

const SYNONYMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "*": ".* \\cdot \\times \\ast",
    "/": "./ \\div",
    "^": ".^ **",
    "<=": "\\le \\leq \\leqslant",
    ">=": "\\ge \\geq \\geqslant",
    "<": "\\lt",
    ">": "\\gt",
    "==": "===",
    "!=": "!== ~= <> \\ne \\neq",
    "=": ":= &= \\coloneqq \\equiv",
    and: "and And AND & && \\land \\wedge",
    or: "or Or OR \\lor \\vee",
    not: "not Not NOT \\lnot \\neg",
    if: "if",
    else: "else",
    "{": "\\{ \\lbrace",
    "}": "\\} \\rbrace",
    "|": "\\vert \\mid \\|",
    "\\lvert": "\\left| \\left\\vert \\bigl| \\Bigl| \\lvert",
    "\\rvert": "\\right| \\right\\vert \\bigr| \\Bigr| \\rvert",
    "⌊": "\\lfloor",
    "⌋": "\\rfloor",
    "⌈": "\\lceil",
    "⌉": "\\rceil",
    "\\frac": "\\frac \\dfrac \\tfrac \\cfrac",
  }).flatMap(([symbol, others]) => others.split(" ").map((other) => [other, symbol] as const)),
);

const FONT = String.raw`\\(?:operatorname\*?|math(?:rm|it|op|sf)|text(?:rm|it)?)`;
const SUBSCRIPT = String.raw`(?:_(?:[A-Za-z\d]+|\{\s*[A-Za-z\d]+\s*\}))*`;
const MODULES = "np|numpy|jnp|math|Math|scipy|special|sp|sympy|mp|mpmath|torch";

const BAR = /\\(?:left|right|[bB]ig[lr])(?:\||\\vert(?![A-Za-z]))/y;
const SPACE = /\s+|\\[,;:! ]|\\q?quad(?![A-Za-z])|#.*/y;
const MODULE = new RegExp(String.raw`(?:${MODULES})\.(?=[A-Za-z])`, "y");
const MATHEMATICA_LETTER = /\\\[([A-Z][a-z]+)\](?!\s*\[)/y;
const UPRIGHT_WORD = new RegExp(String.raw`${FONT}\s*\{\s*([A-Za-z][A-Za-z\d]*)\s*\}`, "y");
const DECORATION = new RegExp(
  String.raw`[$\x60]|\\[()[\]]|(?:${FONT}|\\(?:left|right|[bB]igg?[lr]?|displaystyle|textstyle|rm))(?![A-Za-z])`,
  "y",
);
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const WORD = new RegExp(String.raw`(?:\\[A-Za-z]+|[A-Za-z][A-Za-z\d]*|[Α-ω])${SUBSCRIPT}`, "y");
const SYMBOL = /\.[*/^]|\*\*|[=!]==|[<>=!~:&]=|<>|&&|\\[{}|]|./suy;

function asWord(text: string): string {
  return speltOut(text.replace(/[\\{}\s]/g, ""));
}

/** Cuts the text into tokens. It refuses nothing: a stray sign is a symbol that no rule will take. */
export function tokenise(typed: string): Token[] {
  const { text, origins } = plainText(typed);
  const tokens: Token[] = [];
  let [at, start, spaced] = [0, 0, false];

  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (!match) return undefined;
    [start, at] = [at, pattern.lastIndex];
    return match[1] ?? match[0];
  };
  const add = (kind: Token["kind"], spelling: string): void => {
    const symbol = SYNONYMS.get(spelling);
    const place = { from: origins[start].from, to: origins[at - 1].to, spaced };
    if (symbol !== undefined) tokens.push({ kind: "symbol", text: symbol, ...place });
    else if (spelling === "√") tokens.push({ kind: "word", text: "sqrt", ...place });
    else tokens.push({ kind, text: kind === "word" ? asWord(spelling) : spelling, ...place });
    spaced = false;
  };

  while (at < text.length) {
    let found: string | undefined;
    if (take(SPACE)) spaced = true;
    else if ((found = take(BAR))) add("symbol", found);
    else if ((found = take(MATHEMATICA_LETTER) ?? take(UPRIGHT_WORD))) add("word", found);
    else if (take(DECORATION) ?? take(MODULE)) continue;
    else if ((found = take(NUMBER))) add("number", found);
    else if ((found = take(WORD))) add("word", found);
    else add("symbol", take(SYMBOL) as string);
  }
  return tokens;
}

/** Whether this is one of the given symbols. */
export function isSymbol(
  item: { kind: string; text: string } | undefined,
  ...of: string[]
): boolean {
  return item?.kind === "symbol" && of.includes(item.text);
}
