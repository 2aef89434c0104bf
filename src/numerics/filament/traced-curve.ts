/** The curve of a wave, by integrating its frame along s. Beyond one period it goes on by its screw motion. */
import { valuesAt } from "./periodic.ts";
import { cross, distance, inner, plus, times, unit, vectorAt, type Vector } from "./vector.ts";
import { FRAME, modeCount, orthonormalise, type Wave } from "./wave.ts";

/** Empirical: with these the integration adds less than 10⁻⁷ to X and T. */
const CELLS = { fewest: 1024, aMode: 4, aRadian: 32, most: 2 ** 16 };
/** A curve may turn by this many radians in a period, which leaves it 16 cells for each. */
export const MOST_TURNING = CELLS.most / 16;

const THIRD = 1 / 3;
const SIXTH = 1 / 6;

/** One period, at the ends of equal cells. */
export interface TracedCurve {
  length: number;
  cells: number;
  /** As `turningOf` gives it. */
  turning: number;
  /** A frame for each end. Its normals turn by γ along a unit of length, and so go with φ. */
  frames: Float64Array;
  /** φ at the ends of the cells and at their middles, but not again at the end of the period. */
  phi: Float64Array;
}

/** A bound on the angle by which the frame turns in a period. */
export function turningOf({ length, twist, u }: Wave): number {
  let most = 0;
  const values = valuesAt(u.subarray(FRAME));
  for (let i = 0; i < values.length; i += 2)
    most = Math.max(most, values[i] ** 2 + values[i + 1] ** 2);
  return length * Math.sqrt(most + twist ** 2);
}

/** Classical Runge–Kutta. Each coordinate of X, T and the normals obeys the same equations on its own. */
function integrate(frames: Float64Array, phi: Float64Array, twist: number, h: number): void {
  const w = h * twist;
  for (let i = 0, start = 0; i < phi.length; i += 4, start += FRAME) {
    const next = i + 4 < phi.length ? i + 4 : 0;
    const p0 = h * phi[i];
    const q0 = h * phi[i + 1];
    const p1 = h * phi[i + 2];
    const q1 = h * phi[i + 3];
    const p2 = h * phi[next];
    const q2 = h * phi[next + 1];
    for (let at = start; at < start + 3; at++) {
      const T = frames[at + 3];
      const a = frames[at + 6];
      const b = frames[at + 9];
      const T1 = T + (p0 * a + q0 * b) / 2;
      const a1 = a + (w * b - p0 * T) / 2;
      const b1 = b - (w * a + q0 * T) / 2;
      const T2 = T + (p1 * a1 + q1 * b1) / 2;
      const a2 = a + (w * b1 - p1 * T1) / 2;
      const b2 = b - (w * a1 + q1 * T1) / 2;
      const T3 = T + p1 * a2 + q1 * b2;
      const a3 = a + w * b2 - p1 * T2;
      const b3 = b - w * a2 - q1 * T2;
      frames[at + FRAME] = frames[at] + h * SIXTH * (T + 2 * (T1 + T2) + T3);
      frames[at + FRAME + 3] = (T1 + 2 * T2 + T3 - T) * THIRD + (p2 * a3 + q2 * b3) * SIXTH;
      frames[at + FRAME + 6] = (a1 + 2 * a2 + a3 - a) * THIRD + (w * b3 - p2 * T3) * SIXTH;
      frames[at + FRAME + 9] = (b1 + 2 * b2 + b3 - b) * THIRD - (w * a3 + q2 * T3) * SIXTH;
    }
  }
}

/** It reuses the arrays of `spare`, which is then no longer valid. */
export function traced(wave: Wave, spare?: TracedCurve): TracedCurve {
  const { length, twist, u } = wave;
  const turning = turningOf(wave);
  const wanted = Math.max(CELLS.fewest, CELLS.aMode * modeCount(u), CELLS.aRadian * turning);
  const cells = Math.min(CELLS.most, 2 ** Math.ceil(Math.log2(wanted)));
  const reused = spare?.cells === cells ? spare : undefined;
  const phi = valuesAt(u.subarray(FRAME), 2 * cells, reused?.phi);
  const frames = reused?.frames ?? new Float64Array(FRAME * (cells + 1));
  frames.set(u.subarray(0, FRAME));
  integrate(frames, phi, twist, length / cells);
  orthonormalise(frames.subarray(FRAME * cells));
  return { length, cells, turning, frames, phi };
}

