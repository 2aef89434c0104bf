import { interpolationError } from "../../numerics/line-data/cell-means.ts";
import type { Survey } from "../../numerics/line-data/survey.ts";
import { progress, type Task } from "../../numerics/task.ts";
import { lineGrid } from "../../numerics/whole-line/grid.ts";
import { SCALE_LIMITS, type OperatorParams } from "./parameters.ts";

/** Fewer nodes could be as accurate, but would not draw a smooth curve. */
const FEWEST = 256;
const MOST = { fft: 4096, matrix: 256, "three-point": 4096 };

/**
 * Whichever of N and L is automatic, chosen so that the series matches u between the nodes. L is
 * searched in steps of √2 round the width of u, and N doubles while that still gains digits.
 */
export function* chooseGrid(params: OperatorParams, u: Survey): Task<{ N: number; L: number }> {
  const size = Math.max(-u.least, u.most);
  // A jump at 0, or a constant, has no width of its own.
  const width = Math.max(-u.from, u.to) > 0.003 ? Math.max(-u.from, u.to) : 1;
  const error = (N: number, L: number): number => {
    const grid = lineGrid(N, L);
    // A feature that falls between all the points compared shows by its missing height.
    const values = grid.x.map((x) => u.at(x));
    const seen = values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
    const unseen = seen < 0.5 * (u.most - u.least) ? size : 0;
    return Math.max(unseen, interpolationError(grid, u.at, 2), 1e-14 * size);
  };

  function* bestScale(N: number, about: number, reach: number): Task<number> {
    if (params.L !== "auto") return params.L;
    let best = { L: about, error: Infinity };
    // Outwards from the middle, so that a tie, or a gain too small to matter, keeps the nearest.
    for (let k = 0; k <= 2 * reach; k++) {
      const power = Math.round(2 * Math.log2(about)) + (k % 2 === 1 ? (k + 1) / 2 : -k / 2);
      const L = Math.min(
        SCALE_LIMITS[1],
        Math.max(SCALE_LIMITS[0], Number((2 ** (power / 2)).toPrecision(2))),
      );
      const candidate = { L, error: error(N, L) };
      if (candidate.error < 0.6 * best.error) best = candidate;
      yield progress("Choosing the grid", k / (2 * reach));
    }
    return best.L;
  }

  let L = yield* bestScale(Math.min(64, Number(params.N) || 64), width, 6);
  if (params.N !== "auto") return { N: params.N, L: yield* bestScale(params.N, L, 3) };
  const most = MOST[params.method === "auto" ? "fft" : params.method];
  let N = params.method === "three-point" ? most : FEWEST;
  for (
    L = yield* bestScale(N, L, 3);
    N < most && error(N, L) > 1e-12 * size;
    L = yield* bestScale(N, L, 1)
  ) {
    N *= 2;
  }
  return { N, L };
}
