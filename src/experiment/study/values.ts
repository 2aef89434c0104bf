/** The values that a study gives its parameter. */
import type { NumberParameter, Parameter } from "../../contract/parameters.ts";
import { Refusal } from "../../contract/refusal.ts";
import { geomspace, linspace } from "../../numerics/sampling.ts";
import { LIMITS } from "../limits.ts";
import { asNumber } from "../read-number.ts";
import { quote } from "../wording.ts";

export interface Range {
  from: number;
  to: number;
  count: number;
  log?: boolean;
}

export function canBeSwept({ kind }: Parameter): boolean {
  return kind === "number" || kind === "choice";
}

function checkCount(count: number): void {
  if (count > LIMITS.studyPoints)
    throw new Refusal(`This study has ${count} values, and the limit is ${LIMITS.studyPoints}.`);
}

export function valuesOver({ from, to, count, log }: Range, parameter: NumberParameter): number[] {
  if (!Number.isInteger(count) || count < 2)
    throw new Refusal(`A range needs a whole count of 2 or more, not ${quote(count)}.`);
  checkCount(count);
  if (log && !(from * to > 0)) throw new Refusal("A logarithmic range cannot reach or cross 0.");
  const fitted = (value: number): number => {
    if (parameter.powerOfTwo) return 2 ** Math.round(Math.log2(value));
    if (parameter.integer) return Math.round(value);
    return value === from || value === to ? value : Number(value.toPrecision(log ? 4 : 10));
  };
  return [...new Set(Array.from((log ? geomspace : linspace)(from, to, count), fitted))];
}

export function readNumberOf(what: string, given: unknown): number {
  const value = asNumber(given);
  if (typeof value === "number" && Number.isFinite(value)) return value + 0;
  throw new Refusal(`${what} must be a number, not ${quote(given)}.`);
}

/** The items of a list, or of one that is written as text. `what` they are is a plural noun. */
export function listOf(given: unknown, what: string): unknown[] {
  // A comma parts the values only if nothing else does, or if a space follows it.
  const text = typeof given === "string" ? given.replace(/[[\]]/g, "").trim() : undefined;
  const list = text?.split(/[;\s]/.test(text) ? /\s*;\s*|,?\s+/ : ",").filter(Boolean) ?? given;
  if (!Array.isArray(list) || list.length === 0)
    throw new Refusal(`A study's "values" must be a list of ${what}, not ${quote(given)}.`);
  checkCount(list.length);
  return list;
}

/** From a list, or from text: "0.25, 1/3, 0.5", or "0.1 to 0.9" with an optional "in 5" and "log". */
export function readValues(given: unknown, parameter: NumberParameter): number[] {
  const range =
    typeof given === "string" &&
    /^\s*(\S+)\s+to\s+(\S+)(?:\s+in\s+(\S+))?(\s+log)?\s*$/i.exec(given);
  if (range) {
    const [from, to, count] = [range[1], range[2], range[3] ?? 5].map((text) =>
      readNumberOf("Each part of a range", text),
    );
    return valuesOver({ from, to, count, log: Boolean(range[4]) }, parameter);
  }
  return listOf(given, "numbers").map((value, i) =>
    readNumberOf(`Value ${i + 1} of the study`, value),
  );
}
