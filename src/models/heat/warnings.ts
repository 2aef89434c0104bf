/** What the settings in time may have cost the result. */
import type { Context } from "../../contract/solver.ts";
import { contourError, contourRule } from "../../numerics/spectral/contour.ts";
import { crankNicolsonError } from "../../numerics/spectral/crank-nicolson.ts";
import { pseudoMidpointError } from "../../numerics/spectral/pseudo-midpoint.ts";
import { quadratureWarnings } from "../bounded/quadrature-error.ts";
import type { Problem } from "./problem.ts";
import { missedShare } from "./time-step.ts";
import { skippedShare } from "./waves.ts";

function samplingWarnings(
  { sourceAt, constantSource, mesh, params, steps, frames }: Problem,
  draws: boolean,
): string[] {
  if (constantSource) return [];
  const missed = (count: number): number => missedShare(sourceAt, mesh.space, params.T, count);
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

/** The error over the spectrum of the method's quadrature, if it had N nodes on each side. */
export function quadratureError(
  { params: { s, T, rule }, mesh, method, steps, b }: Problem,
  N: number,
): number {
  const { bounds } = mesh.space.pencil;
  if (method === "contour") return contourError(contourRule(rule, s, T, N, b), s, T, bounds);
  return method === "pseudo-midpoint"
    ? pseudoMidpointError(s, T, steps, { N, b }, bounds)
    : // Each step applies the resolvent to twice the solution, and the errors add up.
      2 * steps * crankNicolsonError(s, T / steps, N, bounds);
}
