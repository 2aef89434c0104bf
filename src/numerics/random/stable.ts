/** Increments of stable processes. Durations come as logarithms, since their powers overflow at low orders. */
import { exponential, uniform, type Stream } from "./stream.ts";

/** A draw is cut at about e to this power, so that sums of draws stay finite. */
const LARGEST_LOG = 600;

/**
 * The increment of the stable subordinator of order a ≤ 1 over a time t. Its Laplace transform is
 * exp(−t·λ^a). Kanter (1975).
 */
export function subordinated(stream: Stream, a: number, logTime: number): number {
  if (a === 1) return Math.exp(logTime);
  const angle = Math.PI * uniform(stream);
  const sine = Math.sin(angle);
  const ratio = Math.sin((1 - a) * angle) / (sine * exponential(stream));
  const size = Math.exp(Math.min(LARGEST_LOG, (logTime + (1 - a) * Math.log(ratio)) / a));
  return (size * Math.sin(a * angle)) / sine;
}

/** The same, tempered to the transform exp(−t·((rate + λ)^a − rate^a)). Its cost grows like t·rate^a. */
export function tempered(stream: Stream, a: number, rate: number, logTime: number): number {
  // A piece with t·rate^a ≤ 1 is accepted at least once in e draws.
  const pieces = Math.max(1, Math.ceil(Math.exp(logTime + a * Math.log(rate))));
  const logPiece = logTime - Math.log(pieces);
  let sum = 0;
  for (let accepted = 0; accepted < pieces;) {
    const draw = subordinated(stream, a, logPiece);
    if (exponential(stream) < rate * draw) continue;
    sum += draw;
    accepted++;
  }
  return sum;
}

/** The angle B with tan B = skew·tan(πα/2). */
export function skewAngle(alpha: number, skew: number): number {
  return skew === 0 || alpha === 2 ? 0 : Math.atan(skew * Math.tan((Math.PI * alpha) / 2));
}

/**
 * Returns what draws the increment on the line over a time t, whose characteristic function is
 * exp(−t·|ξ|^α·(1 − i·tan B·sign ξ)). Chambers, Mallows and Stuck (1976).
 */
export function stableOnLine(
  alpha: number,
  B: number,
): (stream: Stream, logTime: number) => number {
  const logScale = -Math.log(Math.cos(B));
  return (stream, logTime) => {
    const angle = Math.PI * (uniform(stream) - 0.5);
    const cosine = Math.cos(angle);
    const ratio = Math.cos((1 - alpha) * angle - B) / (cosine * exponential(stream));
    const logSize = (logTime + logScale + (1 - alpha) * Math.log(ratio)) / alpha;
    return (Math.exp(Math.min(LARGEST_LOG, logSize)) * Math.sin(alpha * angle + B)) / cosine;
  };
}
