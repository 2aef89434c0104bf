import { plainNumber } from "../../../contract/number-text.ts";
import { STABILITY_LIMIT, type Plan } from "./plan.ts";
import type { Run } from "./simulate.ts";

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

function stepCause({ ds }: Plan, { dt }: Run): string {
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

/** Why a finished run stopped early, or why it should be doubted. */
export function warningsOf(plan: Plan, run: Run): string[] {
  const { polygon, ds, isFixed } = plan;
  const { time, history } = run;
  const rounding = roundingCause(plan);
  const ratio = run.dt / ds ** 2;
  if (run.hasBlownUp) {
    const cause =
      ratio > STABILITY_LIMIT
        ? stepCause(plan, run)
        : (rounding ??
          (isFixed && ratio < 0.45
            ? "the fixed ends fed the shortest waves. Use periodic ends, or more sides."
            : stepCause(plan, run)));
    const when = time.p === 0 ? "at once" : `after ${plainNumber(time.p / time.q, 3)} of a period`;
    return [`The simulation blew up ${when}, and ends at its last good time: ${cause}`];
  }
  const share = history.cornerError / (polygon.speed * polygon.period);
  return [
    ratio > STABILITY_LIMIT && `Short waves may be growing: ${stepCause(plan, run)}`,
    rounding && sentence(rounding),
    share > POOR_SHARE &&
      `The simulated corner strays from the exact one by ${Math.round(100 * share)}% of its rise ` +
        `in a period. Use more nodes a side${isFixed ? ", more sides" : ""} or a shorter run.`,
  ].filter((warning) => typeof warning === "string");
}
