import { inFull, LARGEST_CONSTANT } from "../contract/constants.ts";
import { isFreeName } from "../contract/formulas.ts";
import type { OwnConstants } from "../contract/parameters.ts";
import { Refusal } from "../contract/refusal.ts";
import { speltOut } from "../formula/vocabulary.ts";
import { LIMITS } from "./limits.ts";
import { isObject, namedEntries } from "./names.ts";
import { fromText } from "./parse-json.ts";
import { asNumber } from "./read-number.ts";
import { quote } from "./wording.ts";

function number(what: string, given: unknown): number {
  const value = asNumber(given);
  if (typeof value === "number" && Math.abs(value) <= LARGEST_CONSTANT) return value + 0;
  throw new Refusal(`${what} must be a number within ±${LARGEST_CONSTANT}, not ${quote(given)}.`);
}

function restoreConstant(name: string, given: unknown): OwnConstants[string] {
  if (!isFreeName(name)) {
    throw new Refusal(
      `a constant cannot be called ${quote(name)}. Take up to 24 plain letters and digits that are not x, y, t, u, pi or a function.`,
    );
  }
  if (!isObject(given)) return number(name, given);
  const parts = namedEntries(given, ["value", "from", "to"], "part of a constant");
  const usual = inFull(number(`the value of ${name}`, parts.value));
  const [from, to] = (["from", "to"] as const).map((end) =>
    number(`"${end}" of ${name}`, parts[end] ?? usual[end]),
  );
  if (from >= to)
    throw new Refusal(`the range of ${name} must rise, but it runs from ${from} to ${to}.`);
  return { value: usual.value, from, to };
}

export function restoreConstants(input: unknown): OwnConstants | undefined {
  const given = fromText(input, "{}");
  if (!isObject(given)) return undefined;
  const entries = Object.entries(given);
  if (entries.length > LIMITS.constants)
    throw new Refusal(
      `there are ${entries.length} constants, and the limit is ${LIMITS.constants}.`,
    );
  const names = entries.map(([name]) => speltOut(name));
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (twice) throw new Refusal(`${twice} is given twice, as a letter and as a word.`);
  return Object.fromEntries(names.map((name, i) => [name, restoreConstant(name, entries[i][1])]));
}