/** A rotation, by the images of the axes, and then a shift. */
type RigidMotion = [shift: Vector, ...axes: [Vector, Vector, Vector]];

const AT_REST: RigidMotion = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

function turned([, x, y, z]: RigidMotion, v: Vector): Vector {
  return plus(plus(times(v[0], x), y, v[1]), z, v[2]);
}

function after(second: RigidMotion, [shift, x, y]: RigidMotion): RigidMotion {
  const [first, other] = [unit(turned(second, x)), turned(second, y)];
  const third = unit(cross(first, other));
  return [plus(second[0], turned(second, shift)), first, cross(third, first), third];
}

function inverse([shift, ...axes]: RigidMotion): RigidMotion {
  const back = (v: Vector): Vector => axes.map((axis) => inner(axis, v)) as Vector;
  return [times(-1, back(shift)), back(AT_REST[1]), back(AT_REST[2]), back(AT_REST[3])];
}

function frameAt({ frames }: TracedCurve, end: number): RigidMotion {
  const at = 4 * end;
  return [
    vectorAt(frames, at),
    vectorAt(frames, at + 1),
    vectorAt(frames, at + 2),
    vectorAt(frames, at + 3),
  ];
}

/** The motion that takes the curve so many periods on. */
function screwOf(curve: TracedCurve, periods: number): RigidMotion {
  if (periods === 0) return AT_REST;
  const one = after(frameAt(curve, curve.cells), inverse(frameAt(curve, 0)));
  let [power, screw] = [periods < 0 ? inverse(one) : one, AT_REST];
  for (let rest = Math.abs(periods); rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) screw = after(power, screw);
    power = after(power, power);
  }
  return screw;
}

/** How far the end of the period is from its start: in X, and in T. */
export function gapsOf(curve: TracedCurve): [number, number] {
  const [first, last] = [frameAt(curve, 0), frameAt(curve, curve.cells)];
  return [distance(first[0], last[0]), distance(first[1], last[1])];
}

/** X and T at count + 1 ends of cells, from the end with the number `first`, which may lie in another period. */
export function pointsOf(
  curve: TracedCurve,
  isClosed: boolean,
  first: number,
  stride: number,
  count: number,
): { X: Float64Array; T: Float64Array } {
  const { cells, frames } = curve;
  const [X, T] = [new Float64Array(3 * count + 3), new Float64Array(3 * count + 3)];
  for (let k = 0; k <= count;) {
    const periods = Math.floor((first + k * stride) / cells);
    const screw = Float64Array.from(screwOf(curve, isClosed ? 0 : periods).flat());
    for (
      let end = first + k * stride - periods * cells;
      k <= count && end < cells;
      k++, end += stride
    ) {
      for (let i = 0, at = FRAME * end; i < 3; i++) {
        const x = screw[3 + i];
        const y = screw[6 + i];
        const z = screw[9 + i];
        X[3 * k + i] = screw[i] + x * frames[at] + y * frames[at + 1] + z * frames[at + 2];
        T[3 * k + i] = x * frames[at + 3] + y * frames[at + 4] + z * frames[at + 5];
      }
    }
  }
  return { X, T };
}

/** X and T at any arc length, by Hermite's cubic in its cell. */
export function pointAt(
  curve: TracedCurve,
  isClosed: boolean,
  s: number,
): { X: Vector; T: Vector } {
  const { length, cells, phi } = curve;
  const periods = Math.floor(s / length);
  const place = Math.max(0, (s / length - periods) * cells);
  const cell = Math.min(cells - 1, Math.floor(place));
  const [h, x] = [length / cells, place - cell];
  let [X, T]: Vector[] = [AT_REST[0], AT_REST[0]];
  for (const side of [0, 1]) {
    const [point, tangent, e1, e2] = frameAt(curve, cell + side);
    const at = (4 * (cell + side)) % phi.length;
    const bend = plus(times(phi[at], e1), e2, phi[at + 1]);
    const near = side === 0 ? 1 - x : x;
    const [ofValue, ofSlope] = [near * near * (3 - 2 * near), h * near * near * (x - side)];
    X = plus(plus(X, point, ofValue), tangent, ofSlope);
    T = plus(plus(T, tangent, ofValue), bend, ofSlope);
  }
  const screw = screwOf(curve, isClosed ? 0 : periods);
  return { X: plus(screw[0], turned(screw, X)), T: turned(screw, T) };
}
