/**
 * Anyone's TeX as HTML, within bounds. KaTeX limits how often macros expand, but not how much they
 * give, so a few hundred characters could otherwise freeze the page.
 */
import katex from "katex";

const OPTIONS = {
  throwOnError: false,
  strict: "ignore",
  maxSize: 10,
  errorColor: "var(--danger)",
} as const;

/** What a formula may come to: this much, and that much more for each of its characters. */
const TOKENS = { base: 300, each: 40 };
const HTML_LENGTH = { base: 6000, each: 800 };
/** In ems. `maxSize` does not cover a negative length, nor a table's row spacing. */
const LONGEST = 300;
/** The count of columns in `alignat`, for each of which KaTeX makes an object, must be a small number. */
const UNCOUNTED_COLUMNS = /\\beginalign(ed)?at\*?EOF(?!\d{1,2}EOF).*EOF$/;

interface Token {
  text: string;
}

/** What is used here of KaTeX's macro expander. */
interface Expander {
  macros: { get(name: string): { tokens?: Token[] } | undefined };
  future(): Token;
  expandOnce(isExpandableOnly?: boolean): number | false;
  expandNextToken(): Token;
  consumeArgs(...given: unknown[]): Token[][];
}

/** While a formula is typeset here: the tokens that macros may still give, and the last that were read. */
let budget: { tokens: number; copies: number; read: string } | undefined;

function requireTokens(count: number): void {
  if (budget && count > budget.tokens) throw new RangeError("The macros expand too far.");
}

function meter(expander: Expander): void {
  const { expandOnce, expandNextToken, consumeArgs } = expander;
  expander.expandOnce = function (isExpandableOnly) {
    const body = this.macros.get(this.future().text)?.tokens ?? [];
    if (budget) budget.copies = body.filter(({ text }) => text === "#").length;
    const added = expandOnce.call(this, isExpandableOnly);
    requireTokens(added || 0);
    if (budget) budget.tokens -= added || 0;
    return added;
  };
  // This comes before the arguments are copied into the macro's body.
  expander.consumeArgs = function (...given) {
    const found = consumeArgs.apply(this, given);
    requireTokens((budget?.copies ?? 0) * Math.max(0, ...found.map(({ length }) => length)));
    return found;
  };
  expander.expandNextToken = function () {
    const token = expandNextToken.call(this);
    if (!budget) return token;
    const read = budget.read + token.text.replace(/^[ {}]$/, "");
    budget.read = token.text === "\\begin" ? token.text : read.slice(0, 200);
    if (UNCOUNTED_COLUMNS.test(read)) throw new RangeError("There are too many columns.");
    return token;
  };
}

// KaTeX shows its expander only to a macro.
katex.renderToString("\\meter", {
  macros: {
    "\\meter"(expander) {
      meter(Object.getPrototypeOf(expander));
      return "";
    },
  },
});

function hasHugeLength(html: string): boolean {
  const styles = html.match(/ style="[^"]*"/g)?.join() ?? "";
  return [...styles.matchAll(/([\d.]+(?:e\+\d+)?|Infinity|NaN)em/g)].some(
    ([, length]) => !(Number(length) <= LONGEST),
  );
}

/** Undefined if it passes a bound. KaTeX escapes what it is given, and without `trust` makes no links. */
export function typesetHtml(tex: string): string | undefined {
  budget = { tokens: TOKENS.base + TOKENS.each * tex.length, copies: 0, read: "" };
  try {
    const html = katex.renderToString(tex, OPTIONS);
    const isTooLong = html.length > HTML_LENGTH.base + HTML_LENGTH.each * tex.length;
    return isTooLong || hasHugeLength(html) ? undefined : html;
  } catch {
    // Besides the bounds, brackets thousands deep overflow its stack.
    return undefined;
  } finally {
    budget = undefined;
  }
}
