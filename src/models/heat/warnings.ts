/** What the settings in time may have cost the result. */
import { quadratureWarnings } from "../bounded/quadrature-error.ts";
import type { Context } from "../../contract/solver.ts";
import { quadratureError } from "./evolve.ts";
import type { Problem } from "./problem.ts";
import { missedShare } from "./time-step.ts";
import { skippedShare } from "./waves.ts";

function samplingWarnings(
  { source, constantSource, mesh, params, steps, frames }: Problem,
  draws: boolean,
): string[] {
  if (constantSource) return [];
  const missed = (count: number): number => missedShare(source.at, mesh.space, params.T, count);
  if (missed(steps) > 0.1)
    return [
      "The source changes faster than the time step follows, so the result is rough. Lower the time step, or T.",
    ];
  return draws && missed(frames) > 0.3
    ? [
        "The source changes faster than the times shown, so the plots against time skip some of it. Lower T to see it all.",
      ]
    : [];
}

function waveWarnings(
  { params: { beta, T }, expanded, phaseError, frames }: Problem,
  draws: boolean,
): string[] {
  if (phaseError > 0.05) {
    return [
      `The solution swings faster than the time step follows, which may cost ${Math.min(100, Number((100 * phaseError).toPrecision(1)))}% of it. Lower the time step or T, or smooth the data.`,
    ];
  }
  return draws && beta > 1 && skippedShare(expanded, beta, T, frames) > 0.3
    ? [
        "The solution swings faster than the times shown, so the plots against time skip some of it. Lower T to see it all.",
      ]
    : [];
}

export function timeWarnings(problem: Problem, { draws, preview }: Context): string[] {
  const { method, nodes, expanded } = problem;
  const ofBases =
    method === "lanczos" ? expanded.flatMap(({ expansion }) => expansion.warnings) : [];
  return [
    ...(preview ? [] : samplingWarnings(problem, draws)),
    ...waveWarnings(problem, draws && !preview),
    ...(nodes ? quadratureWarnings(quadratureError(problem, nodes)) : new Set(ofBases)),
  ];
}
