/** A fit as tables. */
import type { Params } from "../../contract/parameters.ts";
import type { FitResult } from "../fit/result.ts";
import type { Fit } from "../study/study.ts";
import type { Column } from "./column.ts";

export const FIT_TABLES = ["fit", "models", "residuals"];

export function fitTables(
  { params, data }: Fit,
  fit: FitResult,
  given: Params,
  symbolOf: (name: string) => string,
): Record<string, Column[]> {
  const { values, intervals, standardErrors, models, residuals } = fit;
  const names = [
    ...new Set([...params, ...models.flatMap(({ classical }) => Object.keys(classical))]),
  ];
  return {
    fit: [
      { name: "parameter", heading: "Parameter", cells: params, labels: params.map(symbolOf) },
      { name: "value", heading: "Value", cells: params.map((name) => values[name]) },
      {
        name: "from",
        heading: "95% interval, from",
        cells: params.map((name) => intervals[name]?.[0] ?? null),
      },
      { name: "to", heading: "To", cells: params.map((name) => intervals[name]?.[1] ?? null) },
      {
        name: "standardError",
        heading: "Standard error",
        cells: params.map((name) => standardErrors[name]),
      },
    ],
    models: [
      {
        name: "fitted_parameters",
        heading: "Fitted",
        cells: models.map(({ free }) => free.join(" ")),
        labels: models.map(({ free }) => free.map(symbolOf).join(", ")),
      },
      ...names.map((name) => ({
        name,
        heading: symbolOf(name),
        cells: models.map(
          (model) => model.values[name] ?? model.classical[name] ?? Number(given[name]),
        ),
      })),
      { name: "rms_residual", heading: "RMS residual", cells: models.map(({ rms }) => rms) },
      { name: "aic_corrected", heading: "AIC", cells: models.map(({ aic }) => aic) },
    ],
    residuals: [
      ...Object.entries(data).map(([name, cells]) => ({ name, cells: [...cells] })),
      { name: "model", cells: residuals.map((residual, i) => data.value[i] - residual) },
      { name: "residual", cells: residuals },
    ],
  };
}
