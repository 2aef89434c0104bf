import type { Table } from "../../../contract/solver.ts";
import type { Plan } from "./plan.ts";

/** A longer run keeps only some of its checks, so that memory does not grow with it. */
const MOST_ROWS = 2520;

const COLUMNS = ["t", "error", "height", "X2", "X3", "exactX2", "exactX3", "energy"] as const;

/**
 * One check: the largest distance from the exact curve, the height of the centre of mass, the
 * point s = 0 beside the exact one, and the energy as a share of the first.
 */
export type Row = Record<(typeof COLUMNS)[number], number>;

/** What the checks of a run have found. The largest errors are over all of them. */
export class History {
  error = 0;
  centreError = 0;
  cornerError = 0;
  private readonly speed: number;
  private readonly stride: number;
  private readonly columns: Float64Array[];
  private seen = 0;
  private row = 0;

  constructor({ polygon, checks }: Plan) {
    this.speed = polygon.speed;
    this.stride = Math.max(1, Math.ceil(checks / MOST_ROWS));
    this.columns = COLUMNS.map(() => new Float64Array(Math.ceil(checks / this.stride) + 1));
  }

  /** A check that is not kept still stands in the last row, until the next one comes. */
  add(row: Row): void {
    this.error = Math.max(this.error, row.error);
    this.centreError = Math.max(this.centreError, Math.abs(row.height - this.speed * row.t));
    const cornerError = Math.hypot(row.X2 - row.exactX2, row.X3 - row.exactX3);
    this.cornerError = Math.max(this.cornerError, cornerError);
    this.row = Math.ceil(this.seen++ / this.stride);
    COLUMNS.forEach((name, k) => (this.columns[k][this.row] = row[name]));
  }

  /** The rows so far. They share the history's memory. */
  table(): Record<keyof Row, Float64Array> & Table {
    const entries = COLUMNS.map((name, k) => [name, this.columns[k].subarray(0, this.row + 1)]);
    return Object.fromEntries(entries);
  }
}
