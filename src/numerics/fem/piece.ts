/** Integrates a function against the hats over one piece of one cell at a time. */
import { cellMeasure } from "../mesh/cell-measure.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { outlierIn, type Enclosed } from "../ranges.ts";
import { extremesOf } from "../statistics.ts";
import { addConstants } from "./integrals.compiled.ts";
import { PER_CELL } from "./integrals.loops.ts";
import { gaussRule, latticeRule, RADON_RULE, type Rule } from "./rules.ts";
import type { PlaneFunction } from "./space.ts";

/** How far inside a piece its outermost samples are, in 1D and in 2D. */
const INSETS = [1e-10, 1e-7];
const OPEN_RULES = [gaussRule(4), RADON_RULE];
const CLOSED_RULES = [latticeRule(1, INSETS[0]), latticeRule(2, INSETS[1])];

export class Piece {
  /** The integrals so far, one for each node. */
  readonly nodal: Float64Array;
  /** The same for each cell, with that of (f/unit)². */
  readonly perCell: Float64Array;
  unit = 1;
  /** The least and the largest sample so far. */
  least = Infinity;
  most = -Infinity;
  cell = 0;
  /** The piece's corners in the cell's reference coordinates. A segment has v = 0 and u2 = u0. */
  u0 = 0;
  v0 = 0;
  u1 = 1;
  v1 = 0;
  u2 = 0;
  v2 = 0;
  /** The mean of |f| over the piece, as last estimated. */
  magnitude = 0;

  private mesh: Mesh;
  private f: PlaneFunction;
  /** Corner 0 in the plane, and the edges from it to the other two. */
  private frame = new Float64Array(6);
  /** The means of f, fu and fv in the piece's own coordinates: by the open rule, then the closed. */
  private moments = new Float64Array(8);
  /** The mean of (f/unit)² by the open rule, and the range of the piece's own samples. */
  private square = 0;
  private low = 0;
  private high = 0;

  constructor(mesh: Mesh, f: PlaneFunction) {
    this.mesh = mesh;
    this.f = f;
    this.nodal = new Float64Array(mesh.boundary.length);
    this.perCell = new Float64Array((PER_CELL * mesh.cells.length) / (mesh.dimension + 1));
  }

  moveTo(
    cell: number,
    u0: number,
    v0: number,
    u1: number,
    v1: number,
    u2: number,
    v2: number,
  ): void {
    const { dimension, points, cells } = this.mesh;
    const first = (dimension + 1) * cell;
    for (let axis = 0; axis < 2; axis++) {
      const origin = points[2 * cells[first] + axis];
      const alongU = points[2 * cells[first + 1] + axis] - origin;
      const alongV = points[2 * cells[first + dimension] + axis] - origin;
      this.frame[axis] = origin + u0 * alongU + v0 * alongV;
      this.frame[2 + axis] = (u1 - u0) * alongU + (v1 - v0) * alongV;
      this.frame[4 + axis] = (u2 - u0) * alongU + (v2 - v0) * alongV;
    }
    this.cell = cell;
    this.u0 = u0;
    this.v0 = v0;
    this.u1 = u1;
    this.v1 = v1;
    this.u2 = u2;
    this.v2 = v2;
  }

  /** f at a point of a triangular piece in its own coordinates, drawn just inside. */
  sample(u: number, v: number): number {
    const { frame } = this;
    const p = u + INSETS[1] * (1 / 3 - u);
    const q = v + INSETS[1] * (1 / 3 - v);
    return this.f(frame[0] + p * frame[2] + q * frame[4], frame[1] + p * frame[3] + q * frame[5]);
  }

  /** Whether halving a segment again would round its samples onto its ends. */
  isUnresolvable(): boolean {
    return this.frame[2] < 1e-13 * Math.abs(this.frame[0]);
  }

