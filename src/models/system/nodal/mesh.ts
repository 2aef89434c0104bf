/** How a system is solved on a mesh, by linear elements, with its automatic settings decided. */
import type { Cache } from "../../../contract/solver.ts";
import { nodalGradient } from "../../../numerics/fem/gradient.ts";
import { nodeWeights } from "../../../numerics/fem/lumped-mass.ts";
import { interpolate, onUnknowns, toNodal } from "../../../numerics/fem/space.ts";
import { addMultiple, divide, dot } from "../../../numerics/krylov/combinations.ts";
import { tabulate } from "../../../numerics/sampling.ts";
import { ready, type Task } from "../../../numerics/task.ts";
import { once } from "../../../simulation/once.ts";
import { automaticUnknowns, withStepOfDomain } from "../../bounded/automatic-step.ts";
import {
  isGivenMesh,
  unknownsOf,
  withCoarseMesh,
  type BoundedParams,
} from "../../bounded/declarations.ts";
import {
  datumOf,
  discretise,
  planeFunction,
  variesInSpace,
  type Discretisation,
} from "../../bounded/discretisation.ts";
import { meshSpace } from "../../bounded/mesh-space.ts";
import { meshWarnings, UNRESOLVED_SHARE, unresolvedWarning } from "../../bounded/resolution.ts";
import { meshStepSeconds } from "../cost.ts";
import type { Canvas, Method, Numerics } from "../flow.ts";
import { automaticStep, withStep } from "../pilot.ts";
import type { Problem } from "../problem.ts";
import { asBounded, rangesOf } from "../settings.ts";
import { nodalFlow, type Ground, type NodalState } from "./flow.ts";

export { loadBounded } from "../../bounded/load.ts";

/** Values of a picture along its longer side, on an interval and in the plane. */
const PICTURE = { interval: 640, plane: 256, preview: 128 };
const SOLVE_TOLERANCE = 1e-5;
const TRIAL_UNKNOWNS = 400;
/** An automatic mesh step halves while the mesh misses more than this share of a datum. */
const WANTED_SHARE = 0.1;
/** Beyond this share a datum is taken by its means, which keep the mass of a jump or a narrow peak. */
const ROUGH_SHARE = 0.05;

function canvasOf(
  problem: Problem,
  { space: { mesh }, locator }: Discretisation,
  isPreview: boolean,
): Canvas {
  const [x, y] = [0, 1].map((axis) => mesh.points.filter((_, k) => k % 2 === axis));
  const weights = nodeWeights(mesh);
  const raster = once((): ReturnType<Canvas["raster"]> => {
    const ranges = rangesOf(problem.params);
    const longest = Math.max(...ranges.map(([from, to]) => to - from));
    const most = PICTURE[ranges.length === 1 ? "interval" : isPreview ? "preview" : "plane"];
    const [columns, rows] = ranges.map(([from, to]) => {
      const count = Math.max(16, Math.round((most * (to - from)) / longest));
      return tabulate(count, (j) => from + ((to - from) * (j + 0.5)) / count);
    });
    const count = columns.length * (rows?.length ?? 1);
    const [nodes, shares] = [new Int32Array(3 * count), new Float32Array(3 * count)];
    for (let p = 0; p < count; p++) {
      const found = locator.weightsAt(
        columns[p % columns.length],
        rows?.[Math.floor(p / columns.length)] ?? 0,
      );
      nodes.set(found?.nodes ?? [], 3 * p);
      shares.set(found?.weights ?? [NaN], 3 * p);
    }
    function draw(values: Float64Array): Float32Array {
      const out = new Float32Array(count);
      for (let p = 0, k = 0; p < count; p++, k += 3)
        out[p] =
          shares[k] * values[nodes[k]] +
          shares[k + 1] * values[nodes[k + 1]] +
          shares[k + 2] * values[nodes[k + 2]];
      return out;
    }
    return { columns, rows, draw };
  });
  return {
    points: { x, y },
    integral: (values) => dot(weights, values),
    valueAt: (values, _, point) => locator.valueAt(values, point[0], point[1] ?? 0),
    raster,
    sketch: (values, { points }) =>
      points.x === x ? values : points.x.map((at, i) => locator.valueAt(values, at, points.y[i])),
    mesh: mesh.dimension === 2 ? () => mesh : undefined,
  };
}

