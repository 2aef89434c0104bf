import type { Figure, Frame, Readout } from "../../contract/figures.ts";
import type { Snapshot } from "../../contract/solver.ts";
import { onUnknowns } from "../../numerics/fem/space.ts";
import { asPart, type Task } from "../../numerics/task.ts";
import type { Sample } from "../../simulation/simulation.ts";
import { exactDistance } from "../bounded/accuracy.ts";
import { loadOf, planeFunction } from "../bounded/discretisation.ts";
import { errorOverTime } from "../bounded/error-figures.ts";
import { FieldDisplay } from "../bounded/field-display.ts";
import { measuredOn } from "../bounded/lifting.ts";
import { fewOf, snapshotOf } from "../bounded/snapshots.ts";
import type { GreenComparison } from "./green.ts";
import type { Problem } from "./problem.ts";
import type { Row } from "./process.ts";
import { spreadReadouts } from "./spread.ts";
import { periodReadout, slowestMode } from "./waves.ts";

/** What draws a run. */
export interface Displays {
  field: FieldDisplay;
  green?: GreenComparison;
}

/** Where the solution will be large, before it is known: at the first of its data that is not 0. */
export function* guideOf({ terms, source, mesh, params }: Problem): Task<Float64Array> {
  for (const { datum } of terms) {
    const v = yield* datum.projection();
    if (v.some((value) => value !== 0)) return v;
  }
  return (yield* loadOf(mesh.space, source, params.T / 1000)).load;
}

export function frameOf(
  { exact }: Problem,
  { field, green }: Displays,
  sample: Sample<Row>,
): Frame {
  const [{ t, row }, snapshot] = [sample, snapshotOf(sample)];
  const frame = field.frame(snapshot, exact && ((x, y) => exact.at(x, y, t, 0)));
  return {
    ...frame,
    overlays: { ...frame.overlays, ...(green && { green: { traces: [green.trace(snapshot)] } }) },
    marks: { norm: { x: t }, mass: { x: t }, msd: { x: t }, probes: { x: t }, error: { x: t } },
    readouts: [
      {
        name: "l2Norm",
        label: "$L^2$ norm",
        measured: row.l2Norm,
        digits: 6,
        how: "The square root of the integral of $u^2$, at the time shown.",
      },
      ...spreadReadouts(row),
    ],
  };
}

export function* periodReadouts({ operator, terms, params: { beta } }: Problem): Task<Readout[]> {
  const rates: number[] = [];
  for (const { datum } of beta > 1 ? terms : []) {
    const slowest = slowestMode(yield* operator.expand(datum));
    if (slowest) rates.push(slowest.rate);
  }
  return rates.length > 0 ? [periodReadout(Math.min(...rates), beta)] : [];
}

export function* errorFigures(
  { cache, params, exact, mesh }: Problem,
  snapshots: Snapshot[],
): Task<Figure[]> {
  if (!exact) return [];
  const { space } = yield* measuredOn(cache, mesh, params);
  // A closed form may be singular at t = 0, as a Green function is.
  const few = fewOf(snapshots).filter(({ t }) => t > 0);
  const errors: number[] = [];
  for (const [i, { t, values }] of few.entries()) {
    const distance = exactDistance(
      params,
      space,
      onUnknowns(space, values),
      planeFunction(exact, space, t),
    );
    errors.push(yield* asPart("Measuring the error", i, few.length, distance));
  }
  return [
    errorOverTime(
      few.map(({ t }) => t),
      errors,
      "$L^2$ error",
    ),
  ];
}
