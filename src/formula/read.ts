import { nest } from "./brackets.ts";
import { FORMULA_LIMITS } from "./limits.ts";
import { FormulaMistake } from "./mistake.ts";
import { normalise } from "./normalise.ts";
import { parse } from "./parse.ts";
import { rightSide } from "./right-side.ts";
import { tokenise } from "./tokens.ts";
import type { Formula } from "./tree.ts";
import { resolveWords } from "./words.ts";

/**
 * Reads a formula as people write or paste it. `names` are the variables and parameters that exist
 * here, and a message suggests all but the `unoffered`. Throws only `FormulaMistake`.
 */
export function readFormula(
  text: string,
  names: readonly string[],
  unoffered: readonly string[] = [],
): Formula {
  const whole = { from: 0, to: text.length };
  if (text.length > FORMULA_LIMITS.length) {
    throw new FormulaMistake(
      `A formula may have at most ${FORMULA_LIMITS.length} characters, and this has ${text.length}.`,
      { ...whole, from: FORMULA_LIMITS.length },
    );
  }
  const tokens = rightSide(tokenise(text), names);
  if (tokens.length === 0) throw new FormulaMistake("The formula is empty.", whole);
  return parse(normalise(nest(resolveWords(tokens, names, unoffered)), whole), names);
}
