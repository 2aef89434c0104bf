/** JSON without what stands between its tokens, so that the parser's work is bounded whatever the file. */
import { bisectRight } from "d3-array";

/**
 * Spaces of every kind, comments after // or #, and code fences. The repeats are bounded or of a
 * plain class, because any other takes memory for each character that it passes.
 */
const BLANKS = [/[\s\0\cZ]+|(?:\/\/|#|```).*/y, /\p{Cf}{1,4096}/uy];
const TOKENS = /"[^"\\\n]*(?:\\.[^"\\\n]*){0,2000000}"?|[^][^"\s\0\cZ/#`\p{Cf}]*/uy;

export interface Compact {
  /** Each stretch of blanks and comments is one line break. */
  text: string;
  /** Whether the source goes on beyond it. */
  isCut: boolean;
  /** Takes an offset in `text` to the source. */
  inSource(offset: number): number;
}

function endOfBlank(source: string, at: number): number {
  if (source.startsWith("/*", at)) {
    const close = source.indexOf("*/", at + 2);
    return close < 0 ? at : close + 2;
  }
  for (const pattern of BLANKS) {
    pattern.lastIndex = at;
    if (pattern.test(source)) return pattern.lastIndex;
  }
  return at;
}

function endOfBlanks(source: string, from: number): number {
  let at = from;
  for (let end = endOfBlank(source, at); end > at; end = endOfBlank(source, at)) at = end;
  return at;
}

/** It ends after `longest` characters. */
export function compactJson(source: string, longest: number): Compact {
  const pieces: string[] = [];
  const starts: Record<"source" | "text", number[]> = { source: [], text: [] };
  let [at, length] = [endOfBlanks(source, 0), 0];
  while (at < source.length && length < longest) {
    const rest = source.slice(at, at + longest - length);
    TOKENS.lastIndex = 0;
    // A comment that is not closed runs to the end, and the parser names that fault.
    const token = rest.startsWith("/*") ? rest : (TOKENS.exec(rest) as RegExpExecArray)[0];
    const next = endOfBlanks(source, at + token.length);
    const piece = next > at + token.length ? `${token}\n` : token;
    starts.source.push(at);
    starts.text.push(length);
    pieces.push(piece);
    [at, length] = [next, length + piece.length];
  }
  return {
    text: pieces.join(""),
    isCut: at < source.length,
    inSource(offset) {
      if (offset >= length) return at;
      const piece = bisectRight(starts.text, offset) - 1;
      return starts.source[piece] + offset - starts.text[piece];
    },
  };
}
