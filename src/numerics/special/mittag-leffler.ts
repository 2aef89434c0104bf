import { gamma, logGamma } from "./gamma.ts";

const NODES = 32;
/** The contour's error was measured for these a and b. Beyond them only the series is used. */
const CONTOUR = { leastA: 0.001, mostA: 2, mostB: 4 };
const MOST_TERMS = 20_000;

/** The defining series, or NaN where it cancels by more than three digits or does not end. */
function series(a: number, b: number, z: number): number {
  let [sum, largest, previous] = [0, 0, 0];
  for (let k = 0; k < MOST_TERMS; k++) {
    const [order, power] = [a * k + b, Math.abs(z) ** k];
    const size =
      order < 170 && power < Infinity
        ? power / gamma(order)
        : Math.exp(k * Math.log(Math.abs(z)) - logGamma(order));
    sum += z < 0 && k % 2 === 1 ? -size : size;
    largest = Math.max(largest, size);
    if (size === Infinity) return z > 0 ? Infinity : NaN;
    if (k > 0 && size <= previous && size <= 1e-18 * largest) {
      return largest <= 1e3 * Math.max(Math.abs(sum), 1 / gamma(Math.max(b, 2))) ? sum : NaN;
    }
    previous = size;
  }
  return NaN;
}

/** For z ≥ 0. Once w = z^(1/a) is large, all but the leading exponential is below rounding. */
function growing(a: number, b: number, z: number): number {
  const w = z ** (1 / a);
  if (a > 2 || w < 50 + 10 * b) return series(a, b, z);
  if (w === Infinity) return Infinity;
  return w < 700 ? (w ** (1 - b) * Math.exp(w)) / a : Math.exp(w + (1 - b) * Math.log(w)) / a;
}

/**
 * The trapezoid rule on the parabola z = 3w², w = 1 + i(k + θ)/8. Each node holds the real and
 * imaginary parts of its weight (3/4π) w e^z z^(a−b), then those of z^a.
 */
function contourNodes(a: number, b: number, theta: number): Float64Array {
  const nodes = new Float64Array(4 * NODES);
  for (let k = 0; k < NODES; k++) {
    const v = (k + theta) / 8;
    const [modulus, angle] = [3 * (1 + v * v), 2 * Math.atan(v)];
    const share = (k + theta === 0 ? 3 / 8 : 3 / 4) / Math.PI;
    const size = share * Math.hypot(1, v) * Math.exp(3 * (1 - v * v)) * modulus ** (a - b);
    const phase = 6 * v + (a - b + 0.5) * angle;
    nodes[4 * k] = size * Math.cos(phase);
    nodes[4 * k + 1] = size * Math.sin(phase);
    nodes[4 * k + 2] = modulus ** a * Math.cos(a * angle);
    nodes[4 * k + 3] = modulus ** a * Math.sin(a * angle);
  }
  return nodes;
}

function contourSum(nodes: Float64Array, x: number): number {
  let sum = 0;
  for (let k = 0; k < nodes.length; k += 4) {
    const re = nodes[k + 2] + x;
    const im = nodes[k + 3];
    sum += (nodes[k] * re + nodes[k + 1] * im) / (re * re + im * im);
  }
  return sum;
}

/**
 * For a > 1 the transform has poles at p = x^(1/a) e^(±iπ/a). Their residues are weighted by what
 * the rule misses of them, and of two staggered rules the one with no node near a pole is taken.
 */
function withPoles(a: number, b: number): (x: number) => number {
  const [aligned, staggered] = [contourNodes(a, b, 0), contourNodes(a, b, 0.5)];
  const angle = Math.PI / a;
  // cos(π/a), written so that it is exactly 0 at a = 2, where nothing decays.
  const cosine = -Math.sin((Math.PI * (2 - a)) / (2 * a));
  const [sine, halfCosine, halfSine] = [Math.sin(angle), Math.cos(angle / 2), Math.sin(angle / 2)];
  return (x) => {
    const p = x ** (1 / a);
    const q = Math.sqrt(p / 3);
    const offset = (8 * q * halfSine) % 1;
    const theta = offset > 0.25 && offset < 0.75 ? 0 : 0.5;
    const sum = contourSum(theta === 0 ? aligned : staggered, x);
    if (p <= 0.01) return sum;
    const missed = Math.exp(16 * Math.PI * (1 - q * halfCosine));
    const re = 1 - missed * Math.cos(2 * Math.PI * (theta - offset));
    const im = -missed * Math.sin(2 * Math.PI * (theta - offset));
    const size = (2 / a) * p ** (1 - b) * Math.exp(p * cosine);
    const phase = p * sine + (1 - b) * angle;
    return sum + (size * (Math.cos(phase) * re + Math.sin(phase) * im)) / (re * re + im * im);
  };
}

/**
 * The function x ↦ E_{a,b}(−x), for a, b > 0, with its set-up done once. For x ≥ 0, a ≤ 2 and b ≤ 4
 * it inverts the Laplace transform, with an absolute error near 1e-13: tiny values have no relative
 * accuracy. Elsewhere it sums the series, and gives NaN where that cannot be trusted.
 */
export function mittagLefflerOf(a: number, b: number): (x: number) => number {
  if (!(a > 0 && b > 0 && a + b < Infinity)) return () => NaN;
  if (a === 1 && b === 1) return (x) => Math.exp(-x);
  let decaying = (x: number): number => series(a, b, -x);
  if (a >= CONTOUR.leastA && a <= CONTOUR.mostA && b <= CONTOUR.mostB) {
    const nodes = a > 1 ? undefined : contourNodes(a, b, 0.5);
    decaying = nodes ? (x) => contourSum(nodes, x) : withPoles(a, b);
  }
  const atZero = 1 / gamma(b);
  return (x) => {
    if (x === Infinity) return a < 2 ? 0 : NaN;
    return x > 0 ? decaying(x) : x < 0 ? growing(a, b, -x) : x === 0 ? atZero : NaN;
  };
}

/** The set-up for the last few pairs (a, b), since a formula asks for the same ones at every point. */
const recent: { a: number; b: number; decay: (x: number) => number }[] = [];
const MOST_RECENT = 8;

/** E_{a,b}(z) = Σ z^k / Γ(ak + b) for real z. See `mittagLefflerOf`. */
export function mittagLeffler(a: number, b: number, z: number): number {
  let known = recent.find((each) => each.a === a && each.b === b);
  if (!known) {
    known = { a, b, decay: mittagLefflerOf(a, b) };
    if (recent.unshift(known) > MOST_RECENT) recent.pop();
  }
  return known.decay(-z);
}
