/** Pairs of discs of which one holds the centre of the other, by a tree of bounding boxes. */
import { progress, type Task } from "../../task.ts";
import { inChunks } from "./chunks.ts";
import type { Pattern } from "./rows.ts";

const STAGE = "Finding neighbouring edges";
/** Empirical. */
const LEAF_SIZE = 16;

/** Discs in the order of the leaves, and boxes with each one before its descendants. */
interface Tree {
  discs: Float64Array;
  order: Int32Array;
  /** Left, right, bottom and top of the centres, and the largest radius. */
  boxes: number[];
  /** The first disc of a box, the one after its last, and the box after its descendants. */
  spans: number[];
}

/**
 * `discs` holds x, y and the radius of each. Every pair is listed once, and every disc with itself.
 * The result is undefined if there are more than `most` pairs.
 */
export function* neighbours(discs: Float64Array, most: number): Task<Pattern | undefined> {
  const count = discs.length / 3;
  const order = new Int32Array(count).map((_, e) => e);
  const tree: Tree = { discs: discs.slice(), order, boxes: [], spans: [] };
  yield* grow(tree, 0, count);
  const ranks = new Int32Array(count);
  order.forEach((e, rank) => (ranks[e] = rank));

  const starts = new Int32Array(count + 1);
  let columns = new Int32Array(Math.min(most, 80 * count) + count);
  const search = inChunks(STAGE, count, 500, (e) => {
    if (starts[e] + count > columns.length) {
      const full = columns;
      columns = new Int32Array(Math.ceil(1.5 * full.length));
      columns.set(full);
    }
    starts[e + 1] = listUpTo(tree, ranks[e], columns, starts[e]);
  });
  for (const step of search) {
    if (starts[Math.round(step.fraction * count)] > most) return undefined;
    yield step;
  }
  return { starts, columns: columns.slice(0, starts[count]) };
}

function* grow(tree: Tree, from: number, to: number): Task<void> {
  const { spans, boxes } = tree;
  const span = spans.push(from, to, 0) - 1;
  const box = boxes.push(Infinity, -Infinity, Infinity, -Infinity, 0) - 5;
  enclose(tree, box, from, to);
  if (to - from > 2000) yield progress(STAGE, 0);
  const middle = to - from > LEAF_SIZE ? halve(tree, box, from, to) : from;
  if (middle > from && middle < to) {
    yield* grow(tree, from, middle);
    yield* grow(tree, middle, to);
  }
  spans[span] = spans.length / 3;
}

function enclose({ discs, boxes }: Tree, box: number, from: number, to: number): void {
  for (let k = 3 * from; k < 3 * to; k += 3) {
    if (discs[k] < boxes[box]) boxes[box] = discs[k];
    if (discs[k] > boxes[box + 1]) boxes[box + 1] = discs[k];
    if (discs[k + 1] < boxes[box + 2]) boxes[box + 2] = discs[k + 1];
    if (discs[k + 1] > boxes[box + 3]) boxes[box + 3] = discs[k + 1];
    if (discs[k + 2] > boxes[box + 4]) boxes[box + 4] = discs[k + 2];
  }
}

/** Sorts the discs of a box into the halves of its longer side, and says where the second begins. */
function halve({ discs, order, boxes }: Tree, box: number, from: number, to: number): number {
  const axis = boxes[box + 1] - boxes[box] > boxes[box + 3] - boxes[box + 2] ? 0 : 1;
  const cut = (boxes[box + 2 * axis] + boxes[box + 2 * axis + 1]) / 2;
  let middle = from;
  for (let k = from; k < to; k++) {
    if (discs[3 * k + axis] >= cut) continue;
    for (let part = 0; part < 3; part++) {
      const value = discs[3 * k + part];
      discs[3 * k + part] = discs[3 * middle + part];
      discs[3 * middle + part] = value;
    }
    const disc = order[k];
    order[k] = order[middle];
    order[middle++] = disc;
  }
  return middle;
}

/** Writes the neighbours of a disc that do not come after it, and returns where they end. */
function listUpTo(tree: Tree, rank: number, out: Int32Array, at: number): number {
  const { discs, order, boxes, spans } = tree;
  const x = discs[3 * rank];
  const y = discs[3 * rank + 1];
  const radius = discs[3 * rank + 2];
  for (let box = 0; 3 * box < spans.length && spans[3 * box] <= rank;) {
    const dx = larger(0, larger(boxes[5 * box] - x, x - boxes[5 * box + 1]));
    const dy = larger(0, larger(boxes[5 * box + 2] - y, y - boxes[5 * box + 3]));
    const reach = larger(radius, boxes[5 * box + 4]);
    const after = spans[3 * box + 2];
    if (dx * dx + dy * dy >= reach * reach) {
      box = after;
      continue;
    }
    if (after === box + 1) {
      for (let k = spans[3 * box], end = Math.min(spans[3 * box + 1], rank + 1); k < end; k++) {
        const u = discs[3 * k] - x;
        const v = discs[3 * k + 1] - y;
        const square = u * u + v * v;
        out[at] = order[k];
        at +=
          Number(square < radius * radius) | Number(square < discs[3 * k + 2] * discs[3 * k + 2]);
      }
    }
    box++;
  }
  return at;
}

/** Math.max without its care for NaN and −0, which is slow. */
function larger(a: number, b: number): number {
  return a > b ? a : b;
}
