/**
 * A fill-reducing order by geometric nested dissection (George, 1973): cut the unknowns with a
 * straight line, order the two sides in the same way, and put the separator last. Every cut in four
 * directions is priced by its true separator, so the lines find necks and avoid refined regions.
 */
import { progress, type Task } from "../task.ts";
import { cutParts, sortAlong } from "./dissection.compiled.ts";
import type { Pencil, SparseMatrix } from "./matrix.ts";

const STAGE = "Ordering the unknowns";
/** Slightly tilted, so that rounding does not shuffle the nodes of a grid line. */
const ANGLES = [0, 2, 1, 3].map((eighth) => (eighth * Math.PI) / 4 + 1e-5);
/** About this many unknowns are sorted into sides between two pauses. */
const SLICE = 50_000;
/** Each cut leaves at most four fifths, so no more parts than this ever wait. */
const MOST_WAITING = 128;

function isTridiagonal({ size, starts, columns }: SparseMatrix): boolean {
  for (let i = 0; i < size; i++) if (columns[starts[i + 1] - 1] > i + 1) return false;
  return true;
}

/** The unknowns in their order of elimination. A tridiagonal pencil keeps its own, without fill. */
export function* dissectionOrder({ mass, points }: Pencil): Task<Int32Array> {
  const { size } = mass;
  if (isTridiagonal(mass)) return new Int32Array(size).map((_, i) => i);

  const [lists, places, waiting, reach, closing, sides, spare] = [
    4 * size,
    4 * size,
    2 * MOST_WAITING,
    Math.max(4 * size, 1025),
    size,
    size,
    size,
  ].map((length) => new Int32Array(length));
  const [dissection, workspace] = [
    { lists, places, waiting },
    { reach, closing, sides, spare },
  ];
  for (const [d, angle] of ANGLES.entries()) {
    yield progress(STAGE, 0);
    sortAlong(points, Math.cos(angle), Math.sin(angle), d, dissection, workspace);
  }
  waiting.set([0, size]);
  for (let count = 1; count > 0; count = cutParts(mass, dissection, workspace, count, SLICE))
    yield progress(STAGE, waiting[2 * count - 2] / size);
  return lists.slice(0, size);
}