  /** Integrates by the open rule, which never touches a singular node or edge. */
  estimate(): void {
    this.low = Infinity;
    this.high = -Infinity;
    this.apply(OPEN_RULES[this.mesh.dimension - 1], 0);
    this.magnitude = this.moments[3];
  }

  /** How far the closed rule, which sees any straight jump across the piece, is from the estimate. */
  doubt(): number {
    this.apply(CLOSED_RULES[this.mesh.dimension - 1], 4);
    const m = this.moments;
    return Math.abs(m[0] - m[4]) + Math.abs(m[1] - m[5]) + Math.abs(m[2] - m[6]);
  }

  /** Whether f leaves the range of the piece's samples by more than that range and this margin. */
  hidesFeature(over: Enclosed["over"], margin: number): boolean {
    const { frame: p, low, high } = this;
    const corners =
      this.mesh.dimension === 1
        ? [p[0], p[0] + p[2]]
        : [p[0], p[1], p[0] + p[2], p[1] + p[3], p[0] + p[4], p[1] + p[5]];
    const slack = high - low + margin;
    return outlierIn({ at: this.f, over }, corners, [low - slack, high + slack]) !== undefined;
  }

  /** Adds the estimate to the integrals, or with a sign of −1 takes it back. */
  accept(sign = 1): void {
    const { mesh, nodal, moments, u0, v0, u1, v1, u2, v2 } = this;
    const share = mesh.dimension === 1 ? u1 - u0 : (u1 - u0) * (v2 - v0) - (v1 - v0) * (u2 - u0);
    const measure = sign * Math.abs(share) * cellMeasure(mesh, this.cell);
    const alongU = u0 * moments[0] + (u1 - u0) * moments[1] + (u2 - u0) * moments[2];
    const alongV = v0 * moments[0] + (v1 - v0) * moments[1] + (v2 - v0) * moments[2];
    const first = (mesh.dimension + 1) * this.cell;
    nodal[mesh.cells[first]] += measure * (moments[0] - alongU - alongV);
    nodal[mesh.cells[first + 1]] += measure * alongU;
    if (mesh.dimension === 2) nodal[mesh.cells[first + 2]] += measure * alongV;
    const own = PER_CELL * this.cell;
    this.perCell[own] += measure * (moments[0] - alongU - alongV);
    this.perCell[own + 1] += measure * alongU;
    this.perCell[own + 2] += measure * alongV;
    this.perCell[own + 3] += measure * this.square;
    this.least = Math.min(this.least, this.low);
    this.most = Math.max(this.most, this.high);
  }

  /** Adds the exact integrals over each run of `count` cells on which f is one constant. NaN marks any other run. */
  acceptConstants(count: number, constants: Float64Array): void {
    const known = constants.filter(Number.isFinite);
    if (known.length === 0) return;
    addConstants(this.mesh, count, constants, this.unit, this.nodal, this.perCell);
    const [least, most] = extremesOf(known);
    [this.least, this.most] = [Math.min(this.least, least), Math.max(this.most, most)];
  }

  private apply(rule: Rule, at: number): void {
    const { f, frame, moments } = this;
    let mean = 0;
    let alongU = 0;
    let alongV = 0;
    let magnitude = 0;
    let square = 0;
    let { low, high } = this;
    const perUnit = 1 / this.unit;
    for (let q = 0; q < rule.length; q += 3) {
      const u = rule[q];
      const v = rule[q + 1];
      const value = f(
        frame[0] + u * frame[2] + v * frame[4],
        frame[1] + u * frame[3] + v * frame[5],
      );
      const term = rule[q + 2] * value;
      if (value < low) low = value;
      if (value > high) high = value;
      square += term * perUnit * (value * perUnit);
      mean += term;
      alongU += term * u;
      alongV += term * v;
      magnitude += Math.abs(term);
    }
    moments[at] = mean;
    moments[at + 1] = alongU;
    moments[at + 2] = alongV;
    moments[at + 3] = magnitude;
    if (at === 0) this.square = square;
    this.low = low;
    this.high = high;
  }
}
