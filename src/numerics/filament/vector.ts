/** Vectors of Euclidean space. Hot loops work on the numbers themselves. */
export type Vector = [number, number, number];

/** The triple with this index in a list of consecutive triples. */
export function vectorAt(triples: ArrayLike<number>, index: number): Vector {
  return [triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]];
}

export function inner(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** a + factor·b */
export function plus(a: Vector, b: Vector, factor = 1): Vector {
  return [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];
}

export function times(factor: number, a: Vector): Vector {
  return [factor * a[0], factor * a[1], factor * a[2]];
}

export function norm(a: Vector): number {
  return Math.sqrt(inner(a, a));
}

export function distance(a: Vector, b: Vector): number {
  return norm(plus(a, b, -1));
}

export function unit(a: Vector): Vector {
  return times(1 / norm(a), a);
}

/** A unit vector at right angles to the unit vector T. */
export function normalTo(T: Vector): Vector {
  return unit(cross(Math.abs(T[2]) < 0.8 ? [0, 0, 1] : [0, 1, 0], T));
}

/** A normal of the unit vector `from`, after the least rotation that takes that to `to`. */
export function carried(normal: Vector, from: Vector, to: Vector): Vector {
  return plus(normal, plus(from, to), -inner(normal, to) / (1 + inner(from, to)));
}

/** The angle from one normal of T to another, about T. */
export function angleAbout(T: Vector, from: Vector, to: Vector): number {
  return Math.atan2(inner(cross(from, to), T), inner(from, to));
}

export function meanOf(triples: Float64Array, count = triples.length / 3): Vector {
  const sum: Vector = [0, 0, 0];
  for (let i = 0; i < 3 * count; i++) sum[i % 3] += triples[i];
  return times(1 / count, sum);
}
