import { clockOf } from "../../contract/model.ts";
import type { Experiment } from "../../experiment/experiment.ts";
import { withParams } from "../../experiment/restore.ts";
import { modelOf } from "../../models/registry.ts";
import { closestFraction } from "../../numerics/fraction.ts";

/** A time that was typed as a decimal is taken as the closest fraction with a denominator up to this. */
const MOST_DENOMINATOR = 100_000;

/** The changed experiment at the time that was shown before, if the change gave it another kind of clock. */
export function withTimeOf(before: Experiment, changed: Experiment): Experiment {
  const [from, to] = [before, changed].map((each) => clockOf(modelOf(each), each.params));
  if (from.kind === "fraction" && to.kind === "frames") {
    const [p, q] = [from.numerator, from.denominator].map((name) => Number(before.params[name]));
    const isBeyond = p / q > (to.end(changed.params) ?? Infinity);
    const { params } = isBeyond
      ? withParams(changed, { [from.numerator]: Math.ceil(p / q), [from.denominator]: 1 })
      : changed;
    return { ...changed, params, view: { ...changed.view, time: p / q } };
  }
  const time = before.view?.time;
  if (from.kind !== "frames" || to.kind !== "fraction" || time === undefined) return changed;
  const { p, q } = closestFraction(time, MOST_DENOMINATOR);
  const { params } = withParams(changed, { [to.numerator]: p, [to.denominator]: q });
  return { ...changed, params, view: { ...changed.view, time: undefined } };
}
