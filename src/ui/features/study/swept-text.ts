/** The parameters of a study and their values, as its figures and tables name them. */
import { declarationOf } from "../../../contract/constants.ts";
import { valueInWords } from "../../../contract/describe.ts";
import type { Model } from "../../../contract/model.ts";
import type { Params } from "../../../contract/parameters.ts";

export function parameterTitle(model: Model, name: string): string {
  const { label, symbol } = declarationOf(model, name);
  return symbol ? `${label} $${symbol}$` : label;
}

/** In plain text. A whole number keeps every digit. */
export function valueText(model: Model, name: string, value: number | string): string {
  return valueInWords(declarationOf(model, name), value).replace(/^-/, "−");
}

/** What a run sets, with mathematics between dollar signs. */
export function runTitle(model: Model, changes: Params): string {
  return Object.entries(changes)
    .map(([name, value]) => {
      const { symbol, label } = declarationOf(model, name);
      const text = valueText(model, name, value as number | string);
      if (typeof value === "string") return `${label}: ${text}`;
      return symbol ? `$${symbol}$ = ${text}` : `${label} ${text}`;
    })
    .join(", ");
}
