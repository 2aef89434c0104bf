/**
 * The first passage of a stable subordinator over a level, drawn exactly. A walker with memory moves on
 * an inner clock, and the subordinator is its real time, whose jumps are its waits.
 */
import { exponential, uniform, type Stream } from "./stream.ts";

export interface Passage {
  /** The inner time that it takes to pass the level. */
  duration: number;
  /** How far beyond the level its last jump ends. */
  overshoot: number;
}

/** The ratio (1 − X)/X for X of the law Beta(β, 1 − β), by Jöhnk's method. */
function betaOdds(stream: Stream, beta: number): number {
  for (;;) {
    const x = Math.exp(-exponential(stream) / beta);
    const y = Math.exp(-exponential(stream) / (1 - beta));
    if (x + y <= 1) return y / x;
  }
}

/**
 * For an order β < 1. The value before the last jump is level·Beta(β, 1 − β), and that jump has a Pareto
 * law. Given that value y, the duration is (y/A)^β, where the law of A is the stable one weighted by A^−β. In
 * Kanter's formula that weight turns the exponential variable into Gamma(2 − β), and tilts the angle.
 * The result is one object, which each draw overwrites.
 */
export function passageOf(beta: number): (stream: Stream, level: number) => Passage {
  const rest = 1 - beta;
  const least = beta ** beta * rest ** rest;
  const passage = { duration: 0, overshoot: 0 };

  function zolotarev(angle: number): number {
    const other = Math.sin(rest * angle);
    return (Math.exp(beta * Math.log(Math.sin(beta * angle) / other)) * other) / Math.sin(angle);
  }

  return (stream, level) => {
    const odds = betaOdds(stream, beta);
    const before = level / (1 + odds);
    passage.overshoot = before * odds * Math.expm1(exponential(stream) / beta);
    const gamma = exponential(stream) + exponential(stream) / (1 + 1 / betaOdds(stream, beta));
    let tilted: number;
    do tilted = zolotarev(Math.PI * uniform(stream));
    while (uniform(stream) * tilted > least);
    passage.duration = (gamma * Math.exp(beta * Math.log(before / gamma))) / tilted;
    return passage;
  };
}