function groundOf(
  cache: Cache,
  mesh: Discretisation,
  bounded: BoundedParams,
  canvas: Canvas,
  isPreview: boolean,
): Ground {
  const [space, elements] = [meshSpace(cache, mesh, bounded), mesh.space];
  return {
    space,
    calculus: {
      points: { ...canvas.points, r: canvas.points.x },
      gradient: (values) => nodalGradient(elements.mesh, values),
      integral: canvas.integral,
      *laplacian(s) {
        const inner = yield* space.laplacian(s);
        return {
          addTo(out, weight, values) {
            const image = new Float64Array(space.mass.size);
            inner.addTo(image, 1, onUnknowns(elements, values));
            addMultiple(out, weight, toNodal(elements, image));
          },
        };
      },
    },
    toNodes: (u) => toNodal(elements, u),
    *sample(field) {
      const datum = isPreview || !variesInSpace(field) ? undefined : datumOf(cache, mesh, field);
      const { missed = 0, norm = 1 } = datum ? yield* datum.detail() : {};
      if (!datum || missed <= ROUGH_SHARE * norm)
        return interpolate(elements, planeFunction(field, elements));
      const weights = nodeWeights(elements.mesh);
      return (yield* datum.load()).map((load, i) => load / weights[elements.nodes[i]]);
    },
    *resolvent([{ size, s }], shift, warmStart) {
      const resolvent = yield* space.resolvent(s)(shift / size, SOLVE_TOLERANCE, warmStart);
      return {
        *apply(load, out) {
          yield* resolvent.apply(load, out);
          divide(out, size);
        },
      };
    },
  };
}

function* methodWith(
  problem: Problem,
  cache: Cache,
  bounded: BoundedParams,
  numerics: Numerics,
  warnings: string[] = [],
): Task<Method> {
  const mesh = yield* discretise(cache, bounded);
  const canvas = yield* cache.remember(
    ["system canvas", mesh.key, String(numerics.isPreview)],
    () => ready(canvasOf(problem, mesh, numerics.isPreview)),
  );
  const ground = groundOf(cache, mesh, bounded, canvas, numerics.isPreview);
  return {
    numerics: { ...numerics, h: bounded.h },
    warnings: [...warnings, ...meshWarnings(mesh.space)],
    canvas: () => canvas,
    start: (now, state) => nodalFlow(now, ground, numerics, state as NodalState),
  };
}

/** The share that the mesh misses of each datum, source and coefficient. */
function* missedOf(
  problem: Problem,
  cache: Cache,
  bounded: BoundedParams,
): Task<{ title: string; share: number }[]> {
  const mesh = yield* discretise(cache, bounded);
  const missed = [];
  for (const field of [...Object.values(problem.data), ...problem.given].filter(variesInSpace)) {
    const detail = yield* datumOf(cache, mesh, field).detail();
    missed.push({ title: field.title, share: detail.missed > 0 ? detail.missed / detail.norm : 0 });
  }
  return missed;
}

export function* meshMethod(problem: Problem, given: Numerics, cache: Cache): Task<Method> {
  const { params, system, key } = problem;
  let bounded = withStepOfDomain(asBounded(params));
  let missed = given.isPreview ? [] : yield* missedOf(problem, cache, bounded);
  const mayHalve = (): boolean =>
    params.h === "auto" &&
    !isGivenMesh(params) &&
    unknownsOf({ ...bounded, h: bounded.h / 2 }) <= automaticUnknowns(bounded).most / 4;
  while (missed.some(({ share }) => share > WANTED_SHARE) && mayHalve()) {
    bounded = { ...bounded, h: bounded.h / 2 };
    missed = yield* missedOf(problem, cache, bounded);
  }
  const warnings = missed
    .filter(({ share }) => share > UNRESOLVED_SHARE)
    .map(({ title, share }) => unresolvedWarning(title, share));

  const coarse = withCoarseMesh(bounded, TRIAL_UNKNOWNS, TRIAL_UNKNOWNS);
  const { dt } = given.dt
    ? { dt: given.dt }
    : yield* cache.remember(["system step", key, bounded.h, given.tolerance, params.T], () =>
        automaticStep(
          problem,
          (step) => methodWith(problem, cache, coarse, { ...given, dt: step }),
          {
            wanted: 60 * given.tolerance,
            stepSeconds: () => meshStepSeconds(system, coarse),
            runStepSeconds: () => meshStepSeconds(system, bounded),
          },
        ),
      );
  return yield* methodWith(problem, cache, bounded, withStep(given, dt), [...new Set(warnings)]);
}
