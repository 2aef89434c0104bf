/** The random walk whose density solves ∂ₜ^β u + ψ(D)u = 0, where the symbol ψ is |ξ|^2s, skewed or tempered. */
import { skewAngle, stableOnLine, subordinated, tempered } from "../random/stable.ts";
import { addNormals, type Stream } from "../random/stream.ts";

export interface Walk {
  dimension: number;
  s: number;
  beta: number;
  /** Only on the line, with s ≠ 1/2 and no tempering. */
  skew: number;
  /** λ in the symbol (λ² + |ξ|²)^s − λ^2s. */
  tempering: number;
}

export function brownian(dimension: number): Walk {
  return { dimension, s: 1, beta: 1, skew: 0, tempering: 0 };
}

/** How long a Brownian path runs during a step of this inner duration, which is given as a logarithm. */
export function brownianTime({ s, tempering }: Walk, stream: Stream, logTime: number): number {
  return tempering > 0
    ? tempered(stream, s, tempering * tempering, logTime)
    : subordinated(stream, s, logTime);
}

/** Moves a point by one step. On the line its second coordinate means nothing. */
export type Jump = (stream: Stream, logTime: number, point: Float64Array) => void;

export function jumpOf(walk: Walk): Jump {
  const { dimension, s, skew, tempering } = walk;
  if (dimension === 2 || tempering > 0 || s === 1)
    return (stream, logTime, point) =>
      addNormals(stream, Math.sqrt(2 * brownianTime(walk, stream, logTime)), point);
  const draw = stableOnLine(2 * s, skewAngle(2 * s, skew));
  return (stream, logTime, point) => void (point[0] += draw(stream, logTime));
}
