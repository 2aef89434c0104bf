/**
 * The integrals of f against the hat functions. Two rules of degree 5 or more are compared on each
 * cell. Where they differ the cell is subdivided, level by level, until too many pieces are in
 * doubt or they are tiny; a triangle still in doubt is then cut along the jump that crosses it.
 * With an enclosure of f, a cell is also in doubt if a narrow feature lies between its samples.
 * Cells on which a sure enclosure shows f to be constant need no samples.
 * No sample lies on a node or an edge. Where f is NaN on an area, so is the result.
 */
import { boxesOfRuns, RUN } from "../mesh/extent.ts";
import type { Mesh } from "../mesh/mesh.ts";
import type { Enclosed } from "../ranges.ts";
import { progress, type Task } from "../task.ts";
import { detailFrom, type Detail } from "./detail.ts";
import { neighboursOf, STRIDE } from "./piece-list.ts";
import { Piece } from "./piece.ts";
import { onUnknowns, type ElementSpace, type PlaneFunction } from "./space.ts";

const STAGE = "Integrating the data";

/** In 1D and in 2D: the doubt allowed against the size of f, and the levels of subdivision. */
const TOLERANCES = [1e-9, 1e-5];
const DEPTHS = [40, 14];
/** Subdivision stops when more pieces than this, or than a sixteenth of the cells, are in doubt. */
const LEAST_BUDGET = 600;
const BISECTIONS = 24;
/**
 * The corner of a small feature can reach into a triangle between its samples. So on this many
 * levels, while few pieces are in doubt, their neighbours are subdivided too.
 */
const WARY_LEVELS = 6;
const BATCH = 1024;

/** A hidden feature counts if it is higher than this share of the size of f. */
const LEAST_HEIGHT = 0.02;

export interface Load {
  load: Float64Array;
  detail: Detail;
}

export function* integrate(
  space: ElementSpace,
  f: PlaneFunction,
  { over, isSure }: Partial<Enclosed> = {},
): Task<Load> {
  const { mesh } = space;
  const { dimension } = mesh;
  const count = mesh.cells.length / (dimension + 1);
  const piece = new Piece(mesh, f);
  const typical = typicalSize(mesh, piece, count);
  // The squares of f must neither overflow nor vanish, even if it is a bump that the samples only graze.
  piece.unit = typical > 1e100 ? typical : typical > 1e-250 && typical < 1e-100 ? 1e-100 : 1;
  let doubtful: number[] = [];
  /** The accepted pieces of this level, where their neighbours may reopen them. */
  let calm: number[] | undefined;

  function examine(
    cell: number,
    u0: number,
    v0: number,
    u1: number,
    v1: number,
    u2: number,
    v2: number,
  ): void {
    piece.moveTo(cell, u0, v0, u1, v1, u2, v2);
    piece.estimate();
    const allowed = TOLERANCES[dimension - 1] * (piece.magnitude + typical);
    const settled =
      piece.doubt() <= allowed &&
      allowed < Infinity &&
      !(over && piece.hidesFeature(over, LEAST_HEIGHT * (piece.magnitude + typical)));
    if (settled || (dimension === 1 && piece.isUnresolvable())) {
      piece.accept();
      calm?.push(cell, u0, v0, u1, v1, u2, v2);
    } else doubtful.push(cell, u0, v0, u1, v1, u2, v2);
  }

  function subdivide(): void {
    const { cell, u0, v0, u1, v1, u2, v2 } = piece;
    const u01 = (u0 + u1) / 2;
    if (dimension === 1) {
      examine(cell, u0, 0, u01, 0, u0, 0);
      examine(cell, u01, 0, u1, 0, u01, 0);
      return;
    }
    const v01 = (v0 + v1) / 2;
    const u12 = (u1 + u2) / 2;
    const v12 = (v1 + v2) / 2;
    const u20 = (u2 + u0) / 2;
    const v20 = (v2 + v0) / 2;
    examine(cell, u0, v0, u01, v01, u20, v20);
    examine(cell, u01, v01, u1, v1, u12, v12);
    examine(cell, u20, v20, u12, v12, u2, v2);
    examine(cell, u12, v12, u20, v20, u01, v01);
  }

  const constants = over && isSure ? constantRuns(mesh, over) : new Float64Array(0);
  piece.acceptConstants(RUN, constants);
  for (let first = 0, work = 0; first < count; first += RUN) {
    if (Number.isFinite(constants[first / RUN])) continue;
    for (let cell = first; cell < Math.min(count, first + RUN); cell++)
      examine(cell, 0, 0, 1, 0, 0, dimension - 1);
    if ((work += RUN) % (4 * BATCH) === 0) yield progress(STAGE, (0.8 * first) / count);
  }
  const budget = Math.max(LEAST_BUDGET, count / 16);
  const depth = DEPTHS[dimension - 1];
  for (let level = 0; doubtful.length > 0; level++) {
    const list = doubtful;
    doubtful = [];
    const last = level === depth || list.length > STRIDE * budget;
    const wary =
      dimension === 2 && level < WARY_LEVELS && list.length < (STRIDE * LEAST_BUDGET) / 4;
    if (wary && (level === 0 || calm)) {
      const reopened = neighboursOf(mesh, list, calm);
      for (let k = 0; k < reopened.length; k += STRIDE) {
        visit(piece, reopened, k);
        settle(piece, -1);
      }
      list.push(...reopened);
    }
    calm = wary ? [] : undefined;
    for (let k = 0; k < list.length; k += STRIDE) {
      visit(piece, list, k);
      if (!last) subdivide();
      else if (dimension === 2) cutAlongJump(piece);
      else settle(piece);
      if (k % (STRIDE * BATCH) === 0) yield progress(STAGE, 0.8 + (0.2 * level) / depth);
    }
  }
  return {
    load: onUnknowns(space, piece.nodal),
    detail: detailFrom(mesh, piece.perCell, piece.unit, [piece.least, piece.most]),
  };
}

