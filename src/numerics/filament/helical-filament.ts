import type { Fraction } from "../fraction.ts";
import type { Task } from "../task.ts";
import { aligned, cornersAt, missingTurn, slideAt, walkSide } from "./helical-walk.ts";
import type { Polygon } from "./polygon.ts";
import type { Filament } from "./stored-side.ts";
import type { Vector } from "./vector.ts";

export function* helicalFilament(polygon: Polygon, time: Fraction): Task<Filament> {
  const { l, pitch, theta, period } = polygon;
  const t = period * (time.p / time.q);
  const corners = cornersAt(time);
  const { n, parity } = corners;
  const [tangents, points] = [new Float64Array(3 * n + 3), new Float64Array(3 * n + 3)];
  const side = walkSide(polygon, corners, theta, t, 0, tangents);
  // The side that is kept is the one that starts between s = 0 and l.
  const { sides, share } = slideAt(polygon, time);
  const angle = (yield* missingTurn(polygon, corners, t)) - sides * l;
  const [x, y, z] = (
    [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ] as Vector[]
  ).map((axis) => aligned(side, axis, angle));
  points.set(aligned(side, [0, 0, 0], angle, side.start));
  points[2] -= sides * pitch * l;
  for (let i = 0; i <= 3 * n; i += 3) {
    const [a, b, c] = [tangents[i], tangents[i + 1], tangents[i + 2]];
    const step = (l / n) * (i === 0 ? parity / 2 : 1);
    for (let axis = 0; axis < 3; axis++) {
      tangents[i + axis] = a * x[axis] + b * y[axis] + c * z[axis];
      if (i < 3 * n) points[i + 3 + axis] = points[i + axis] + step * tangents[i + axis];
    }
  }
  return {
    polygon,
    n,
    parity,
    slide: share * l,
    tangents,
    points,
    closure: Math.abs(side.alpha / l - 1),
  };
}

/** As `gather`, where a step need not be whole. */
export function gatherHelical(
  { n, parity, polygon: { l, pitch }, points, tangents }: Filament,
  field: "X" | "T",
  steps: ArrayLike<number>,
): Float64Array {
  const values = new Float64Array(3 * steps.length);
  for (let k = 0; k < steps.length;) {
    const side = Math.floor(steps[k] / (2 * n));
    const [cos, sin] = [Math.cos(side * l), Math.sin(side * l)];
    for (; k < steps.length && steps[k] < 2 * n * (side + 1); k++) {
      const local = steps[k] - 2 * n * side;
      const piece = Math.floor((local - parity) / 2) + 1;
      const at = 3 * piece;
      const along =
        field === "X" ? ((local - Math.max(0, 2 * piece - 2 + parity)) * l) / (2 * n) : 1;
      const ofPoint = field === "X" ? 1 : 0;
      const x = ofPoint * points[at] + along * tangents[at];
      const y = ofPoint * points[at + 1] + along * tangents[at + 1];
      values[3 * k] = cos * x - sin * y;
      values[3 * k + 1] = sin * x + cos * y;
      values[3 * k + 2] = ofPoint * (points[at + 2] + side * pitch * l) + along * tangents[at + 2];
    }
  }
  return values;
}
