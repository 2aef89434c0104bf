import type { MapFigure } from "../../../contract/figures.ts";
import { tabulate } from "../../../numerics/sampling.ts";
import { maxAbs } from "../../../numerics/statistics.ts";
import { tableOf } from "../../../simulation/tables.ts";
import { carpetFrame } from "../carpet-figure.ts";
import { rowStride, type Plan } from "./plan.ts";
import type { Row } from "./row.ts";
import { unfold } from "./unfold.ts";

const MOST_ROWS = 630;
const MOST_COLUMNS = 512;

function nodeStride({ m }: Plan): number {
  return Math.ceil((2 * m) / MOST_COLUMNS);
}

/** The simulated T₃ over the two middle sides, if the carpet has a row at this time. */
export function carpetRow(plan: Plan, t: number, stepped: Float64Array): Float32Array | undefined {
  const { m, checks, checksPerPeriod } = plan;
  const checkStride =
    rowStride(plan) * Math.max(1, Math.ceil(checks / rowStride(plan) / MOST_ROWS));
  if (Math.round(t * checksPerPeriod) % checkStride !== 0) return undefined;
  const T = unfold(plan, "T", stepped, { from: -m, to: m });
  const row = new Float32Array(Math.floor((2 * m) / nodeStride(plan)) + 1);
  for (let k = 0, stride = nodeStride(plan); k < row.length; k++) row[k] = T[3 * k * stride + 2];
  return row;
}

/** The carpet of the rows so far, on a time axis that reaches `until` periods. */
export function simulatedCarpet(plan: Plan, rows: readonly Row[], until: number): MapFigure {
  const lines = rows.flatMap(({ t, carpet }) => (carpet ? { t, carpet } : []));
  const width = lines[0].carpet.length;
  const values = new Float32Array(lines.length * width);
  lines.forEach(({ carpet }, k) => values.set(carpet, k * width));
  const frame = carpetFrame(maxAbs(values) || 1);
  return {
    ...frame,
    y: { ...frame.y, range: [0, until] },
    summary: "The vertical component of the simulated tangent, over two sides and the whole run.",
    columns: tabulate(width, (k) => (k * nodeStride(plan)) / plan.m - 1),
    rows: tableOf(lines, ["t"]).t,
    values,
  };
}
