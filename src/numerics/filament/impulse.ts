import { cross, plus, times, vectorAt, type Vector } from "./vector.ts";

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
  let [linear, angular]: Vector[] = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  for (let j = 0; 3 * j < X.length; j++) {
    const point = plus(vectorAt(X, j), origin, -1);
    const swept = cross(point, vectorAt(tangents, j));
    linear = plus(linear, swept);
    angular = plus(angular, cross(point, swept));
  }
  return { impulse: times(weight / 2, linear), angularImpulse: times(weight / 3, angular) };
}
