import { LIMITS } from "../../experiment/limits.ts";
import type { Interval } from "../../contract/figures.ts";
import { currentExperiment, setProbes } from "./lab.ts";

/** Sets a probe at a point clicked in a figure that spans `range`, or removes the one that is there. */
export function toggleProbe(point: number[], [from, to]: Interval): void {
  const { probes } = currentExperiment();
  const unit = 10 ** Math.floor(Math.log10((to - from) / 100));
  const others = probes.filter(
    (probe) => Math.hypot(...probe.map((value, i) => value - point[i])) > (to - from) / 50,
  );
  if (others.length < probes.length) return setProbes(others);
  const rounded = point.map((value) => Number((Math.round(value / unit) * unit).toPrecision(12)));
  if (probes.length < LIMITS.probes) setProbes([...probes, rounded]);
}
