import type { Experiment } from "../../experiment/experiment.ts";
import { convergenceOf } from "../../experiment/study/convergence.ts";
import type { Outcome } from "../../experiment/study/point.ts";
import type { Sweep } from "../../experiment/study/study.ts";
import type { LinesFigure } from "../../models/figures.ts";
import { modelOf } from "../../models/registry.ts";
import { convergenceFigure } from "./convergence-figure.ts";
import { quantitiesOf, sweepFigure, type Quantity } from "./sweep-figure.ts";

export function chosenQuantity(quantities: Quantity[], { quantity }: Sweep): Quantity | undefined {
  return quantities.find(({ id }) => id === quantity) ?? quantities[0];
}

/** The plot of a sweep or a convergence study, once it has anything to show. */
export function studyFigure(
  { model: id, params, study }: Pick<Experiment, "model" | "params" | "study">,
  outcomes: (Outcome | undefined)[],
): LinesFigure | undefined {
  const model = modelOf({ model: id });
  if (study?.kind === "convergence") {
    const series = convergenceOf(model, params, study, outcomes);
    const isDrawn = series.some(({ errors }) => errors.some(Boolean));
    return isDrawn ? convergenceFigure(model, study, series) : undefined;
  }
  if (study?.kind !== "sweep") return undefined;
  const quantity = chosenQuantity(quantitiesOf(model, outcomes), study);
  return quantity && sweepFigure(model, study, quantity, outcomes);
}
