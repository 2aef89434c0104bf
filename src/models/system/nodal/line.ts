/** How a system is solved on the whole line, on the nodes x = centre + L·cot θ, with its automatic settings decided. */
import type { Cache } from "../../../contract/solver.ts";
import { cosineTransform } from "../../../numerics/fourier/cosine-transform.ts";
import { chebyshevResolvent } from "../../../numerics/krylov/chebyshev-resolvent.ts";
import { cellMeans } from "../../../numerics/line-data/cell-means.ts";
import { linspace } from "../../../numerics/sampling.ts";
import type { Laplacian } from "../../../numerics/space.ts";
import { maxAbs } from "../../../numerics/statistics.ts";
import { ready, type Task } from "../../../numerics/task.ts";
import { lineGrid } from "../../../numerics/whole-line/grid.ts";
import { interpolate, stencilsAt } from "../../../numerics/whole-line/local-interpolation.ts";
import { lineDatum } from "../../../simulation/fields.ts";
import { lineSpace } from "../../whole-line/line-space.ts";
import { TAIL_PER_TOLERANCE, UNRESOLVED } from "../box/watch.ts";
import { hasMemory } from "../admit.ts";
import { lineStepSeconds } from "../cost.ts";
import { splitDiffusion } from "../diffusion.ts";
import type { Canvas, Method, Numerics } from "../flow.ts";
import { automaticStep, isWhole, trialOf, withStep } from "../pilot.ts";
import type { Problem } from "../problem.ts";
import { FRAMES } from "../settings.ts";
import { STABLE } from "./explicit.ts";
import { nodalFlow, type Ground, type NodalState } from "./flow.ts";

const NODES = { fewest: 256, most: 4096 };
const TRIAL_STEPS = 180;
/** Between two frames. A stiffer system takes the multistep method. */
const MOST_EXPLICIT_STEPS = 60;
/** No more nodes are tried once a trial run is forecast to take this many seconds. */
const TRIAL_SECONDS = 0.5;
const PICTURE_POINTS = 640;
const SKETCH_POINTS = 128;
/** Far from a front the solution is tiny and unstable, so the solves go down to rounding. */
const SOLVE_TOLERANCE = 1e-14;
/** An integral has no value if the outermost nodes carry more than this share of it. */
const DIVERGENT = 0.1;

function tailOf(u: Float64Array): number {
  const [transform, part] = [cosineTransform(u.length), new Float64Array(u.length)];
  transform.toCoefficients(u, part);
  transform.toValues(part.fill(0, 0, 0.75 * u.length), part);
  return maxAbs(part) / Math.max(maxAbs(u), 1e-300);
}

function groundOf(cache: Cache, { N, L, centre }: Numerics): Ground & { canvas: Canvas } {
  const grid = lineGrid(N, L);
  const space = lineSpace(cache, grid, "fft", centre);
  const { points } = space;
  function integral(values: Float64Array): number {
    const sizes = values.map(Math.abs);
    const all = space.integral(sizes);
    return space.integral(sizes.fill(0, 1, N - 1)) > DIVERGENT * all ? NaN : space.integral(values);
  }
  return {
    space,
    calculus: { ...space, integral },
    toNodes: (u) => u.slice(),
    sample: (field) =>
      ready(
        field.uses.has("x")
          ? points.x.map(lineDatum(field).at)
          : points.x.map(() => field.at(0, 0, 0, 0)),
      ),
    *resolvent(diffusions, shift) {
      const parts: [number, Laplacian][] = [];
      for (const { size, s } of diffusions) parts.push([size, yield* space.laplacian(s)]);
      const sum: Laplacian = {
        spectralRadius: parts.reduce(
          (all, [size, { spectralRadius }]) => all + size * spectralRadius,
          0,
        ),
        addTo: (out, weight, u) =>
          parts.forEach(([size, part]) => part.addTo(out, weight * size, u)),
      };
      return chebyshevResolvent(sum, shift, SOLVE_TOLERANCE);
    },
    tailOf,
    canvas: {
      points,
      integral,
      valueAt: (values, _, point) => space.interpolant(values)(point),
      raster(window) {
        const columns = linspace(...window, PICTURE_POINTS);
        const stencils = stencilsAt(
          grid,
          columns.map((x) => x - centre),
        );
        return { columns, draw: (values) => interpolate(stencils, values) };
      },
      sketch(values, { points: { x } }) {
        const [at, stride] = [space.interpolant(values), Math.ceil(x.length / SKETCH_POINTS)];
        return x.filter((_, j) => j % stride === stride >> 1).map((place) => at([place]));
      },
    },
  };
}

