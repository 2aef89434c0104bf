import { times, vectorAt, type Vector } from "./vector.ts";

/**
 * ½∮X ∧ dX and ⅓∮X ∧ (X ∧ dX), with X taken from `origin`, by the trapezoid rule. `weight` times a
 * tangent is the step dX at its point.
 */
export function impulsesOf(
  X: Float64Array,
  tangents: Float64Array,
  weight: number,
  origin: Vector,
): { impulse: Vector; angularImpulse: Vector } {
  const [linear, angular] = [new Float64Array(3), new Float64Array(3)];
  for (let at = 0; at < X.length; at += 3) {
    const x = X[at] - origin[0];
    const y = X[at + 1] - origin[1];
    const z = X[at + 2] - origin[2];
    const a = y * tangents[at + 2] - z * tangents[at + 1];
    const b = z * tangents[at] - x * tangents[at + 2];
    const c = x * tangents[at + 1] - y * tangents[at];
    linear[0] += a;
    linear[1] += b;
    linear[2] += c;
    angular[0] += y * c - z * b;
    angular[1] += z * a - x * c;
    angular[2] += x * b - y * a;
  }
  return {
    impulse: times(weight / 2, vectorAt(linear, 0)),
    angularImpulse: times(weight / 3, vectorAt(angular, 0)),
  };
}
