/** The wave of a polygon, with each corner rounded in its own plane over a few of the N points. */
import { lengthOf, turnAt, type Side } from "./sides.ts";
import { pointsOf, traced } from "./traced-curve.ts";
import {
  angleAbout,
  carried,
  cross,
  inner,
  meanOf,
  norm,
  normalTo,
  plus,
  times,
  unit,
  vectorAt,
  type Vector,
} from "./vector.ts";
import { FRAME, modeCount, waveNumber, waveOf, type Wave } from "./wave.ts";

/** Empirical: the width of the Gaussian that rounds a corner, in spacings. A narrower one spoils the convergence. */
export const ROUNDING_WIDTH = 1.4;

/** The points of the polygon at n + 1 equal steps of arc length. */
function samplesOf(sides: readonly Side[], n: number): Float64Array {
  const [length, points] = [lengthOf(sides), new Float64Array(3 * n + 3)];
  for (let j = 0, k = 0; j <= n; j++) {
    const s = (length * j) / n;
    while (k + 1 < sides.length && sides[k + 1].s <= s) k++;
    points.set(plus(sides[k].start, sides[k].T, s - sides[k].s), 3 * j);
  }
  return points;
}

/** The images of the axes under the rotation that best takes each vector to its target (Müller, Bender, Chentanez and Macklin, 2016). */
function bestRotation(vectors: Vector[], targets: Vector[]): Vector[] {
  const wanted = [0, 1, 2].map((i) =>
    vectors.reduce((sum, vector, j) => plus(sum, targets[j], vector[i]), [0, 0, 0]),
  );
  let axes: Vector[] = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const size = wanted.reduce((sum, column) => sum + inner(column, column), 0) ** 0.5 * Math.sqrt(3);
  for (let turn = 0; turn < 2000; turn++) {
    const torque = axes.reduce((sum, axis, i) => plus(sum, cross(axis, wanted[i])), [0, 0, 0]);
    const angle = norm(torque) / size;
    if (angle < 1e-13) break;
    const about = unit(torque);
    axes = axes.map((axis) =>
      plus(
        plus(axis, cross(about, axis), Math.sin(angle)),
        cross(about, cross(about, axis)),
        1 - Math.cos(angle),
      ),
    );
  }
  return axes;
}

/** Turns and shifts the rounded curve onto the polygon, which a short side beside the first corner would leave it askew of. */
function placeOn(sides: readonly Side[], wave: Wave): void {
  const curve = traced(wave);
  const { cells } = curve;
  const [own, target] = [pointsOf(curve, false, 0, 1, cells).X, samplesOf(sides, cells)];
  const chords = (points: Float64Array): Vector[] =>
    Array.from({ length: cells }, (_, j) => plus(vectorAt(points, j + 1), vectorAt(points, j), -1));
  const [x, y, z] = bestRotation(chords(own), chords(target));
  const turned = (v: Vector): Vector => plus(plus(times(v[0], x), y, v[1]), z, v[2]);
  for (let part = 1; 3 * part < FRAME; part++) wave.u.set(turned(vectorAt(wave.u, part)), 3 * part);
  wave.u.set(plus(meanOf(target), turned(plus(vectorAt(own, 0), meanOf(own), -1))));
}

/** With n modes. An open polygon repeats itself: its first side follows its last. */
export function waveOfCorners(sides: readonly Side[], n: number): Wave {
  const last = sides[sides.length - 1].T;
  const first = normalTo(last);
  let [before, e1] = [last, first];
  const corners = sides.map(({ s, T }, k) => {
    const direction = angleAbout(before, e1, T);
    [before, e1] = [T, carried(e1, before, T)];
    return { s, direction, angle: turnAt(sides, k) };
  });
  const length = lengthOf(sides);
  const period = { length, twist: angleAbout(last, e1, first) / length };
  const modes = new Float64Array(2 * n);
  for (let j = 0; j < n; j++) {
    const k = waveNumber(period, j, n);
    const weight = Math.exp(-(((ROUNDING_WIDTH * k * length) / n) ** 2) / 2) / length;
    for (const { s, direction, angle } of corners) {
      modes[2 * j] += weight * angle * Math.cos(direction - k * s);
      modes[2 * j + 1] += weight * angle * Math.sin(direction - k * s);
    }
  }
  // The frame starts halfway through the first turn.
  const T = unit(plus(last, sides[0].T));
  const normal = carried(first, last, T);
  const wave = waveOf(period, [sides[0].start, T, normal, cross(T, normal)], modes);
  placeOn(sides, wave);
  return wave;
}

/** The modes of a polygon's φ at any time, as if its corners had been rounded over this width and not less. */
export function blurredModes(wave: Wave, width: number): Float64Array {
  const n = modeCount(wave.u);
  const more = Math.max(0, width ** 2 - ((ROUNDING_WIDTH * wave.length) / n) ** 2);
  return wave.u
    .slice(FRAME)
    .map((value, i) => value * Math.exp((-more * waveNumber(wave, i >> 1, n) ** 2) / 2));
}
