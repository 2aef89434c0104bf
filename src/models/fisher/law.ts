/** What theory says of the front, where its assumptions hold. */
import type { Survey } from "../../numerics/line-data/survey.ts";
import type { Reaction } from "./reaction.ts";

export interface Law {
  /** Whether ln X or X itself is expected to be linear in t. It decides the fit and the plot. */
  shape: "exponential" | "steady";
  /** That slope, if a theorem gives it. */
  slope?: number;
  /** The slope in symbols and why it holds, or why there is none. */
  reason: string;
}

function logisticLaw(alpha: number, { growth }: Reaction, datum: Survey, facing: number): Law {
  const [behind, ahead] = facing > 0 ? [datum.left, datum.right] : [datum.right, datum.left];
  const shape = alpha < 2 || ahead.power < Infinity ? "exponential" : "steady";
  const none = (reason: string): Law => ({
    shape,
    reason: `Theory gives no value here, since ${reason}.`,
  });
  if (datum.least < 0 || datum.most === 0)
    return none("the datum is negative somewhere, or zero everywhere");
  if (ahead.limit !== 0) return none("there is no empty land ahead");
  if (Number.isNaN(ahead.power))
    return none("the datum’s tail is neither a power nor faster than one");

  if (shape === "steady") {
    if (Number.isNaN(ahead.rate)) return none("the datum decays more slowly than any exponential");
    const rate = Math.min(ahead.rate, Math.sqrt(growth));
    const reason =
      rate === ahead.rate && rate < Math.sqrt(growth)
        ? `A tail like $e^{-λx}$, here with $λ = ${rate}$, travels at $λ + f'(0)/λ$.`
        : "The speed tends to $2\\sqrt{f'(0)}$, from below and slowly, like $3/2t$.";
    return { shape, slope: facing * (rate + growth / rate), reason };
  }

  // The front follows the heaviest tail ahead: the datum's own, or the one that the jumps make.
  const isStep = behind.limit > 0;
  const made = alpha === 2 ? Infinity : isStep ? alpha : 1 + alpha;
  if (ahead.power < made * 0.995) {
    const reason = `The datum’s own tail $|x|^{-γ}$, with $γ = ${ahead.power}$, is the heaviest, which gives $f'(0)/γ$.`;
    return { shape, slope: growth / ahead.power, reason };
  }
  if (!isStep && !(behind.power > 1)) return none("the datum is neither a step nor of finite mass");
  const reason = isStep
    ? "For a step the rate tends to $f'(0)/α$."
    : "For a bump the rate tends to $f'(0)/(1+α)$.";
  return { shape, slope: growth / made, reason };
}

/** `facing` is 1 if the empty side is the right, and −1 if it is the left. */
export function lawOf(alpha: number, reaction: Reaction, datum: Survey, facing: number): Law {
  if (reaction.kind === "kpp") return logisticLaw(alpha, reaction, datum, facing);
  if (reaction.kind === "other") {
    return {
      shape: reaction.growth > 0 && alpha < 2 ? "exponential" : "steady",
      reason:
        "Theory gives no value here, since the reaction is neither of logistic type nor bistable.",
    };
  }
  const { cubic } = reaction;
  const [low, high] = [datum.left.limit, datum.right.limit].sort((a, b) => a - b);
  if (alpha === 2 && cubic && low < cubic.a && high > cubic.a) {
    const slope = facing * Math.sqrt(2 * cubic.k) * (0.5 - cubic.a);
    return {
      shape: "steady",
      slope,
      reason: "For $k\\,u(1-u)(u-a)$ the speed tends to $\\sqrt{2k}\\,(1/2 - a)$.",
    };
  }
  return {
    shape: "steady",
    reason:
      "A bistable front has a constant speed, with a formula only for a step and a cubic at $α = 2$.",
  };
}
