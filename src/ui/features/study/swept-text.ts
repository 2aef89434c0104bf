/** The parameters of a study and their values, as its figures and tables name them. */
import type { Model } from "../../../contract/model.ts";
import { valueInWords } from "../../../contract/describe.ts";
import type { Params } from "../../../contract/parameters.ts";

export function parameterTitle({ parameters }: Model, name: string): string {
  const { label, symbol } = parameters[name];
  return symbol ? `${label} $${symbol}$` : label;
}

/** In plain text. A whole number keeps every digit. */
export function valueText({ parameters }: Model, name: string, value: number | string): string {
  return valueInWords(parameters[name], value).replace(/^-/, "−");
}

/** What a run sets, with mathematics between dollar signs. */
export function runTitle(model: Model, changes: Params): string {
  return Object.entries(changes)
    .map(([name, value]) => {
      const { symbol, label } = model.parameters[name];
      const text = valueText(model, name, value as number | string);
      if (typeof value === "string") return `${label}: ${text}`;
      return symbol ? `$${symbol}$ = ${text}` : `${label} ${text}`;
    })
    .join(", ");
}