/** The explicit steps that diffusion needs between two frames. Infinite for a Caputo derivative, which takes none. */
function stiffnessOf({ system }: Problem, { N, L, frameStep }: Numerics): number {
  if (hasMemory(system)) return Infinity;
  const radii = system.fields.map(({ name, rates }) =>
    splitDiffusion(rates[0], name, false).diffusions.reduce(
      (sum, { size, s }) => sum + size * (N / L) ** (2 * s),
      0,
    ),
  );
  return (frameStep * Math.max(...radii)) / STABLE;
}

/** How far diffusion carries a field by the end of the run. */
function spreadOf({ system, params }: Problem): number {
  const lengths = system.fields.flatMap(({ name, rates, order }) =>
    splitDiffusion(rates[0], name, false).diffusions.map(
      ({ size, s }) => (size * params.T ** order) ** (1 / (2 * s)),
    ),
  );
  return Math.min(1e6, Math.max(0, ...lengths.filter(Number.isFinite)));
}

function methodWith(
  problem: Problem,
  cache: Cache,
  numerics: Numerics,
  warnings: string[] = [],
): Method {
  const ground = {
    ...groundOf(cache, numerics),
    isExplicit: stiffnessOf(problem, numerics) <= MOST_EXPLICIT_STEPS,
  };
  return {
    numerics,
    warnings,
    canvas: () => ground.canvas,
    start: (now, state) => nodalFlow(now, ground, numerics, state as NodalState),
  };
}