/** For each run of cells, the one value that f has on it, or NaN. */
function constantRuns(mesh: Mesh, over: Enclosed["over"]): Float64Array {
  return Float64Array.from(boxesOfRuns(mesh), ({ x, y }) => {
    const [least, most] = over(x, y);
    return least === most && Number.isFinite(least) ? least : NaN;
  });
}

/** The mean of |f| on a few hundred cells, against which the far tails of a bump do not matter. */
function typicalSize({ dimension }: Mesh, piece: Piece, count: number): number {
  const samples = Math.min(count, 257);
  let sum = 0;
  for (let k = 0; k < samples; k++) {
    piece.moveTo(Math.floor(((k + 0.5) * count) / samples), 0, 0, 1, 0, 0, dimension - 1);
    piece.estimate();
    if (piece.magnitude < Infinity) sum += piece.magnitude;
  }
  return sum / samples;
}

function visit(piece: Piece, list: number[], k: number): void {
  piece.moveTo(
    list[k],
    list[k + 1],
    list[k + 2],
    list[k + 3],
    list[k + 4],
    list[k + 5],
    list[k + 6],
  );
}

function settle(piece: Piece, sign = 1): void {
  piece.estimate();
  piece.accept(sign);
}

/** Cuts off the corner whose value stands apart, which is exact for a straight jump. */
function cutAlongJump(piece: Piece): void {
  const f0 = piece.sample(0, 0);
  const f1 = piece.sample(1, 0);
  const f2 = piece.sample(0, 1);
  const closest = Math.min(Math.abs(f1 - f2), Math.abs(f2 - f0), Math.abs(f0 - f1));
  if (f0 === f1 && f1 === f2) return settle(piece);
  const turns = closest === Math.abs(f1 - f2) ? 0 : closest === Math.abs(f2 - f0) ? 1 : 2;
  for (let turn = 0; turn < turns; turn++) {
    piece.moveTo(piece.cell, piece.u1, piece.v1, piece.u2, piece.v2, piece.u0, piece.v0);
  }
  const { cell, u0, v0, u1, v1, u2, v2 } = piece;
  const s = jumpAlong(piece, 1, 0);
  const t = jumpAlong(piece, 0, 1);
  const us = u0 + s * (u1 - u0);
  const vs = v0 + s * (v1 - v0);
  const ut = u0 + t * (u2 - u0);
  const vt = v0 + t * (v2 - v0);
  piece.moveTo(cell, u0, v0, us, vs, ut, vt);
  settle(piece);
  piece.moveTo(cell, us, vs, u1, v1, u2, v2);
  settle(piece);
  piece.moveTo(cell, us, vs, u2, v2, ut, vt);
  settle(piece);
}

/** How far along the edge from corner 0 to the corner (u, v) f changes most. */
function jumpAlong(piece: Piece, u: number, v: number): number {
  let low = 0;
  let high = 1;
  let atLow = piece.sample(0, 0);
  let atHigh = piece.sample(u, v);
  for (let k = 0; k < BISECTIONS; k++) {
    const middle = (low + high) / 2;
    const value = piece.sample(middle * u, middle * v);
    if (Math.abs(value - atLow) < Math.abs(value - atHigh)) {
      low = middle;
      atLow = value;
    } else {
      high = middle;
      atHigh = value;
    }
  }
  // The very end means a singularity there, and a sliver along it would be sampled on it.
  if (low === 0) return 0.25;
  return high === 1 ? 0.75 : (low + high) / 2;
}
