import { plainNumber } from "../../../contract/number-text.ts";
import type { Diagnosis, History } from "../../../simulation/simulation.ts";
import { STABILITY_LIMIT, type Plan } from "./plan.ts";
import type { Row } from "./row.ts";

/** Empirical: beyond this T₁ at a fixed end, rounding there begins to grow into the solution. */
const LARGEST_TANGENT = 1e6;
/** A corner that strays by more than this share of its rise in a period no longer shows the pattern. */
const POOR_SHARE = 0.2;

function roundingCause({ isFixed, stepped, ds, polygon }: Plan): string | undefined {
  const tangent = Math.cosh(stepped.to * ds - polygon.l / 2);
  if (!isFixed || tangent < LARGEST_TANGENT) return undefined;
  const most = 2 * Math.floor(Math.acosh(LARGEST_TANGENT) / polygon.l);
  return (
    `the tangent at the fixed ends is ${plainNumber(tangent, 2)} in size, so rounding ruins its ` +
    `unit length. Use periodic ends, or at most ${most} sides.`
  );
}

function stepCause({ ds }: Plan, dt: number): string {
  const ratio = dt / ds ** 2;
  const step = `the time step has Δt/Δs² = ${plainNumber(ratio)}`;
  const limit = `the stability limit ${plainNumber(STABILITY_LIMIT)}`;
  return ratio > STABILITY_LIMIT
    ? `${step}, beyond ${limit}. Leave dt automatic, or take it below ${(0.5 * ds ** 2).toPrecision(2)}.`
    : `${step}, and sharp corners lower ${limit}. Take dt below ${(0.7 * dt).toPrecision(2)}.`;
}

function sentence(cause: string): string {
  return cause[0].toUpperCase() + cause.slice(1);
}

export function blowUp(plan: Plan, dt: number): Diagnosis {
  const ratio = dt / plan.ds ** 2;
  const fromEnds =
    plan.isFixed && ratio < 0.45
      ? "the fixed ends fed the shortest waves. Use periodic ends, or more sides."
      : undefined;
  const cause =
    (ratio > STABILITY_LIMIT ? undefined : (roundingCause(plan) ?? fromEnds)) ??
    stepCause(plan, dt);
  return { kind: "fault", cause: "the simulation blew up", remedy: sentence(cause), isSound: true };
}

/** Why a run stopped early, or why it should be doubted. */
export function warningsOf(plan: Plan, { fault, latest: { row } }: History<Row>): string[] {
  if (fault) return [fault];
  const { polygon, ds, isFixed } = plan;
  const rounding = roundingCause(plan);
  const ratio = row.dt / ds ** 2;
  const share = row.largest.cornerError / (polygon.speed * polygon.period);
  return [
    ratio > STABILITY_LIMIT && `Short waves may be growing: ${stepCause(plan, row.dt)}`,
    rounding && sentence(rounding),
    share > POOR_SHARE &&
      `The simulated corner strays from the exact one by ${Math.round(100 * share)}% of its rise ` +
        `in a period. Use more nodes a side${isFixed ? ", more sides" : ""} or a shorter run.`,
  ].filter((warning) => typeof warning === "string");
}
