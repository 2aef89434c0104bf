/** A run with every automatic setting decided, and the times at which it is recorded. */
import { linspace } from "../../numerics/sampling.ts";
import type { Task } from "../../numerics/task.ts";
import { lineGrid, type LineGrid } from "../../numerics/whole-line/grid.ts";
import { Refusal } from "../../contract/refusal.ts";
import type { Context } from "../../contract/solver.ts";
import { densityOf, requireDecay, seriesScale, type Density } from "./data.ts";
import type { CaughleyParams } from "./parameters.ts";
import { roundDown, settingsOf, type Settings } from "./settings.ts";

export interface Moment {
  t: number;
  /** Whether it is one of the equally spaced times that the maps show. */
  isInMap: boolean;
  /** Whether the profiles are kept, and not only the means. */
  hasProfiles: boolean;
}

export interface Plan {
  params: CaughleyParams;
  settings: Settings;
  data: readonly [Density, Density];
  grid: LineGrid;
  /** From 0 to T. All but the last are multiples of dt. */
  moments: Moment[];
  /** The points at which profiles are kept. */
  columns: Float64Array;
}

const MOST_STEPS = 2e7;
const DETAIL = {
  full: { moments: 4000, rows: 1000, columns: 401 },
  preview: { moments: 600, rows: 125, columns: 161 },
};

/** The least of 1, 2, 5, 10, … that is not below the value. */
function roundUp(value: number): number {
  return value <= 1 ? 1 : Math.round(1 / roundDown(1 / value));
}

function momentsOf(T: number, dt: number, detail: typeof DETAIL.full): Moment[] {
  const steps = Math.max(1, Math.ceil(T / dt - 1e-7));
  const stride = roundUp(steps / detail.moments);
  const rowStride = stride * ([1, 2].find((m) => steps <= m * stride * detail.rows) ?? 4);
  // A long run is accurate only at its very start, which is therefore recorded more closely.
  const closeUntil = (stride * detail.moments) / 200;
  const moments: Moment[] = [];
  for (let k = 0; k < steps; k += k < closeUntil ? Math.ceil(stride / 10) : stride) {
    const isInMap = k % rowStride === 0;
    const t = Number((k * dt).toPrecision(13));
    moments.push({ t, isInMap, hasProfiles: isInMap || k < closeUntil });
  }
  const isInMap = steps === 1 || Math.abs(T / dt - Math.ceil(steps / rowStride) * rowStride) < 1e-6;
  return [...moments, { t: T, isInMap, hasProfiles: true }];
}

export function* planOf(params: CaughleyParams, { cache, preview }: Context): Task<Plan> {
  const data = [
    yield* densityOf(params, "u0", cache),
    yield* densityOf(params, "v0", cache),
  ] as const;
  const settings = settingsOf(params, {
    extent: Math.max(...data.flatMap(({ from, to }) => [-from, to])),
    mostElephants: data[1].most,
    seriesScale: seriesScale(data),
  });
  const { method, N, L, dt, reach } = settings;
  if (method === "spectral") data.forEach(requireDecay);
  if (params.T / dt > MOST_STEPS) {
    throw new Refusal(
      `T = ${params.T} takes ${Math.round(params.T / dt)} steps of dt = ${dt}, and the limit is ${MOST_STEPS}. Lower T or raise dt.`,
      "T",
    );
  }
  const detail = preview ? DETAIL.preview : DETAIL.full;
  return {
    params,
    settings,
    data,
    grid: lineGrid(N, L),
    moments: momentsOf(params.T, dt, detail),
    columns: linspace(-reach, reach, detail.columns),
  };
}
