/** Whether a moving curve touches itself. It is a chain of equal segments, which move straight from one time to the next. */

/** Segments nearer than this many along the curve are neighbours. */
const NEIGHBOURS = 4;

const within = (share: number): number => Math.max(0, Math.min(1, share || 0));

/** The least distance between segments i and j, when the points have made this share of their moves. */
function gapBetween(
  points: Float64Array,
  moves: Float64Array,
  share: number,
  i: number,
  j: number,
): number {
  // The products of u and v, which are the segments, and w, which joins their starts.
  let uu = 0,
    uv = 0,
    vv = 0,
    uw = 0,
    vw = 0,
    ww = 0;
  for (let a = 3 * i, c = 3 * j; a < 3 * i + 3; a++, c++) {
    const u = points[a + 3] - points[a] + share * (moves[a + 3] - moves[a]);
    const v = points[c + 3] - points[c] + share * (moves[c + 3] - moves[c]);
    const w = points[a] - points[c] + share * (moves[a] - moves[c]);
    uu += u * u;
    uv += u * v;
    vv += v * v;
    uw += u * w;
    vw += v * w;
    ww += w * w;
  }
  const y = within((uv * within((uv * vw - vv * uw) / (uu * vv - uv * uv)) + vw) / vv);
  const x = within((uv * y - uw) / uu);
  return Math.sqrt(
    Math.max(0, ww + x * (x * uu + 2 * uw) + y * (y * vv - 2 * vw) - 2 * x * y * uv),
  );
}

function apart(points: Float64Array, i: number, j: number): number {
  let square = 0;
  for (let axis = 0; axis < 3; axis++) square += (points[3 * i + axis] - points[3 * j + axis]) ** 2;
  return Math.sqrt(square);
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
  const moves = after.slice();
  for (let i = 0; i < moves.length; i++) moves[i] -= before[i];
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
      // No point of one nears a point of the other faster than this, so the steps below cannot pass a meeting.
      const closing = apart(moves, i, j) + apart(moves, i, i + 1) + apart(moves, j, j + 1);
      for (let share = 0; share <= 1 && share < (first?.share ?? 2);) {
        const gap = gapBetween(before, moves, share, i, j);
        if (gap <= near) first = { share, segments: [i, j] };
        else share += (gap - near / 2) / closing;
      }
      if (first?.share === 0) return first;
    }
  }
  return first;
}
