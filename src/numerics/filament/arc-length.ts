/**
 * A curve X(θ) for 0 ≤ θ ≤ 2π, taken to its arc length. It is cut into panels on which Chebyshev series
 * hold it and its speed, so θ may run along it at any pace, and a flaw shows at its place.
 */
import { tabulate } from "../sampling.ts";
import { maxAbs } from "../statistics.ts";
import { distance, inner, norm, unit, type Vector } from "./vector.ts";

const DEGREE = 16;
const PANELS = { first: 16, most: 4000, narrowest: 1e-7 };
/** As shares of the curve's size: what a series may miss, a gap that counts as none, and a speed that counts as none. */
const NEGLIGIBLE = { series: 1e-13, gap: 1e-6, speed: 1e-5 };
/** A curve must be this many times as large as the rounding error of its points. */
const LEAST_SIZE = 4e8;
/** A change of direction, in radians, that counts as a corner. */
const SLIGHTEST_CORNER = 1e-5;
const VISIBLE_TURN = 0.05;

/** Why a curve cannot be moved. Its message is a clause that follows "The curve". */
export class UnfitCurve extends Error {}

interface Panel {
  from: number;
  width: number;
  /** Chebyshev series in x from −1 to 1: of X, of dX/dx, of its length, and of the integral of that. */
  point: Float64Array[];
  velocity: Float64Array[];
  speed: Float64Array;
  arc: Float64Array;
}

const ANGLES = tabulate(DEGREE, (j) => (Math.PI * (DEGREE - j - 0.5)) / DEGREE);
const NODES = ANGLES.map(Math.cos);
const COSINES = Array.from(ANGLES, (_, k) => ANGLES.map((angle) => Math.cos(k * angle)));

function seriesOf(values: ArrayLike<number>): Float64Array {
  return tabulate(DEGREE, (k) => {
    let sum = 0;
    for (let j = 0; j < DEGREE; j++) sum += COSINES[k][j] * values[j];
    return ((k === 0 ? 1 : 2) * sum) / DEGREE;
  });
}

/** Clenshaw's recurrence. */
function sumAt(series: Float64Array, x: number): number {
  let b = 0;
  let before = 0;
  for (let k = series.length - 1; k > 0; k--) {
    const next = series[k] + 2 * x * b - before;
    before = b;
    b = next;
  }
  return series[0] + x * b - before;
}

function derivativeOf(series: Float64Array): Float64Array {
  const slope = new Float64Array(DEGREE + 1);
  for (let k = DEGREE - 1; k > 0; k--) slope[k - 1] = slope[k + 1] + 2 * k * series[k];
  slope[0] /= 2;
  return slope;
}

/** From x = −1. */
function integralOf(series: Float64Array): Float64Array {
  const integral = tabulate(DEGREE + 1, (k) =>
    k === 0 ? 0 : ((k === 1 ? 2 : 1) * series[k - 1] - (series[k + 1] ?? 0)) / (2 * k),
  );
  integral[0] = -sumAt(integral, -1);
  return integral;
}

function vectorOf(series: Float64Array[], x: number): Vector {
  return [sumAt(series[0], x), sumAt(series[1], x), sumAt(series[2], x)];
}

function panelOf(curve: (theta: number) => Vector, from: number, width: number): Panel {
  const points = Array.from(NODES, (x) => curve(from + (width * (x + 1)) / 2));
  // Without the first point, a curve far from the origin loses no more digits in the sums.
  const point = [0, 1, 2].map((i) => seriesOf(points.map((X) => X[i] - points[0][i])));
  point.forEach((series, i) => (series[0] += points[0][i]));
  const velocity = point.map(derivativeOf);
  const speed = seriesOf(NODES.map((x) => norm(vectorOf(velocity, x))));
  return { from, width, point, velocity, speed, arc: integralOf(speed) };
}

function placeOf(theta: number): string {
  return `θ = ${Number(Math.abs(theta).toFixed(4))}`;
}

