/** A fit's numbers in words, alike in the page and in an exported picture. */
import { symbolOf } from "../../../contract/constants.ts";
import type { Model } from "../../../contract/model.ts";
import { plainNumber } from "../../../contract/number-text.ts";
import type { FittedModel } from "../../../experiment/fit/result.ts";

/** The value and its interval, with the digits that the interval's width calls for. */
export function estimateText(
  { values, intervals }: FittedModel,
  name: string,
): { value: string; interval: string } {
  const [value, ends] = [values[name], intervals[name]];
  const ratio = ends ? Math.abs(value) / (ends[1] - ends[0]) : 1;
  const digits = Math.max(2, Math.min(7, 1 + Math.ceil(Math.log10(ratio) + 0.2) || 2));
  const text = (each: number): string => plainNumber(each, digits);
  return {
    value: text(value),
    interval: ends ? ends.map(text).join("\u00a0to ") : "not determined",
  };
}

export function modelName(
  model: Model,
  { free, classical }: FittedModel,
  all: FittedModel[],
): string {
  const orders = Object.keys(all[0].classical);
  if (Object.keys(classical).length === 0) return "Fit";
  const freed = free.filter((name) => orders.includes(name));
  return freed.length === 0 ? "Classical" : `With ${symbolOf(model, freed[0])}`;
}
