import type { Context, Solver, Update } from "../../contract/solver.ts";
import { linspace } from "../../numerics/sampling.ts";
import type { Task } from "../../numerics/task.ts";
import { solveWithoutFigures } from "../../simulation/second-resolution.ts";
import { cornerAngle } from "./closed-form.ts";
import { solveCorner, type Corner } from "./corner.ts";
import {
  componentsFigure,
  filamentFigure,
  frameAt,
  limitsFigure,
  tangentFigure,
} from "./figures.ts";
import { overlayFigures } from "./overlay-figures.ts";
import { cornerPaths, overlayAt, twiceOdd, type Overlay, type Paths } from "./overlay.ts";
import { hasPolygon, PAPER_QS, type CornerParams } from "./parameters.ts";
import { limitError, readouts } from "./readouts.ts";
import { curveTable, probe, recoveryTable } from "./tables.ts";
import { withPolygon } from "./overlay-stage.ts";

const FRAMES = { full: 360, preview: 12 };
/** A preview has only the first few of the published times. */
const PREVIEW_QS = 3;

interface Comparison {
  overlay: Overlay;
  others: Overlay[];
  paths: Paths;
}

function* compare(corner: Corner, q: number, { cache, preview }: Context): Task<Comparison> {
  const key = [corner.geometry, corner.c0];
  const others = yield* cache.remember(["corner overlays", ...key, Number(preview)], function* () {
    const overlays: Overlay[] = [];
    for (const other of preview ? PAPER_QS.slice(0, PREVIEW_QS) : PAPER_QS) {
      overlays.push(yield* overlayAt(corner, other));
    }
    return overlays;
  });
  return {
    overlay: others.find((other) => other.q === q) ?? (yield* overlayAt(corner, q)),
    others,
    paths: yield* cache.remember(["corner paths", ...key], () => cornerPaths(corner)),
  };
}

function* draw(
  corner: Corner,
  params: CornerParams,
  comparison: Comparison | undefined,
  { cache, preview, probes }: Context,
): Generator<Update, void, void> {
  const { L, T } = params;
  const limits = yield* limitsFigure(cache, corner);
  const times = T > 0 ? linspace(0, T, FRAMES[preview ? "preview" : "full"] + 1) : [0];
  const { overlay, others = [], paths } = comparison ?? {};
  for (const t of times) {
    const frame = frameAt(corner, L, t, probes);
    yield overlay ? yield* withPolygon(frame, corner, overlay, T > 0 ? t / T : 1, preview) : frame;
  }
  yield {
    kind: "report",
    figures: [
      filamentFigure(corner, params),
      tangentFigure(corner),
      limits,
      componentsFigure(corner),
      ...(overlay && paths ? overlayFigures(corner, overlay, others, paths) : []),
    ],
    readouts: readouts(corner, overlay),
    warnings: [],
  };
}

export const solver: Solver<CornerParams> = {
  *solve(params, context) {
    const { geometry, c0, T, L } = params;
    const q = twiceOdd(params.q);
    const corner = yield* solveCorner(geometry, c0);
    const comparison = hasPolygon(params) ? yield* compare(corner, q, context) : undefined;
    if (context.draws) yield* draw(corner, params, comparison, context);
    const [A1, A2, A3] = corner.limit;
    const overlay = comparison?.overlay;
    return {
      resolved: { q },
      scalars: {
        time: T,
        A1,
        A2,
        A3,
        error: limitError(corner),
        angle: cornerAngle(geometry, c0),
        recoveredC0: overlay?.recovered ?? null,
        recoveryError: overlay ? Math.abs(overlay.recovered - c0) : null,
        mismatch: overlay?.largestMismatch ?? null,
      },
      series: {
        curve: curveTable(corner, L, T),
        ...(comparison && {
          overlay: { s: comparison.overlay.s, mismatch: comparison.overlay.mismatch },
          recovery: recoveryTable(corner, comparison.others),
          paths: comparison.paths,
        }),
      },
      probes: context.probes.map((at) => probe(corner, T, at)),
      warnings: [],
    };
  },

  *frame(params, { probes }, time = params.T) {
    const { geometry, c0, L, T } = params;
    const corner = yield* solveCorner(geometry, c0);
    const frame = frameAt(corner, L, Math.min(time, T), probes);
    if (!hasPolygon(params)) return frame;
    const overlay = yield* overlayAt(corner, twiceOdd(params.q));
    return yield* withPolygon(frame, corner, overlay, T > 0 ? frame.time / T : 1, false);
  },

  solveTo: (params, context, time) => solveWithoutFigures(solver, { ...params, T: time }, context),
};
