/** Whether a moving curve touches itself. It is a chain of equal segments, which move straight from one time to the next. */
import { distance, inner, plus, vectorAt, type Vector } from "./vector.ts";

/** Segments nearer than this many along the curve are neighbours. */
const NEIGHBOURS = 4;

/** The least distance between the segments ab and cd. */
function gapBetween(a: Vector, b: Vector, c: Vector, d: Vector): number {
  const [u, v, w] = [plus(b, a, -1), plus(d, c, -1), plus(a, c, -1)];
  const [uu, uv, vv, uw, vw] = [inner(u, u), inner(u, v), inner(v, v), inner(u, w), inner(v, w)];
  const within = (share: number): number => Math.max(0, Math.min(1, share || 0));
  const onSecond = within((uv * within((uv * vw - vv * uw) / (uu * vv - uv * uv)) + vw) / vv);
  return distance(plus(a, u, within((uv * onSecond - uw) / uu)), plus(c, v, onSecond));
}

/** The share of the way at which two segments first come within `near` of each other, if they do. */
function meetingOf(
  before: Float64Array,
  after: Float64Array,
  i: number,
  j: number,
  near: number,
): number | undefined {
  const ends = [i, i + 1, j, j + 1];
  const from = ends.map((end) => vectorAt(before, end));
  const moves = ends.map((end, k) => plus(vectorAt(after, end), from[k], -1));
  const closing = Math.max(
    ...[0, 1].flatMap((k) => [2, 3].map((m) => distance(moves[k], moves[m]))),
  );
  // No point of one nears a point of the other faster than `closing`, so these steps cannot pass a meeting.
  for (let share = 0; share <= 1;) {
    const [a, b, c, d] = from.map((point, k) => plus(point, moves[k], share));
    const gap = gapBetween(a, b, c, d);
    if (gap <= near) return share;
    share += (gap - near / 2) / closing;
  }
  return undefined;
}

export interface Meeting {
  /** Of the way from the first time to the second. */
  share: number;
  segments: [number, number];
}

/** The first meeting of two parts of the curve, whose points at the two times are given. */
export function firstMeeting(
  before: Float64Array,
  after: Float64Array,
  spacing: number,
  isClosed: boolean,
  near: number,
): Meeting | undefined {
  const count = after.length / 3 - 1;
  const moves = after.map((value, i) => value - before[i]);
  const apart = (points: Float64Array, i: number, j: number): number =>
    Math.sqrt(
      (points[3 * i] - points[3 * j]) ** 2 +
        (points[3 * i + 1] - points[3 * j + 1]) ** 2 +
        (points[3 * i + 2] - points[3 * j + 2]) ** 2,
    );
  let shear = 0;
  for (let i = 0; i < count; i++) shear = Math.max(shear, apart(moves, i, i + 1));
  // From one segment to the next, the clearance below falls by no more than this.
  const stride = spacing + shear;
  let first: Meeting | undefined;
  for (let i = 0; i < count; i++) {
    const end = isClosed ? Math.min(count, count + i - NEIGHBOURS + 1) : count;
    for (let j = i + NEIGHBOURS; j < end; j++) {
      const clearance = apart(before, i, j) - apart(moves, i, j) - 2 * stride - near;
      if (clearance > 0) {
        j += Math.floor(clearance / stride);
        continue;
      }
      const share = meetingOf(before, after, i, j, near);
      if (share !== undefined && share < (first?.share ?? 2)) first = { share, segments: [i, j] };
      if (share === 0) return first;
    }
  }
  return first;
}
