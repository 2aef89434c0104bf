/** The values that a study gives its parameter. */
import type { NumberParameter, Parameter } from "../../contract/parameters.ts";
import { Refusal } from "../../contract/refusal.ts";
import { LIMITS } from "../limits.ts";
import { itemsIn, rangeIn, readNumberOf, spreadOver, type Range } from "../read-list.ts";
import { quote } from "../wording.ts";

export function canBeSwept({ kind }: Parameter): boolean {
  return kind === "number" || kind === "choice";
}

function checkCount(count: number): void {
  if (count > LIMITS.studyPoints)
    throw new Refusal(`This study has ${count} values, and the limit is ${LIMITS.studyPoints}.`);
}

export function valuesOver(range: Range, { powerOfTwo, integer }: NumberParameter): number[] {
  checkCount(range.count);
  const values = spreadOver(range, LIMITS.studyPoints, !integer);
  const fitted = (value: number): number =>
    powerOfTwo ? 2 ** Math.round(Math.log2(value)) : integer ? Math.round(value) : value;
  return [...new Set(values.map(fitted))];
}

/** The items of a list, or of one that is written as text. `what` they are is a plural noun. */
export function listOf(given: unknown, what: string): unknown[] {
  const list = itemsIn(given);
  if (!Array.isArray(list) || list.length === 0)
    throw new Refusal(`A study's "values" must be a list of ${what}, not ${quote(given)}.`);
  checkCount(list.length);
  return list;
}

/** From a list, or from text: "0.25, 1/3, 0.5", or "0.1 to 0.9" with an optional "in 5" and "log". */
export function readValues(given: unknown, parameter: NumberParameter): number[] {
  const range = rangeIn(given);
  if (range) return valuesOver(range, parameter);
  return listOf(given, "numbers").map((value, i) =>
    readNumberOf(`Value ${i + 1} of the study`, value),
  );
}
