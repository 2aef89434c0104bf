import { clockOf } from "../../contract/model.ts";
import { Refusal } from "../../contract/refusal.ts";
import { modelOf } from "../../models/registry.ts";
import { FORMAT_VERSION, type Experiment } from "../experiment.ts";
import { restore, withParams } from "../restore.ts";
import type { FitRequest } from "./plan.ts";
import { quantityOf } from "./quantity.ts";

/** To two digits. */
function roundedUp(time: number): number {
  const near = Number(time.toPrecision(2));
  return near >= time
    ? near
    : Number((near + 10 ** (Math.floor(Math.log10(near)) - 1)).toPrecision(2));
}

/** The experiment that is fitted, run for as long as the measurements were taken. Refuses data that do not suit it. */
export function experimentFor({ model: id, params, probes, study }: FitRequest): Experiment {
  const model = modelOf({ model: id });
  const { kind, probe = 0 } = quantityOf(study.quantity);
  const { t, x, y } = study.data;
  const [clock, latest] = [clockOf(model, params), t?.at(-1) ?? study.time];
  if (clock.kind === "none" && latest !== undefined)
    throw new Refusal(`The model "${id}" has no time, so its data must be a profile without one.`);
  if (kind === "probes" && !probes[probe])
    throw new Refusal(
      `The data are of probe ${probe + 1}, and the experiment has ${probes.length || "none"}. Add a probe where they were measured.`,
    );
  const axes = model.probeCoordinates(params).length;
  if (x && axes !== (y ? 2 : 1))
    throw new Refusal(
      axes === 0
        ? `The model "${id}" has no profile. Fit one of its scalars.`
        : `A place in this experiment has ${axes === 1 ? "only x, but the data have y too" : "x and y, but the data have no y"}.`,
    );
  const experiment = restore({
    version: FORMAT_VERSION,
    model: id,
    params,
    probes: kind === "probes" ? [probes[probe]] : [],
  });
  if (x)
    restore({ ...experiment, probes: [0, x.length - 1].map((i) => (y ? [x[i], y[i]] : [x[i]])) });
  const end = clock.kind === "frames" ? (clock.end(params) ?? 0) : Infinity;
  return latest && latest > end && "T" in params
    ? withParams(experiment, { T: roundedUp(latest) })
    : experiment;
}
