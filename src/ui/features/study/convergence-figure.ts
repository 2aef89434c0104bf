import { stepOf, type ErrorSeries } from "../../../experiment/study/convergence.ts";
import type { Convergence } from "../../../experiment/study/study.ts";
import type { Ink, LinesFigure, Trace } from "../../../contract/figures.ts";
import type { Model } from "../../../contract/model.ts";
import { STUDY_VIEW } from "../../../contract/view.ts";
import { parameterTitle } from "./swept-text.ts";

const INKS: Ink[] = ["error", "solution", "secondProbe"];
/** A guide lies this far below its errors, so that it hides none. */
const GUIDE_OFFSET = 0.65;

export function seriesTitle({ studies }: Model, { of, against }: ErrorSeries): string {
  if (against !== "next run") return studies.labels[of];
  return `${of === "solution" ? "Solution" : studies.labels[of]}, change to the next`;
}

export function convergenceFigure(
  model: Model,
  { param, values }: Convergence,
  all: ErrorSeries[],
): LinesFigure {
  const x = Float64Array.from(values);
  const guided = new Set<number>();
  const traces = all.flatMap((series, k): Trace[] => {
    const { errors, expectedOrder, fittedTo } = series;
    const y = Float64Array.from(errors, (error) => error || NaN);
    const own: Trace = {
      name: seriesTitle(model, series),
      x,
      y,
      ink: INKS[k % INKS.length],
      style: "both",
    };
    if (expectedOrder === null || fittedTo.length === 0 || guided.has(expectedOrder)) return [own];
    guided.add(expectedOrder);
    const anchor = fittedTo[fittedTo.length - 1];
    const guide = x.map(
      (value) =>
        GUIDE_OFFSET *
        y[values.indexOf(anchor)] *
        (stepOf(model, param, value) / stepOf(model, param, anchor)) ** expectedOrder,
    );
    return [
      own,
      { name: `Order ${Number(expectedOrder.toPrecision(3))}`, x, y: guide, ink: "theory" },
    ];
  });
  const orders = all.flatMap(({ order }) => order?.toFixed(2) ?? []);
  return {
    kind: "lines",
    id: STUDY_VIEW,
    summary: `The errors against the refined setting, on logarithmic axes. The fitted orders are ${orders.join(" and ") || "not known yet"}.`,
    x: { title: parameterTitle(model, param), log: true },
    y: { title: "Error", log: true },
    traces,
  };
}