/** The size of the curve, and the error of rounding in its points. */
function scaleOf(panels: Panel[]): { size: number; noise: number } {
  const middles = panels.map(({ point }) => vectorOf(point, 0.3));
  const size = Math.max(...panels.map(({ speed }) => speed[0] * PANELS.first)) / Math.PI;
  return { size, noise: 8 * Number.EPSILON * Math.max(...middles.map(norm)) };
}

function panelsOf(
  curve: (theta: number) => Vector,
  marks: number[],
): {
  panels: Panel[];
  size: number;
  noise: number;
} {
  const width = (2 * Math.PI) / PANELS.first;
  const waiting = Array.from({ length: PANELS.first }, (_, k) =>
    panelOf(curve, k * width, width),
  ).reverse();
  const { size, noise } = scaleOf(waiting);
  if (!(size > LEAST_SIZE * noise))
    throw new UnfitCurve("is a single point, or too small for its distance from the origin");
  const panels: Panel[] = [];
  const tail = (series: Float64Array): number => maxAbs(series.subarray(-3));
  for (let panel = waiting.pop(); panel; panel = waiting.pop()) {
    const missed = Math.max(...panel.point.map(tail), tail(panel.speed) / DEGREE ** 2);
    const { from, width: own, point } = panel;
    const isMissed = (theta: number): boolean =>
      theta >= from &&
      theta <= from + own &&
      distance(curve(theta), vectorOf(point, (2 * (theta - from)) / own - 1)) >
        1e-10 * size + 100 * noise;
    if (
      (missed <= Math.max(NEGLIGIBLE.series * size * panel.width, noise) &&
        !marks.some(isMissed)) ||
      panel.width < PANELS.narrowest
    ) {
      panels.push(panel);
      continue;
    }
    if (panels.length > PANELS.most)
      throw new UnfitCurve(`wiggles too finely to be followed near ${placeOf(panel.from)}`);
    const half = panel.width / 2;
    waiting.push(panelOf(curve, panel.from + half, half), panelOf(curve, panel.from, half));
  }
  return { panels, size, noise };
}

/** Where in the panel the speed is least, by a search that starts from the nodes. */
function slowestIn({ speed }: Panel): number {
  const places = [-1, ...NODES, 1];
  const speeds = places.map((x) => sumAt(speed, x));
  const best = speeds.indexOf(Math.min(...speeds));
  let [low, high] = [places[Math.max(0, best - 1)], places[Math.min(DEGREE + 1, best + 1)]];
  while (high - low > 1e-6) {
    const third = (high - low) / 3;
    if (sumAt(speed, low + third) < sumAt(speed, high - third)) high -= third;
    else low += third;
  }
  return low;
}

const degreesBetween = (a: Vector, b: Vector): string =>
  `${Number(((360 / Math.PI) * Math.asin(Math.min(1, distance(a, b) / 2))).toPrecision(3))}°`;

