import type { Readout } from "../../contract/figures.ts";
import { formulaWarnings } from "../../contract/formulas.ts";
import type { Context, Solver, Update } from "../../contract/solver.ts";
import { onUnknowns } from "../../numerics/fem/space.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import { fieldOf } from "../../simulation/fields.ts";
import { errorReadouts, exactWarnings } from "../bounded/accuracy.ts";
import { refined, type Refined } from "../bounded/adaptive.ts";
import { withAutomaticMesh } from "../bounded/automatic-mesh.ts";
import { discretise } from "../bounded/discretisation.ts";
import { errorAlongSection } from "../bounded/error-figures.ts";
import { FieldDisplay } from "../bounded/field-display.ts";
import { exteriorOf } from "../bounded/lifting.ts";
import { probesOf, probeWarnings } from "../bounded/probes.ts";
import { quadratureFigure } from "../bounded/quadrature-error.ts";
import {
  errorReached,
  levelsTable,
  refinementDisplay,
  refinementWarnings,
} from "../bounded/refinement-display.ts";
import { dataWarnings, meshWarnings, missedOf } from "../bounded/resolution.ts";
import { nodesTable } from "../bounded/snapshots.ts";
import { hasRates, otherOf, poisson } from "./definition.ts";
import { estimateOf } from "./estimate.ts";
import { layerFigure } from "./layer.ts";
import { parameters, type PoissonParams } from "./parameters.ts";
import { ratesOf } from "./rates.ts";
import { goalOf } from "./refine.ts";
import { missedShareOf, nameAgainst, solveOn, solveOnce, type Solved } from "./solve.ts";

function readoutsOf(solved: Solved, other?: Solved): Readout[] {
  const { mesh, values, work, norms, steps } = solved;
  const readouts: Readout[] = [
    {
      name: "l2Norm",
      label: "$L^2$ norm",
      measured: norms.l2Norm,
      digits: 6,
      how: "The square root of the integral of $u^2$.",
    },
    {
      name: "largest",
      label: "Largest size",
      measured: maxAbs(values),
      digits: 6,
      how: "The largest absolute value at a node.",
    },
    {
      name: "work",
      label: "Work $∫fu$",
      measured: work,
      digits: 6,
      how: "The integral of the source times the solution.",
    },
    ...errorReadouts(mesh.space, norms.l2Error),
  ];
  if (norms.energyError !== null) {
    const verb = solved.quadrature ? "bounds" : "is";
    readouts.push({
      name: "energyError",
      label: "Energy error",
      measured: norms.energyError,
      digits: 3,
      how: `The square root of $∫ f (u - u_h)$, which ${verb} the error in the operator’s own norm.`,
    });
  }
  if (other && other.norms.l2Error !== null) {
    readouts.push({
      name: "otherL2Error",
      label: `$L^2$ error, ${nameAgainst(other, solved).toLowerCase()}`,
      measured: other.norms.l2Error,
      digits: 3,
      how: `On the other mesh, which has ${other.u.length} unknowns.`,
    });
  }
  if (steps !== undefined)
    readouts.push({
      name: "solverSteps",
      label: "Solver steps",
      measured: steps,
      how: "Of preconditioned conjugate gradients, or conjugate residuals for a matrix that is not symmetric.",
    });
  return readouts;
}

function displayOf({ mesh, params, values }: Solved, probes: Context["probes"]): FieldDisplay {
  const exterior = exteriorOf(mesh, params, fieldOf(parameters, params, "g"));
  return new FieldDisplay(mesh, params, probes, onUnknowns(mesh.space, values), exterior);
}

/** A level on the way to the tolerance. */
function* drawLevel(
  params: PoissonParams,
  run: Refined<Solved>,
  probes: Context["probes"],
): Generator<Update, void, void> {
  const [display, snapshot] = [displayOf(run.result, probes), { t: 0, values: run.result.values }];
  const { figures, readouts } = refinementDisplay(params, run, "$∫fu$");
  yield display.frame(snapshot);
  yield {
    kind: "report",
    isPartial: true,
    figures: [...display.figures([snapshot]), ...figures],
    readouts: [...readoutsOf(run.result), ...readouts],
    warnings: [],
  };
}

const onGivenMesh: Solver<PoissonParams> = {
  *solve(params, { cache, probes, draws, preview }) {
    const show = draws ? (sofar: Refined<Solved>) => drawLevel(params, sofar, probes) : undefined;
    const run =
      params.tolerance > 0 ? yield* refined(cache, params, goalOf(cache, params), show) : undefined;
    const mesh = run?.result.mesh ?? (yield* discretise(cache, params));
    const solved = yield* solveOn(cache, mesh, params);
    const { u, values, measured, exact, quadrature, norms } = solved;
    const { space } = mesh;
    const snapshot = { t: 0, values };
    const ofData = dataWarnings([solved.check], norms.l2Norm);
    const warnings = [
      ...formulaWarnings(parameters, params),
      ...ofData,
      // An exact solution judges the mesh better.
      ...(exact || ofData.length > 0
        ? []
        : meshWarnings(space, onUnknowns(measured, values), measured)),
      ...refinementWarnings(params, run),
      ...solved.warnings,
      ...exactWarnings(norms),
      ...probeWarnings(params, probes),
    ];

    if (draws) {
      const against = otherOf(params);
      const other = against && (yield* solveOnce(cache, against));
      const display = displayOf(solved, probes);
      const ofRun = run && refinementDisplay(params, run, "$∫fu$");
      const beside = other && {
        names: [nameAgainst(solved, other), nameAgainst(other, solved)] as const,
        values: display.along((x, y) => other.mesh.locator.valueAt(other.values, x, y)),
      };
      const figures = [
        ...display.figures([snapshot], false, beside?.values),
        ...(params.boundary === "dirichlet" ? [layerFigure(display, solved, other)] : []),
        ...(ofRun?.figures ?? []),
      ];
      if (exact) figures.push(errorAlongSection(display, values, exact, "Error"));
      if (quadrature) figures.push(quadratureFigure(quadrature.nodes, quadrature.errorOf));
      const readouts = [...readoutsOf(solved, other), ...(ofRun?.readouts ?? [])];
      yield display.frame(snapshot, exact, beside);
      yield { kind: "report", figures, readouts, warnings };
      if (hasRates(params) && !preview) {
        const rates = yield* ratesOf(cache, solved);
        yield {
          kind: "report",
          figures: [rates.figure],
          readouts: [...readouts, ...rates.readouts],
          warnings,
        };
      }
    }
    const usual = params.operator === "integral" ? "edges" : "lanczos";
    const g = exteriorOf(mesh, params, fieldOf(parameters, params, "g"))?.(0);
    return {
      resolved: {
        method: params.method === "auto" ? usual : params.method,
        ...solved.resolved,
      },
      scalars: {
        unknowns: u.length,
        ...norms,
        solverSteps: solved.steps ?? null,
        work: solved.work,
        relativeError: errorReached(run),
      },
      series: {
        ...(run && { refinement: levelsTable(run) }),
        nodes: nodesTable(space, { u: values }),
      },
      probes: probesOf(mesh, values, probes, g && { domain: params.domain, g }),
      warnings,
      missed: missedOf([solved.check]),
      field: { mesh: space.mesh, snapshots: [snapshot] },
    };
  },

  estimate: (params, context, first) => estimateOf(onGivenMesh, params, context, first),
};

export const solver = withAutomaticMesh(poisson, onGivenMesh, missedShareOf);
