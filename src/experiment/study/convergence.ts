/** What the runs of a convergence study say. */
import { minIndex } from "d3-array";
import type { Model } from "../../contract/model.ts";
import type { NumberParameter, Params } from "../../contract/parameters.ts";
import { fitOrder, type OrderFit } from "./orders.ts";
import { warningsShown, type Outcome } from "./point.ts";
import { distanceOf } from "./sample.ts";
import type { Convergence } from "./study.ts";

export interface ErrorSeries extends Pick<OrderFit, "order" | "status"> {
  /** The name of a scalar, or "solution". */
  of: string;
  /** "next run" is the next finer one. With "sample" it is a standard error, from the run's own scatter. */
  against: "exact" | "next run" | "sample";
  /** One for each value of the study. */
  errors: (number | null)[];
  /** The values whose errors the order is fitted to. */
  fittedTo: number[];
  expectedOrder: number | null;
  /** What the status means, if anything but that the errors fall. */
  note: string | null;
}

/** A whole number counts nodes, and any other is a step. */
export function stepOf({ parameters }: Model, param: string, value: number): number {
  const { integer, powerOfTwo } = parameters[param] as NumberParameter;
  return integer || powerOfTwo ? 1 / value : value;
}

/**
 * The finest run's warnings that refining does not answer. The runs are meant to be coarse, so while the
 * errors fall, those are only the ones that every run gives word for word.
 */
export function lastingWarnings(
  model: Model,
  { param, values }: Convergence,
  outcomes: readonly (Outcome | undefined)[],
  series: ErrorSeries[],
): string[] {
  const finest = outcomes[minIndex(values, (value) => stepOf(model, param, value))];
  const converges = series.every(({ status }) => status === "falls" || status === "rounding");
  return warningsShown(finest).filter(
    (warning) => !converges || outcomes.every((run) => warningsShown(run).includes(warning)),
  );
}

function noteOf(
  { status, fitted }: OrderFit,
  against: ErrorSeries["against"],
  values: number[],
): string | null {
  const from = fitted > 1 ? `Beyond ${Number(values[fitted - 1].toPrecision(4))} it` : "It";
  switch (status) {
    case "idle":
      return "It is exactly 0: this setting has no effect on it here.";
    case "rounding":
      return `${from} has reached rounding, so refining further gains nothing.`;
    case "stalls":
      return against === "exact"
        ? `${from} hardly falls: another error dominates. Refine the other settings too, and check that the exact solution fits the data.`
        : `${from} hardly falls: another error dominates, or these runs are still too coarse for the solution.`;
    default:
      return null;
  }
}

/** Outcomes that are still to come are undefined. */
export function convergenceOf(
  model: Model,
  params: Params,
  { param, values }: Convergence,
  outcomes: readonly (Outcome | undefined)[],
): ErrorSeries[] {
  const refinement = model.studies.refinements(params).find((each) => each.param === param);
  // A step may have been shortened to end at the final time.
  const steps = values.map((value, i) =>
    stepOf(model, param, Number(outcomes[i]?.resolved?.[param] ?? value)),
  );
  const ranking = values.map((_, i) => i).sort((a, b) => steps[b] - steps[a]);
  const latest = Math.max(...outcomes.map((outcome) => outcome?.scalars?.time ?? -Infinity));
  // A run that stopped early says nothing of the others' final time.
  const whole = outcomes.map((outcome) =>
    (outcome?.scalars?.time ?? Infinity) < latest - 1e-9 * latest ? undefined : outcome,
  );
  const solutionSize = Math.max(
    0,
    ...whole.map((run) => (run?.sample ? distanceOf(run.sample) : 0)),
  );

  function seriesOf(
    of: string,
    against: ErrorSeries["against"],
    size: number,
    errorOf: (run?: Outcome, next?: Outcome) => number | null | undefined,
  ): ErrorSeries {
    const errors = values.map((_, i) => {
      const error = errorOf(whole[i], whole[ranking[ranking.indexOf(i) + 1]]);
      return typeof error === "number" && Number.isFinite(error) ? error : null;
    });
    const known = ranking.filter((i) => errors[i] !== null);
    const expected = refinement?.isIdle ? undefined : refinement?.order(of);
    const pick = (list: (number | null)[]): number[] => known.map((i) => list[i] as number);
    const fit = fitOrder(pick(steps), pick(errors), size, expected);
    return {
      of,
      against,
      errors,
      order: fit.order,
      expectedOrder: expected ?? null,
      fittedTo: fit.order === null ? [] : pick(values).slice(0, fit.fitted),
      status: fit.status,
      note: noteOf(fit, against, pick(values)),
    };
  }

  const { errors = [], standardErrors = [], followed = [] } = model.studies;
  return [
    ...errors.map((name) => seriesOf(name, "exact", solutionSize, (run) => run?.scalars?.[name])),
    ...standardErrors.map((name) => seriesOf(name, "sample", 0, (run) => run?.scalars?.[name])),
    ...followed.map((name) => {
      const size = Math.max(...whole.map((run) => Math.abs(run?.scalars?.[name] ?? 0)));
      return seriesOf(name, "next run", size, (run, next) =>
        Math.abs((run?.scalars?.[name] ?? NaN) - (next?.scalars?.[name] ?? NaN)),
      );
    }),
    seriesOf("solution", "next run", solutionSize, (run, next) =>
      run?.sample?.length && next?.sample ? distanceOf(run.sample, next.sample) : null,
    ),
  ].filter((series) => series.errors.some((error) => error !== null));
}