/** The scale suits the data at first. Trial runs then widen it, and add nodes, for as long as that lowers the tail. */
function* nodesFor(
  problem: Problem,
  given: Numerics,
  cache: Cache,
): Task<Numerics & { tail: number }> {
  const { params, system } = problem;
  const surveys = system.fields
    .map(({ name }) => problem.data[name])
    .filter(({ uses }) => uses.has("x"))
    .map(lineDatum);
  const varied = surveys.filter(({ least, most }) => most > least);
  const [from, to] =
    varied.length > 0
      ? [Math.min(...varied.map((each) => each.from)), Math.max(...varied.map((each) => each.to))]
      : [-1, 1];
  const centre =
    Math.abs(from + to) > 2 * (to - from) ? Number(((from + to) / 2).toPrecision(6)) : 0;
  const wanted = TAIL_PER_TOLERANCE * given.tolerance;
  const dataTail = (N: number, L: number): number =>
    Math.max(0, ...varied.map(({ at }) => tailOf(lineGrid(N, L).x.map((x) => at(centre + x)))));
  const first =
    params.N === "auto" ? NODES.fewest : 2 ** Math.max(4, Math.ceil(Math.log2(params.N)));
  const scalesFor = (length: number): number[] =>
    [16, 8, 4, 2, 1, 0.5].map((factor) => factor * 2 ** Math.round(Math.log2(length)));
  const ofData = scalesFor(Math.max(to - from, 1e-3));
  // A jump has no width of its own. Nodes that crowd at it would only make the run stiff.
  const spread = spreadOf(problem);
  const isJump = spread > ofData[0] && ofData.every((scale) => dataTail(first, scale) > UNRESOLVED);
  const scales = isJump ? [scalesFor(spread)[1]] : ofData;
  const tails = scales.map((scale) => dataTail(first, scale));
  const L =
    params.L === "auto"
      ? scales[tails.findIndex((tail) => tail <= Math.max(wanted / 1000, Math.min(...tails)))]
      : params.L;

  /** A jump between two cells is no fault of the data: the nodes then hold its mean over each cell. */
  function missedBy(N: number, scale: number): number {
    if (!isJump) return dataTail(N, scale);
    const grid = lineGrid(N, scale);
    const misses = varied.map(({ at, least, most }) => {
      const means = cellMeans(grid, (x) => at(centre + x), centre);
      return maxAbs(grid.x.map((x, j) => at(centre + x) - means[j])) / (most - least);
    });
    return Math.max(...misses) < UNRESOLVED ? 0 : dataTail(N, scale);
  }

  function* tried(N: number, scale: number): Task<Numerics & { tail: number }> {
    const numerics = { ...given, N, mostN: N, L: scale, centre };
    for (let steps = TRIAL_STEPS; steps <= 4 * TRIAL_STEPS; steps *= 4) {
      const trial = yield* trialOf(
        problem,
        methodWith(problem, cache, { ...numerics, dt: params.T / steps }),
      );
      if (isWhole(trial)) return { ...numerics, tail: isJump ? trial.laterTail : trial.tail };
    }
    return { ...numerics, tail: Infinity };
  }
  if (given.isPreview || (params.N !== "auto" && params.L !== "auto"))
    return { ...given, N: first, mostN: first, L, centre, tail: missedBy(first, L) };
  const secondsOf = (numerics: Numerics): number =>
    Math.max(
      TRIAL_STEPS,
      FRAMES *
        (hasMemory(system) ? 0 : Math.min(MOST_EXPLICIT_STEPS, stiffnessOf(problem, numerics))),
    ) * lineStepSeconds(system, numerics.N);
  let best = yield* tried(first, L);
  while (best.tail > (isJump ? UNRESOLVED : wanted) && best.tail < Infinity) {
    let wider = best;
    // A front that accelerates needs a far wider scale, and gains nothing from one that is a little wider.
    for (const factor of params.L !== "auto" ? [] : best.tail > UNRESOLVED ? [3, 20, 150] : [3]) {
      const other = yield* tried(best.N, factor * best.L);
      if (other.tail < wider.tail) wider = other;
    }
    if (wider.tail < 0.7 * best.tail) best = wider;
    else if (params.N === "auto" && best.N < NODES.most && secondsOf(best) < TRIAL_SECONDS)
      best = yield* tried(2 * best.N, best.L);
    else break;
  }
  return { ...best, tail: missedBy(best.N, best.L) };
}

export function* lineMethod(problem: Problem, given: Numerics, cache: Cache): Task<Method> {
  const { params, system, key } = problem;
  const { tail, ...numerics } = yield* cache.remember(
    ["system line", key, JSON.stringify([given, params.N, params.L, params.T])],
    function* () {
      const nodes = yield* nodesFor(problem, given, cache);
      if (given.dt) return { ...nodes, ...withStep(nodes, given.dt) };
      const methodFor = (dt: number): Task<Method> =>
        ready(methodWith(problem, cache, { ...nodes, dt }));
      const order = stiffnessOf(problem, nodes) <= MOST_EXPLICIT_STEPS ? 4 : undefined;
      const { dt } = yield* automaticStep(problem, methodFor, {
        wanted: 6 * given.tolerance,
        order,
        stepSeconds: (N) => lineStepSeconds(system, N),
      });
      return { ...nodes, ...withStep(nodes, dt) };
    },
  );
  const unresolved = `${numerics.N} nodes on the whole line do not resolve “Initial state” (initial). Raise N, smooth it, or take an interval.`;
  return methodWith(problem, cache, numerics, tail > 10 * UNRESOLVED ? [unresolved] : []);
}
