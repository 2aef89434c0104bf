/** The error of a Poisson solution without a closed form: the true one on a ball, and otherwise an estimate. */
import type { Context, Estimate, Solution, Solver } from "../../contract/solver.ts";
import { l2Distance } from "../../numerics/fem/error-norm.ts";
import { layerIntegral } from "../../numerics/fem/layer-error.ts";
import { onUnknowns } from "../../numerics/fem/space.ts";
import type { BallSolution } from "../../numerics/integral/ball/poisson.ts";
import type { Task } from "../../numerics/task.ts";
import { exactDistance, hasSlivers, TOLERANCE } from "../bounded/accuracy.ts";
import { refined } from "../bounded/adaptive.ts";
import { errorAlongSection } from "../bounded/error-figures.ts";
import { FieldDisplay } from "../bounded/field-display.ts";
import { meshEstimate } from "../bounded/mesh-estimate.ts";
import { rescaleMesh } from "../bounded/rescale-mesh.ts";
import { errorReached } from "../bounded/refinement-display.ts";
import { percent } from "../bounded/resolution.ts";
import { poisson } from "./definition.ts";
import type { PoissonParams } from "./parameters.ts";
import { goalOf } from "./refine.ts";
import { solveOnce, truthOf, type Solved } from "./solve.ts";

function noErrors({ scalars }: Solution): Estimate["scalars"] {
  return Object.fromEntries(Object.keys(scalars).map((name) => [name, null]));
}

function* trueErrors(
  solved: Solved,
  truth: BallSolution,
  { probes }: Context,
  first: Solution,
): Task<Estimate> {
  const { params, mesh, u, values, work, norms } = solved;
  const { space } = mesh;
  const l2Error = yield* exactDistance(params, space, u, truth.u);
  const unit = norms.l2Norm || 1;
  const norm =
    unit *
    Math.sqrt(
      yield* layerIntegral(space, hasSlivers(params), u, (x, y) => (truth.u(x, y) / unit) ** 2),
    );
  const how =
    "The true solution comes from a basis of weighted polynomials, which gives about nine digits for a smooth source.";
  return {
    against: {},
    scalars: {
      ...noErrors(first),
      l2Norm: Math.abs(norm - norms.l2Norm),
      l2Error,
      work: work === null ? null : Math.abs(truth.work - work),
    },
    figures: [
      errorAlongSection(new FieldDisplay(mesh, params, probes, u), values, truth.u, "True error"),
    ],
    readouts: [
      {
        name: "estimatedError",
        label: "True $L^2$ error",
        formerLabel: "$L^2$ error, estimated",
        measured: l2Error,
        digits: 3,
        how,
      },
      {
        name: "trueWork",
        label: "True $∫fu$",
        measured: work === null ? null : truth.work,
        digits: 9,
        how,
      },
    ],
    warnings:
      l2Error > TOLERANCE * norms.l2Norm
        ? [
            `The error is ${percent(l2Error / norms.l2Norm)} in L². ${params.tolerance > 0 ? "Lower the tolerance" : "Lower the mesh step h, or grade the mesh"}.`,
          ]
        : [],
  };
}

/** The coarser level's own error is the larger, so this is on the safe side. */
function* fromCoarser(
  solved: Solved,
  coarser: Solved,
  error: number | null,
  { probes }: Context,
  first: Solution,
): Task<Estimate> {
  const { params, mesh, measured, u, values, work, norms } = solved;
  const other = (x: number, y: number): number =>
    coarser.mesh.locator.valueAt(coarser.values, x, y);
  const l2Error = yield* l2Distance(measured, onUnknowns(measured, values), other);
  return {
    against: {},
    scalars: {
      ...noErrors(first),
      l2Norm: Math.abs(norms.l2Norm - coarser.norms.l2Norm),
      l2Error,
      work: error === null || work === null ? null : error * Math.abs(work),
    },
    figures: [
      errorAlongSection(
        new FieldDisplay(mesh, params, probes, u),
        values,
        other,
        "Error, estimated",
      ),
    ],
    readouts: [
      {
        name: "estimatedError",
        label: "$L^2$ error, estimated",
        measured: l2Error,
        digits: 2,
        how: "The $L^2$ distance to the last mesh with at most half as many unknowns, whose own error is the larger.",
      },
    ],
    warnings:
      l2Error > TOLERANCE * norms.l2Norm
        ? [
            `Judged by a coarser mesh, the error is ${percent(l2Error / norms.l2Norm)} in L². Lower the tolerance.`,
          ]
        : [],
  };
}

export function* estimateOf(
  solver: Solver<PoissonParams>,
  params: PoissonParams,
  context: Context,
  first: Solution,
): Task<Estimate | undefined> {
  if (first.scalars.l2Error !== null) return undefined;
  const { cache } = context;
  const run =
    params.tolerance > 0 ? yield* refined(cache, params, goalOf(cache, params)) : undefined;
  const solved = run?.result ?? (yield* solveOnce(cache, params));
  const truth = yield* truthOf(cache, solved);
  if (truth) return yield* trueErrors(solved, truth, context, first);
  if (run)
    return (
      run.coarser && (yield* fromCoarser(solved, run.coarser, errorReached(run), context, first))
    );
  // The default method solves the second mesh, so that a poor quadrature shows as well.
  return yield* meshEstimate(
    poisson,
    solver,
    { ...params, method: "auto", against: "nothing" },
    context,
    { ...first, resolved: {} },
    { rescale: rescaleMesh },
  );
}
