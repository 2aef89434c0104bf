import type { Outcome } from "../../experiment/study/point.ts";
import type { Sweep } from "../../experiment/study/study.ts";
import type { LinesFigure, Trace } from "../../models/figures.ts";
import type { Model } from "../../models/model.ts";
import { plainNumber } from "../../models/number-text.ts";
import { STUDY_VIEW } from "../../models/view.ts";

/** What can be plotted against the swept parameter. NaN where a run has no value. */
export interface Quantity {
  id: string;
  label: string;
  values: number[];
  theory?: number[];
}

/** Values of one sign that span more than this ratio get a logarithmic axis. */
const WIDE = 60;

export function parameterTitle({ parameters }: Model, name: string): string {
  const { label, symbol } = parameters[name];
  return symbol ? `${label} $${symbol}$` : label;
}

/** The scalars, and the key numbers that are no scalar. Those with a theory come first. */
export function quantitiesOf({ studies }: Model, outcomes: (Outcome | undefined)[]): Quantity[] {
  const labels = new Set(
    outcomes.flatMap((outcome) => outcome?.readouts?.map(({ label }) => label) ?? []),
  );
  const keyNumbers = [...labels].map((label): Quantity => {
    const readouts = outcomes.map((outcome) =>
      outcome?.readouts?.find((each) => each.label === label),
    );
    const theory = readouts.map((readout) => readout?.theory ?? NaN);
    return {
      id: label,
      label,
      values: readouts.map((readout) => readout?.measured ?? NaN),
      theory: theory.some(Number.isFinite) ? theory : undefined,
    };
  });
  const scalars = Object.entries(studies.labels).map(([id, label]): Quantity => {
    const values = outcomes.map((outcome) => outcome?.scalars?.[id] ?? NaN);
    const same = keyNumbers.filter(
      (each) =>
        each.values.every((value, i) => Number.isNaN(value) || value === values[i]) &&
        each.values.some(Number.isFinite),
    );
    for (const each of same) keyNumbers.splice(keyNumbers.indexOf(each), 1);
    return { id, label, values, theory: same.find((each) => each.theory)?.theory };
  });
  const rank = ({ values, theory }: Quantity): number =>
    new Set(values.filter(Number.isFinite)).size > 1 || outcomes.filter(Boolean).length < 2
      ? theory
        ? 0
        : 1
      : 2;
  const named = new Set(
    scalars.filter(({ values }) => values.some(Number.isFinite)).map(({ label }) => label),
  );
  return [
    ...scalars,
    ...keyNumbers.map((each) =>
      named.has(each.label) ? { ...each, label: `${each.label}, measured` } : each,
    ),
  ]
    .filter(({ values }) => values.some(Number.isFinite))
    .sort((a, b) => rank(a) - rank(b) || Number(b.id !== "unknowns") - Number(a.id !== "unknowns"));
}

function isWide(values: number[]): boolean {
  const known = values.filter(Number.isFinite);
  return Math.min(...known) > 0 && Math.max(...known) > WIDE * Math.min(...known);
}

/** Whether the values are spaced more nearly by a ratio than by a difference. */
function isGeometric(sorted: number[]): boolean {
  const [first, middle, last] = [
    sorted[0],
    sorted[(sorted.length - 1) >> 1],
    sorted[sorted.length - 1],
  ];
  return (
    sorted.length > 2 && first > 0 && last > 7 * first && middle < 1.3 * Math.sqrt(first * last)
  );
}

export function sweepFigure(
  model: Model,
  { param, values }: Sweep,
  quantity: Quantity,
  outcomes: (Outcome | undefined)[],
): LinesFigure {
  const order = values.map((_, i) => i).sort((a, b) => values[a] - values[b]);
  const column = (list: number[]): Float64Array => Float64Array.from(order, (i) => list[i] ?? NaN);
  const [x, y] = [column(values), column(quantity.values)];
  const doubtful = column(
    quantity.values.map((value, i) => (outcomes[i]?.warnings?.length ? value : NaN)),
  );
  const traces: Trace[] = [{ name: "Computed", x, y, ink: "solution", style: "both" }];
  if (quantity.theory)
    traces.push({ name: "Theory", x, y: column(quantity.theory), ink: "theory" });
  if (doubtful.some(Number.isFinite))
    traces.push({ name: "With a warning", x, y: doubtful, ink: "companion", style: "points" });
  const known = y.filter(Number.isFinite);
  return {
    kind: "lines",
    id: STUDY_VIEW,
    summary: `The chosen quantity against the swept parameter. It goes from ${plainNumber(known[0])} to ${plainNumber(known[known.length - 1])}.`,
    x: { title: parameterTitle(model, param), log: isGeometric([...x]) },
    y: { title: quantity.label, log: isWide(quantity.values) },
    traces,
  };
}
