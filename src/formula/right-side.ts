import { FormulaMistake } from "./mistake.ts";
import { isSymbol, type Token } from "./tokens.ts";

/** These match an outline of the tokens, with one character for each: see `outline`. */
const DEFINED = /^[wL](?:\([wn,]*\)|\[[wn,_]*\])?=/;
const ANONYMOUS = /^(?:@\([w,]*\)|Lw(?:,w)*:|\([w,]*\)=>|w=>)/;

function outline(tokens: Token[]): string {
  const letter = ({ kind, text }: Token): string => {
    if (kind === "symbol") return /^[()[\],_=@:>]$/.test(text) ? text : "?";
    if (kind === "number") return "n";
    return text === "lambda" ? "L" : "w";
  };
  return tokens.map(letter).join("");
}

/** Drops what surrounds a pasted formula: `u_0(x) =`, `@(x)`, `lambda x:`, closing punctuation. */
export function rightSide(tokens: Token[], names: readonly string[]): Token[] {
  const shape = outline(tokens);
  let start = ANONYMOUS.test(shape) ? 0 : (DEFINED.exec(shape)?.[0].length ?? 0);
  const mayBeTest = start === 2 && names.includes(tokens[0].text);
  if (mayBeTest && tokens.some((token) => isSymbol(token, "?", "and", "or"))) {
    throw new FormulaMistake('Write "==" to test for equality.', tokens[1]);
  }
  start += ANONYMOUS.exec(shape.slice(start))?.[0].length ?? 0;
  let end = tokens.length;
  while (end > start && isSymbol(tokens[end - 1], ";", ",", ".")) end--;
  return tokens.slice(start, end);
}
