/** The error of a solution, judged by a second mesh. */
import { l2Distance } from "../../numerics/fem/error-norm.ts";
import { massNorm, onUnknowns } from "../../numerics/fem/space.ts";
import { asPart, type Task } from "../../numerics/task.ts";
import type { Model } from "../../contract/model.ts";
import { secondRun } from "../../simulation/second-resolution.ts";
import type { Context, Estimate, Solution, Solver } from "../../contract/solver.ts";
import { ordersOf, type BoundedParams } from "./declarations.ts";
import { discretise } from "./discretisation.ts";
import { FieldDisplay } from "./field-display.ts";
import { TOLERANCE } from "./accuracy.ts";
import { errorOverTime, errorAlongSection } from "./error-figures.ts";
import { measuredOn } from "./lifting.ts";
import { percent } from "./resolution.ts";
import { fewOf } from "./snapshots.ts";

/**
 * The error, over its distance to a mesh twice as fine or as coarse. A smooth error shrinks by
 * 2^order and keeps its shape. One that lies in the boundary's last cells, as any of an order below
 * 1 does, is instead orthogonal to the finer mesh's. A coarser mesh is given little credit for a high
 * order, which rough data would not have.
 */
export function errorPerDifference(order: number, isFiner: boolean, isLayer = false): number {
  const power = isLayer ? 2 : 1;
  const gain = 2 ** (power * order);
  return (isFiner ? gain / (gain - 1) : Math.max(2 / 3, 1 / (gain - 1))) ** (1 / power);
}

interface SecondMesh<P> {
  rescale: (resolved: P, factor: number) => Partial<P> | undefined;
  /** That of the error in `factor`, if it is not the operator's order in h. */
  order?: number;
  /** The relative error above which to warn, if not the usual. */
  tolerance?: number;
}

/** The L² distance of a solution from that on a second mesh, at the times that the two share. */
export function* meshEstimate<P extends BoundedParams>(
  model: Model<P>,
  solver: Solver<P>,
  params: P,
  context: Context,
  first: Solution,
  { rescale, order = ordersOf(params).l2, tolerance = TOLERANCE }: SecondMesh<P>,
): Task<Estimate | undefined> {
  const run = yield* secondRun(model, solver, params, context, first, rescale);
  if (!run) return undefined;
  const { solution, against, scalars, isFiner } = run;
  const mine = yield* measuredOn(context.cache, yield* discretise(context.cache, params), params);
  const { locator } = yield* discretise(context.cache, { ...params, ...against });
  const others = new Map(
    solution.field?.snapshots.map(({ t, values }) => [t.toPrecision(10), values]),
  );
  const otherAt = (t: number): ((x: number, y: number) => number) => {
    const values = others.get(t.toPrecision(10)) as Float64Array;
    return (x, y) => locator.valueAt(values, x, y);
  };
  const shared = fewOf(
    first.field?.snapshots.filter(({ t }) => others.has(t.toPrecision(10))) ?? [],
  );
  const perDifference = errorPerDifference(order, isFiner, order < 1);
  const errors: number[] = [];
  for (const [i, { t, values }] of shared.entries()) {
    const distance = l2Distance(mine.space, onUnknowns(mine.space, values), otherAt(t));
    errors.push(
      perDifference * (yield* asPart("Estimating the error", i, shared.length, distance)),
    );
  }

  const last = shared[shared.length - 1];
  const isWhole = last.t === first.field?.snapshots.at(-1)?.t;
  // Both meshes may miss the same part of the data, so that part is counted apart.
  const [compared, missed] = [errors[errors.length - 1], (isWhole && first.missed?.error) || 0];
  const error = (errors[errors.length - 1] = Math.max(compared, missed));
  const norms = shared.map(({ values }) => massNorm(mine.space, onUnknowns(mine.space, values)));
  // A solution that has all but vanished is drawn as 0, whatever its relative error.
  const size = Math.max(norms[norms.length - 1], 1e-3 * Math.max(...norms));
  const second = `a run on a ${isFiner ? "finer" : "coarser"} mesh`;
  const warnings: string[] = [];
  if (compared > tolerance * size)
    warnings.push(
      `Judged by ${second}, the error is ${percent(compared / size)} in L². Lower the mesh step h${"dt" in against ? " and the time step" : ""}, or grade the mesh.`,
    );
  else if (missed > 2 * compared && missed > 1e-6 * size && first.warnings.length === 0)
    warnings.push(
      `The estimated error comes mostly from detail in ${first.missed?.title} that neither run resolves, so it is rough. Lower the mesh step h${"dt" in against ? " and the time step" : ""}.`,
    );
  const norm = norms[norms.length - 1];
  const l2Norm =
    scalars.l2Norm === null ? null : Math.max(scalars.l2Norm, Math.hypot(norm, missed) - norm);
  return {
    against,
    scalars: { ...scalars, l2Norm, unknowns: null, l2Error: isWhole ? error : null },
    figures: [
      shared.length > 1
        ? errorOverTime(
            shared.map(({ t }) => t),
            errors,
            "$L^2$, estimated",
          )
        : errorAlongSection(
            new FieldDisplay(mine, params, context.probes, onUnknowns(mine.space, last.values)),
            last.values,
            otherAt(last.t),
            "Error, estimated",
          ),
    ],
    readouts: [
      {
        name: "estimatedError",
        label: last.t > 0 ? "Final error, estimated" : "$L^2$ error, estimated",
        measured: isWhole ? error : null,
        digits: 2,
        how: `From the $L^2$ distance to ${second}${isFiner ? "" : ", whose own error is the larger"}, and from what both miss of the data.`,
      },
    ],
    warnings,
  };
}