/** Throws if the curve jumps, stops or has a corner, or if its ends point in different directions. */
function checkPanels(
  curve: (theta: number) => Vector,
  all: Panel[],
  size: number,
  noise: number,
): void {
  // A flaw draws ever narrower panels round itself, whose slopes are mostly rounding.
  const widest = Math.max(...all.map(({ width }) => width));
  const trusted = Math.max(4 * PANELS.narrowest, (1e8 * noise) / size);
  const panels = all.filter(({ width }) => width >= Math.min(trusted, widest / 2));
  const tangent = ({ velocity }: Panel, x: number): Vector => unit(vectorOf(velocity, x));
  for (const [k, panel] of panels.entries()) {
    const before = panels[k - 1] ?? panel;
    const skipped = k === 0 ? 0 : panel.from - before.from - before.width;
    const gap = k === 0 ? 0 : distance(vectorOf(before.point, 1), vectorOf(panel.point, -1));
    const pace = Math.max(size, (2 * sumAt(panel.speed, -1)) / panel.width);
    if (gap > NEGLIGIBLE.gap * size + 4 * Math.min(pace, 100 * size) * skipped)
      throw new UnfitCurve(`jumps at ${placeOf(panel.from - skipped / 2)}`);
    const x = slowestIn(panel);
    const theta = panel.from + (panel.width * (x + 1)) / 2;
    if ((2 * sumAt(panel.speed, x)) / panel.width < NEGLIGIBLE.speed * size)
      throw stopAt(curve, theta);
    const [arriving, leaving] = [tangent(before, k === 0 ? -1 : 1), tangent(panel, -1)];
    if (inner(arriving, leaving) < -0.999) throw stopAt(curve, panel.from - skipped / 2);
    if (distance(arriving, leaving) > SLIGHTEST_CORNER + 1e3 * skipped)
      throw new UnfitCurve(
        `has a corner of ${degreesBetween(arriving, leaving)} at ${placeOf(panel.from - skipped / 2)}`,
      );
  }
  const last = panels[panels.length - 1];
  const [start, end] = [tangent(panels[0], -1), tangent(last, 1)];
  if (distance(start, end) > SLIGHTEST_CORNER)
    throw new UnfitCurve(
      `does not close smoothly: its direction at θ = 2π is ${degreesBetween(start, end)} from that at θ = 0`,
    );
}

/** A curve that stops and goes back the way it came has a cusp. */
function stopAt(curve: (theta: number) => Vector, theta: number): UnfitCurve {
  const [before, here, next] = [-0.01, 0, 0.01].map((step) =>
    curve((theta + step + 2 * Math.PI) % (2 * Math.PI)),
  );
  const isCusp =
    distance(before, next) < distance(before, here) &&
    distance(here, next) < 10 * distance(before, here);
  return new UnfitCurve(
    isCusp
      ? `has a cusp at ${placeOf(theta)}, where it stops and turns back`
      : `stops at ${placeOf(theta)}: its point does not move there as θ grows`,
  );
}

export interface ByArcLength {
  length: number;
  start: Vector;
  /** The first arc length at which the curve turns visibly within a piece shorter than this, if it does. */
  turnWithin(spacing: number): number | undefined;
  /** The unit tangents at n points that are equally spaced along the curve. */
  tangents(n: number): Float64Array;
}

/** `marks` are places that the series must not pass over, such as the peak of a narrow bump. */
export function byArcLength(curve: (theta: number) => Vector, marks: number[] = []): ByArcLength {
  const { panels, size, noise } = panelsOf(curve, marks);
  checkPanels(curve, panels, size, noise);
  const lengths = panels.map(({ arc }) => sumAt(arc, 1));
  const length = lengths.reduce((sum, own) => sum + own);
  return {
    length,
    start: curve(0),
    turnWithin(spacing) {
      const turns = ({ velocity }: Panel): boolean =>
        [-1, 1].some(
          (x) => distance(unit(vectorOf(velocity, x)), unit(vectorOf(velocity, 0))) > VISIBLE_TURN,
        );
      const k = panels.findIndex(
        (panel, i) => lengths[i] < spacing && panel.width > 4 * PANELS.narrowest && turns(panel),
      );
      return k < 0 ? undefined : lengths.slice(0, k).reduce((sum, own) => sum + own, 0);
    },
    tangents(n) {
      const tangents = new Float64Array(3 * n);
      for (let j = 0, k = 0, passed = 0; j < n; j++) {
        const s = (length * j) / n;
        while (k < panels.length - 1 && s >= passed + lengths[k]) passed += lengths[k++];
        const { arc, speed, velocity } = panels[k];
        let x = (2 * (s - passed)) / lengths[k] - 1;
        for (let turn = 0, step = 1; turn < 40 && Math.abs(step) > 1e-8; turn++) {
          step = (sumAt(arc, x) - (s - passed)) / sumAt(speed, x);
          x = Math.max(-1, Math.min(1, x - step));
        }
        tangents.set(unit(vectorOf(velocity, x)), 3 * j);
      }
      return tangents;
    },
  };
}
