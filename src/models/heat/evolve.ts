/** The heat equation by each method, as a stream of states at the times worth showing. */
import { contourError, contourExpansion, contourRule } from "../../numerics/spectral/contour.ts";
import { crankNicolson, crankNicolsonError } from "../../numerics/spectral/crank-nicolson.ts";
import { pseudoMidpoint, pseudoMidpointError } from "../../numerics/spectral/pseudo-midpoint.ts";
import { progress, type Progress, type Task } from "../../numerics/task.ts";
import { convolutionQuadrature } from "../../numerics/time/convolution-quadrature.ts";
import type { Evolution, Stepping } from "../../numerics/time/evolution.ts";
import { newmark } from "../../numerics/time/newmark.ts";
import { shiftedSolver } from "../bounded/laplacian.ts";
import { schemeOf } from "./parameters.ts";
import type { Problem } from "./problem.ts";
import { loadsOf } from "./source.ts";
import { sumOfTerms } from "./terms.ts";

/** The values on the unknowns. They are valid until the next state. */
export interface State {
  kind: "state";
  t: number;
  u: Float64Array;
}

type States = Generator<Progress | State, void, void>;

/** Contour states are left out where the quadrature, made for T, is worse than this. */
const CONTOUR_TOLERANCE = 1e-3;

/** `count` equal steps, and before the first a few shorter ones, since a rough datum changes at once. */
function timesOf(T: number, count: number): number[] {
  const early = Array.from(
    { length: count / 10 },
    (_, k) => (T / count) * 1000 ** ((10 * k) / count - 1),
  );
  return [
    ...early,
    ...Array.from({ length: count }, (_, k) => (k + 1 === count ? T : (T * (k + 1)) / count)),
  ];
}

/** The whole problem, or with `fromRest` only its source. */
function* evolutionOf(problem: Problem, fromRest = false): Task<Evolution> {
  const { cache, params, mesh, source, initial, velocity, steps } = problem;
  return {
    mass: mesh.space.pencil.mass,
    v: fromRest ? new Float64Array(mesh.space.nodes.length) : yield* initial.projection(),
    velocity: velocity && !fromRest ? yield* velocity.projection() : undefined,
    loadAt: yield* loadsOf(cache, mesh, source),
    T: params.T,
    steps,
  };
}

function byScheme({ params, operator }: Problem, evolution: Evolution): Stepping {
  const scheme = schemeOf(params);
  return scheme === "newmark"
    ? newmark(evolution, operator.resolvent)
    : convolutionQuadrature(evolution, params.beta, scheme, operator.resolvent);
}

/** The indices of about `count` of the steps, evenly spread and ending with the last. */
function outputsOf(steps: number, count: number): number[] {
  const stride = Math.ceil(steps / count);
  return Array.from({ length: Math.ceil(steps / stride) }, (_, k) =>
    Math.min(steps, (k + 1) * stride),
  );
}

function* statesOf(
  stepping: Stepping,
  { steps, frames }: Problem,
  add?: (out: Float64Array, t: number) => void,
): States {
  const outputs = new Set(outputsOf(steps, frames));
  let done = 0;
  for (const update of stepping) {
    if (update.kind === "progress")
      yield done > 0 ? progress("Stepping in time", done / steps) : update;
    else if (outputs.has((done = update.index))) {
      const u = update.u.slice();
      add?.(u, update.t);
      yield { kind: "state", t: update.t, u };
    }
  }
}

function* atTimes(
  { mesh }: Problem,
  times: number[],
  add: (out: Float64Array, t: number) => void,
): States {
  const u = new Float64Array(mesh.space.nodes.length);
  for (const [k, t] of times.entries()) {
    add(u.fill(0), t);
    yield { kind: "state", t, u };
    yield progress("Evaluating", (k + 1) / times.length);
  }
}

function* byContour(problem: Problem, N: number): States {
  const { cache, params, mesh, initial, constantSource, b, frames } = problem;
  const { s, T } = params;
  const rule = contourRule(params.rule, s, T, N, b);
  const solver = yield* shiftedSolver(cache, mesh);
  const ofInitial = yield* contourExpansion(solver, rule, yield* initial.load());
  const load = constantSource && (yield* constantSource.load());
  const ofSource = load?.some((value) => value !== 0)
    ? yield* contourExpansion(solver, rule, load, s)
    : undefined;
  const times = timesOf(T, frames).filter(
    (t) => t === T || contourError(rule, s, t, mesh.space.pencil.bounds) <= CONTOUR_TOLERANCE,
  );
  yield* atTimes(problem, times, (out, t) => {
    ofInitial.addTo(out, s, t, "initial");
    ofSource?.addTo(out, s, t, "source");
  });
}

export function* evolve(problem: Problem): States {
  const { cache, params, mesh, method, steps, nodes: N = 0, b, frames } = problem;
  const v = yield* problem.initial.projection();
  yield { kind: "state", t: 0, u: v };
  switch (method) {
    case "lanczos": {
      const add = sumOfTerms(problem.expanded, params.beta);
      if (steps === 0) return yield* atTimes(problem, timesOf(params.T, frames), add);
      // The equation is linear, so only the source's share is stepped, from rest.
      return yield* statesOf(byScheme(problem, yield* evolutionOf(problem, true)), problem, add);
    }
    case "bdf2":
    case "backward-euler":
    case "newmark":
      return yield* statesOf(byScheme(problem, yield* evolutionOf(problem)), problem);
    case "contour":
      return yield* byContour(problem, N);
    case "crank-nicolson":
      return yield* statesOf(
        crankNicolson(yield* shiftedSolver(cache, mesh), params.s, yield* evolutionOf(problem), N),
        problem,
      );
    case "pseudo-midpoint": {
      // Every time shown costs a solve at every node.
      const few = { ...problem, frames: Math.min(frames, 16) };
      const stepping = pseudoMidpoint(
        yield* shiftedSolver(cache, mesh),
        params.s,
        yield* evolutionOf(problem),
        { N, b },
        outputsOf(steps, few.frames),
      );
      return yield* statesOf(stepping, few);
    }
  }
}

/** The error over the spectrum of the method's quadrature, if it had N nodes on each side. */
export function quadratureError(
  { params: { s, T, rule }, mesh, method, steps, b }: Problem,
  N: number,
): number {
  const { bounds } = mesh.space.pencil;
  if (method === "contour") return contourError(contourRule(rule, s, T, N, b), s, T, bounds);
  return method === "pseudo-midpoint"
    ? pseudoMidpointError(s, T, steps, { N, b }, bounds)
    : // Each step applies the resolvent to twice the solution, and the errors add up.
      2 * steps * crankNicolsonError(s, T / steps, N, bounds);
}
