import { tabulate } from "../../../numerics/sampling.ts";
import { maxAbs } from "../../../numerics/statistics.ts";
import type { MapFigure } from "../../../contract/figures.ts";
import { carpetFrame } from "../carpet-figure.ts";
import type { Plan } from "./plan.ts";
import type { Run } from "./simulate.ts";
import { unfold } from "./unfold.ts";

const MOST_ROWS = 630;
const MOST_COLUMNS = 512;

/** The simulated T₃ over the two middle sides, gathered as the run goes. */
export class Carpet {
  private readonly plan: Plan;
  private readonly checkStride: number;
  private readonly nodeStride: number;
  private readonly width: number;
  private readonly values: Float32Array;
  private rows = 0;

  constructor(plan: Plan) {
    this.plan = plan;
    this.checkStride = Math.max(1, Math.ceil(plan.checks / MOST_ROWS));
    this.nodeStride = Math.ceil((2 * plan.m) / MOST_COLUMNS);
    this.width = Math.floor((2 * plan.m) / this.nodeStride) + 1;
    this.values = new Float32Array((MOST_ROWS + 1) * this.width);
  }

  add({ check, state }: Run): void {
    if (check % this.checkStride !== 0) return;
    const { plan, width, nodeStride } = this;
    const T = unfold(plan, "T", state.T, { from: -plan.m, to: plan.m });
    for (let k = 0; k < width; k++) this.values[this.rows * width + k] = T[3 * k * nodeStride + 2];
    this.rows++;
  }

  /** As much as there is, on a time axis that reaches `until` periods. */
  figure(until: number): MapFigure {
    const { m, checksPerPeriod } = this.plan;
    const values = this.values.slice(0, this.rows * this.width);
    const reach = maxAbs(values) || 1;
    const frame = carpetFrame(reach);
    return {
      ...frame,
      y: { ...frame.y, range: [0, until] },
      summary: "The vertical component of the simulated tangent, over two sides and the whole run.",
      columns: tabulate(this.width, (k) => (k * this.nodeStride) / m - 1),
      rows: tabulate(this.rows, (k) => Math.min(until, (k * this.checkStride) / checksPerPeriod)),
      values,
    };
  }
}
