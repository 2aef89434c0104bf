/**
 * A fill-reducing order by geometric nested dissection (George, 1973): cut the unknowns with a
 * straight line, order the two sides in the same way, and put the separator last. Every cut in four
 * directions is priced by its true separator, so the lines find necks and avoid refined regions.
 */
import { progress, type Task } from "../task.ts";
import type { Pencil, SparseMatrix } from "./matrix.ts";

const STAGE = "Ordering the unknowns";
/** Slightly tilted, so that rounding does not shuffle the nodes of a grid line. */
const ANGLES = [0, 2, 1, 3].map((eighth) => (eighth * Math.PI) / 4 + 1e-5);
/** Empirical: parts this small gain nothing from another cut. */
const LEAF = 8;
/** Neither side of a cut is smaller than this share, which bounds the depth. */
const LEAST_SHARE = 0.2;
/** About this many unknowns are sorted into sides between two pauses. */
const SLICE = 25_000;

function sortedAlong(points: Float64Array, size: number, angle: number): Int32Array {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const keys = new Float64Array(size);
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < size; i++) {
    keys[i] = cos * points[2 * i] + sin * points[2 * i + 1];
    low = Math.min(low, keys[i]);
    high = Math.max(high, keys[i]);
  }
  // The index rides in the low bits, because a sort without a comparator is several times faster.
  const slots = 2 ** Math.ceil(Math.log2(size + 1));
  const scale = high > low ? 2 ** 52 / slots / (high - low) : 0;
  for (let i = 0; i < size; i++) keys[i] = Math.floor((keys[i] - low) * scale) * slots + i;
  keys.sort();
  const sorted = new Int32Array(size);
  for (let i = 0; i < size; i++) sorted[i] = keys[i] - Math.floor(keys[i] / slots) * slots;
  return sorted;
}

function isTridiagonal({ size, starts, columns }: SparseMatrix): boolean {
  for (let i = 0; i < size; i++) if (columns[starts[i + 1] - 1] > i + 1) return false;
  return true;
}

/** A part is a range of places, which holds the same unknowns in each direction's list. */
class Dissection {
  private readonly graph: SparseMatrix;
  private readonly lists: Int32Array[];
  /** Each unknown's place in each of the four lists, or −1 once it is in a separator. */
  private readonly places: Int32Array;
  /** The last place of an unknown's neighbours in each list. */
  private readonly reach: Int32Array;
  private readonly closing: Int32Array;
  private readonly sides: Uint8Array;
  private readonly spare: Int32Array;
  /** The sizes of the two sides of the last cut. */
  left = 0;
  right = 0;

  constructor(graph: SparseMatrix, lists: Int32Array[]) {
    const { size } = graph;
    this.graph = graph;
    this.lists = lists;
    this.places = new Int32Array(4 * size);
    this.reach = new Int32Array(4 * size);
    this.closing = new Int32Array(size);
    this.sides = new Uint8Array(size);
    this.spare = new Int32Array(size);
    lists.forEach((list, d) => {
      for (let at = 0; at < size; at++) this.places[4 * list[at] + d] = at;
    });
  }

  measureReach(from: number, to: number): void {
    const { places, reach } = this;
    const { starts, columns } = this.graph;
    const list = this.lists[0];
    for (let at = from; at < to; at++) {
      const i = list[at];
      let r0 = 0;
      let r1 = 0;
      let r2 = 0;
      let r3 = 0;
      for (let k = starts[i], end = starts[i + 1]; k < end; k++) {
        const j = 4 * columns[k];
        r0 = Math.max(r0, places[j]);
        r1 = Math.max(r1, places[j + 1]);
        r2 = Math.max(r2, places[j + 2]);
        r3 = Math.max(r3, places[j + 3]);
      }
      reach[4 * i] = r0;
      reach[4 * i + 1] = r1;
      reach[4 * i + 2] = r2;
      reach[4 * i + 3] = r3;
    }
  }

  /** Labels each unknown 0 (left), 1 (right) or 2 (separator), by the cheapest cut. */
  cut(from: number, to: number): void {
    const { reach, closing, sides } = this;
    const margin = Math.ceil(LEAST_SHARE * (to - from));
    let best = Infinity;
    let direction = 0;
    let place = from + margin;
    this.left = 0;
    for (let d = 0; d < 4; d++) {
      const list = this.lists[d];
      closing.fill(0, from, to);
      let inner = 0;
      for (let next = from + 1; next <= to - margin; next++) {
        closing[reach[4 * list[next - 1] + d]]++;
        inner += closing[next - 1];
        // A left side of whole panels keeps any panel from joining two independent parts.
        const left = inner & ~3;
        if (left === 0 || next < from + margin) continue;
        const price = (next - from - left + 0.5) / left / (to - next);
        if (price >= best) continue;
        best = price;
        direction = d;
        place = next;
        this.left = left;
      }
    }
    this.right = to - place;
    const list = this.lists[direction];
    for (let at = from, room = this.left; at < to; at++) {
      const i = list[at];
      sides[i] = at >= place ? 1 : reach[4 * i + direction] < place && room-- > 0 ? 0 : 2;
    }
  }

  /** Sorts the part by side in one direction's list, and keeps the order within each side. */
  regroup(d: number, from: number, to: number): void {
    const { places, sides, spare } = this;
    const list = this.lists[d];
    let left = from;
    let right = from + this.left;
    let separator = right + this.right;
    for (let at = from; at < to; at++) spare[at] = list[at];
    for (let at = from; at < to; at++) {
      const i = spare[at];
      const side = sides[i];
      const place = side === 0 ? left++ : side === 1 ? right++ : separator++;
      list[place] = i;
      places[4 * i + d] = side === 2 ? -1 : place;
    }
  }
}

/** The unknowns in their order of elimination. A tridiagonal pencil keeps its own, without fill. */
export function* dissectionOrder({ mass, points }: Pencil): Task<Int32Array> {
  const { size } = mass;
  if (isTridiagonal(mass)) return new Int32Array(size).map((_, i) => i);

  const lists: Int32Array[] = [];
  for (const angle of ANGLES) {
    yield progress(STAGE, 0);
    lists.push(sortedAlong(points, size, angle));
  }
  const dissection = new Dissection(mass, lists);
  const parts = [{ from: 0, to: size }];
  let work = 0;
  for (let part = parts.pop(); part; part = parts.pop()) {
    const { from, to } = part;
    if (to - from <= LEAF) continue;
    dissection.measureReach(from, to);
    work += to - from;
    if (work > SLICE) {
      work = 0;
      yield progress(STAGE, from / size);
    }
    dissection.cut(from, to);
    if (to - from > SLICE) yield progress(STAGE, from / size);
    for (let d = 0; d < 4; d++) dissection.regroup(d, from, to);
    const middle = from + dissection.left;
    parts.push({ from: middle, to: middle + dissection.right }, { from, to: middle });
  }
  return lists[0];
}
