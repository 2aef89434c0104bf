/** Whether the mesh resolves the data and the solution, judged without a second run. */
import type { Missed } from "../../contract/solver.ts";
import type { Detail } from "../../numerics/fem/detail.ts";
import { nodeWeights } from "../../numerics/fem/lumped-mass.ts";
import { massNorm, onUnknowns, type ElementSpace } from "../../numerics/fem/space.ts";
import { divide, dot, weigh } from "../../numerics/krylov/combinations.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import { TOLERANCE } from "./accuracy.ts";
import type { Response } from "./expansion.ts";

/** A datum of which the mesh misses more than this share is unresolved. A jump alone costs about a tenth. */
export const UNRESOLVED_SHARE = 0.3;
/** Below this share a datum is smooth, and not the cause of an error. */
const SMOOTH_SHARE = 0.005;
/** Detail that a mesh misses has wavenumbers from π/h up. These multiples stand for them, empirically. */
const WAVENUMBERS = [1.2, 1.6, 2.2, 3];

export function percent(share: number): string {
  return share < 1 ? `${Number((100 * share).toPrecision(2))}%` : "100% or more";
}

export function unresolvedWarning(
  title: string,
  share: number,
  remedy = "Lower the mesh step h, or smooth it.",
): string {
  return `The mesh does not resolve ${title}: ${share >= 0.9 ? "nearly all" : `about ${percent(share)}`} of it is finer than the cells. ${remedy}`;
}

/** A datum's detail, and the size in L² of what the missed part would have added to the solution. */
export interface DatumCheck {
  title: string;
  detail: Detail;
  error: number;
}

/** `response` is what becomes of a mode of the datum, by its eigenvalue for the power s. */
export function checkDatum(
  title: string,
  detail: Detail,
  s: number,
  response: Response,
): DatumCheck {
  const gains = WAVENUMBERS.map((multiple) =>
    response(((multiple * Math.PI) / detail.cell) ** (2 * s)),
  );
  return { title, detail, error: (detail.missed * Math.hypot(...gains)) / Math.sqrt(gains.length) };
}

function shareOf({ detail: { missed, norm } }: DatumCheck): number {
  return missed > 0 ? missed / norm : 0;
}

/** One warning for each datum that is mostly missed, or whose missed part matters beside a solution of this size. */
export function dataWarnings(checks: DatumCheck[], size: number): string[] {
  const failed = checks
    .filter(
      (check) =>
        !(shareOf(check) <= UNRESOLVED_SHARE) ||
        (shareOf(check) > SMOOTH_SHARE && check.error > TOLERANCE * size),
    )
    .sort((a, b) => shareOf(b) - shareOf(a));
  return failed
    .filter(({ title }, i) => failed.findIndex((other) => other.title === title) === i)
    .map((check) => unresolvedWarning(check.title, shareOf(check) || 1));
}

export function missedOf(checks: Pick<DatumCheck, "title" | "error">[]): Missed | undefined {
  const [worst] = checks.toSorted((a, b) => b.error - a.error);
  return worst && { title: worst.title, error: Math.hypot(...checks.map(({ error }) => error)) };
}

/**
 * 1 less the ratio of u's squared norm to that by the lumped mass. For a wave it is about twice the
 * relative error of its eigenvalue, whatever the shapes and sizes of the cells.
 */
export function coarsenessOf(space: ElementSpace, u: Float64Array): number {
  const [unit, scaled] = [maxAbs(u), u.slice()];
  divide(scaled, unit);
  weigh(scaled, scaled);
  const lumped = dot(onUnknowns(space, nodeWeights(space.mesh)), scaled);
  return unit > 0 ? 1 - (massNorm(space, u) / unit) ** 2 / lumped : 0;
}

export function coarseWarning({ nodes: { length } }: ElementSpace, subject: string): string {
  return `The mesh is too coarse for ${subject}: it has ${length} unknown${length === 1 ? "" : "s"}. Lower the mesh step h, or make it automatic.`;
}

/** At this coarseness the L² error is about the tolerance. */
const TOO_COARSE = 0.08;

/** A warning if the domain is only a few cells across, or if the solution swings from node to node. `u` is on the unknowns of `ofU`. */
export function meshWarnings(space: ElementSpace, u?: Float64Array, ofU = space): string[] {
  if (coarsenessOf(space, new Float64Array(space.nodes.length).fill(1)) > TOO_COARSE)
    return [coarseWarning(space, "this domain")];
  return u && coarsenessOf(ofU, u) > TOO_COARSE ? [coarseWarning(space, "this solution")] : [];
}
