/** Lists and ranges of numbers, as people write them. */
import { Refusal } from "../contract/refusal.ts";
import { geomspace, linspace } from "../numerics/sampling.ts";
import { asNumber } from "./read-number.ts";
import { quote } from "./wording.ts";

export interface Range {
  from: number;
  to: number;
  count: number;
  log?: boolean;
}

export function readNumberOf(what: string, given: unknown): number {
  const value = asNumber(given);
  if (typeof value === "number" && Number.isFinite(value)) return value + 0;
  throw new Refusal(`${what} must be a number, not ${quote(given)}.`);
}

/** "0.1 to 0.9", with an optional "in 5" and "log". Undefined for anything else. */
export function rangeIn(given: unknown): Range | undefined {
  const range =
    typeof given === "string" &&
    /^\s*(\S+)\s+to\s+(\S+)(?:\s+in\s+(\S+))?(\s+log)?\s*$/i.exec(given);
  if (!range) return undefined;
  const [from, to, count] = [range[1], range[2], range[3] ?? 5].map((text) =>
    readNumberOf("Each part of a range", text),
  );
  return { from, to, count, log: Boolean(range[4]) };
}

/** The range's values, rounded to be read. */
export function spreadOver(
  { from, to, count, log }: Range,
  most: number,
  isRounded = true,
): number[] {
  if (!Number.isInteger(count) || count < 2)
    throw new Refusal(`A range needs a whole count of 2 or more, not ${quote(count)}.`);
  if (count > most) throw new Refusal(`This range has ${count} values, and the limit is ${most}.`);
  if (log && !(from * to > 0)) throw new Refusal("A logarithmic range cannot reach or cross 0.");
  return Array.from((log ? geomspace : linspace)(from, to, count), (value) =>
    !isRounded || value === from || value === to ? value : Number(value.toPrecision(log ? 4 : 10)),
  );
}

/** The items of a list that is written as text. Anything else is returned as it is. */
export function itemsIn(given: unknown): unknown {
  if (typeof given !== "string") return given;
  // A comma parts the values only if nothing else does, or if a space follows it.
  const text = given.replace(/[[\]]/g, "").trim();
  return text.split(/[;\s]/.test(text) ? /\s*;\s*|,?\s+/ : ",").filter(Boolean);
}
