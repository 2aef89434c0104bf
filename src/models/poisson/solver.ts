import { toNodal } from "../../numerics/fem/space.ts";
import { sincError, sincNodes, sincSolve } from "../../numerics/spectral/sinc.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import type { Task } from "../../numerics/task.ts";
import {
  errorAlongSection,
  errorReadouts,
  exactWarnings,
  meshEstimate,
  nodesTable,
  normScalars,
  quadratureFigure,
  quadratureWarnings,
  rescaleMesh,
} from "../bounded/accuracy.ts";
import {
  datumOf,
  discretise,
  planeFunction,
  type Discretisation,
} from "../bounded/discretisation.ts";
import { FieldDisplay, probesOf, probeWarnings } from "../bounded/field-display.ts";
import { operatorOf } from "../bounded/operator.ts";
import { shiftedSolver } from "../bounded/spectral-operator.ts";
import { fieldOf, optionalField } from "../fields.ts";
import type { Cache, Solver } from "../solver.ts";
import { poisson, type PoissonParams } from "./definition.ts";

function* solveFor(
  cache: Cache,
  mesh: Discretisation,
  params: PoissonParams,
): Task<{ u: Float64Array; warnings: string[]; nodes?: number }> {
  const source = datumOf(cache, mesh, fieldOf(poisson.parameters, params, "f"), "f");
  if (params.method !== "sinc") return yield* operatorOf(cache, mesh, params).solve(source);
  const { bounds } = mesh.space.pencil;
  const nodes = params.nodes === "auto" ? sincNodes(bounds) : params.nodes;
  const u = yield* cache.remember(["sinc", source.key, params.s, nodes], function* () {
    return yield* sincSolve(
      yield* shiftedSolver(cache, mesh),
      params.s,
      yield* source.load(),
      nodes,
    );
  });
  return { u, nodes, warnings: quadratureWarnings(sincError(params.s, nodes, bounds)) };
}

export const solver: Solver<PoissonParams> = {
  *solve(params, { cache, probes, draws }) {
    const mesh = yield* discretise(cache, params);
    const { space } = mesh;
    const { u, nodes, warnings: ofMethod } = yield* solveFor(cache, mesh, params);
    const exact = optionalField(poisson.parameters, params, "exact");
    const norms = yield* normScalars(space, u, exact && planeFunction(exact, "exact", space));
    const snapshot = { t: 0, values: toNodal(space, u) };
    const warnings = [...ofMethod, ...exactWarnings(norms), ...probeWarnings(params, probes)];

    if (draws) {
      const display = new FieldDisplay(mesh, params, probes, u);
      const truth = exact && ((x: number, y: number): number => exact.at(x, y, 0, 0));
      const figures = display.figures([snapshot]);
      if (truth) figures.push(errorAlongSection(display, snapshot.values, truth, "Error"));
      if (nodes)
        figures.push(
          quadratureFigure(nodes, (count) => sincError(params.s, count, space.pencil.bounds)),
        );
      yield display.frame(snapshot, truth);
      yield {
        kind: "report",
        figures,
        readouts: [
          {
            label: "$L^2$ norm",
            measured: norms.l2Norm,
            digits: 6,
            how: "The square root of the integral of $u^2$.",
          },
          {
            label: "Largest size",
            measured: maxAbs(u),
            digits: 6,
            how: "The largest absolute value at a node.",
          },
          ...errorReadouts(space, norms.l2Error),
        ],
        warnings,
      };
    }
    return {
      resolved: { method: nodes ? "sinc" : "lanczos", ...(nodes && { nodes }) },
      // The energy error follows from the load only for a Galerkin solution, which this is not.
      scalars: { unknowns: u.length, ...norms, energyError: null },
      series: { nodes: nodesTable(space, { u: snapshot.values }) },
      probes: probesOf(mesh, snapshot.values, probes),
      warnings,
      field: { mesh: space.mesh, snapshots: [snapshot] },
    };
  },

  *estimate(params, context, first) {
    if (first.scalars.l2Error !== null) return undefined;
    // The default method solves the second mesh, so that a poor quadrature shows as well.
    return yield* meshEstimate(
      poisson,
      solver,
      { ...params, method: "auto" },
      context,
      { ...first, resolved: {} },
      rescaleMesh,
    );
  },
};
