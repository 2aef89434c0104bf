import { clockOf } from "../../contract/model.ts";
import type { Experiment } from "../../experiment/experiment.ts";
import { modelOf } from "../../models/registry.ts";

/** A time of the run for a message, under the name that the timeline gives it: "t = 2.5". Its whole part keeps up to six digits. */
export function timeLabel(experiment: Experiment, time: number, digits = 6): string {
  const clock = clockOf(modelOf(experiment), experiment.params);
  const symbol = (clock.kind === "frames" && clock.symbol) || "t";
  const whole = Math.min(6, time.toFixed(0).length);
  return `${symbol.replaceAll("_", "")} = ${Number(time.toPrecision(Math.max(digits, whole)))}`;
}
