/** The rules for when a run can no longer be trusted. Their thresholds are empirical. */
import { plainNumber } from "../../contract/number-text.ts";
import { extremesOf, maxAbs } from "../../numerics/statistics.ts";
import { timeText } from "../../simulation/record.ts";
import type { Diagnosis, History } from "../../simulation/simulation.ts";
import type { Front } from "./front.ts";
import type { Layout } from "./layout.ts";
import { mayMove, type Plan } from "./plan.ts";

/** What the rules remember of the last stop. */
export interface TrustState {
  t: number;
  u: Float64Array;
  front?: number;
  wasResolved: boolean;
}

interface Doubt {
  cause: string;
  remedy: string;
  /** Whether even a run with a given T must stop. */
  isFatal: boolean;
}

const RESOLVED_JUMP = 0.1;
export const UNRESOLVED_JUMP = 0.12;
const NOISE = 1e-3;
const PAST_REACH = "the front passed NL/20";

type Scale = Pick<Layout, "N" | "L">;

export function isPastReach({ N, L }: Scale, { x }: Front): boolean {
  return Math.abs(x) > (N * L) / 20;
}

/** Whether a front is resolved and short of NL/6. Four times the nodes then move it by about 2×10⁻⁵ of its place. */
export function isStillAccurate({ N, L }: Scale, { x, jump }: Front): boolean {
  return Math.abs(x) < (N * L) / 6 && jump <= UNRESOLVED_JUMP;
}

export class Trust {
  private readonly plan: Plan;
  /** Where u must stay, by the comparison principle. */
  private readonly bounds: [number, number];
  /** Whether the state far to the right is at rest, so that only a front can change it. */
  readonly hasFarState: boolean;
  private readonly last: TrustState;

  constructor(plan: Plan, last: TrustState) {
    const { datum, reaction } = plan;
    const [low, high] = [Math.min(0, datum.least), Math.max(1, datum.most)];
    const margin = NOISE * (high - low);
    this.plan = plan;
    this.last = last;
    this.bounds = [
      reaction.isAutonomous && reaction.of(low) >= -1e-12 ? low - margin : -Infinity,
      reaction.isAutonomous && reaction.of(high) <= 1e-12 ? high + margin : Infinity,
    ];
    const far = datum.right.limit;
    this.hasFarState = [0, plan.horizon / 3].every(
      (t) => Math.abs(reaction.at(1e12, 0, t, far)) < 1e-12,
    );
  }

  /** Call it at each stop, in order. */
  diagnose(t: number, u: Float64Array, front: Front | undefined): Diagnosis | undefined {
    const { params, pace } = this.plan;
    const isAutomatic = params.T === "auto";
    const doubt = (t > 0 ? this.ofValues(u) : undefined) ?? this.ofFront(t, front);
    const rest = isAutomatic && !doubt ? this.standstill(t, u) : undefined;
    Object.assign(this.last, { t, front: front?.x }).u.set(u);
    if (!doubt) return rest === undefined ? undefined : { kind: "end", cause: rest, isSound: true };
    if (t === 0 || !((isAutomatic && !mayMove(params, t)) || doubt.isFatal))
      return { ...doubt, kind: "doubt", isSound: true };
    // Outrunning the grid is how an automatic run is meant to end, once its front has got going.
    return { ...doubt, kind: t > 3 * pace && !doubt.isFatal ? "end" : "fault", isSound: false };
  }

  /** The remedy for a front that outruns a grid, by what keeps that grid from moving. */
  private further(raise: string): string {
    const { params } = this.plan;
    const fixed = `Raise ${raise} to follow it further`;
    if (mayMove(params) || params.remapFrom !== "auto") return `${fixed}.`;
    if (params.L === "auto") return `${fixed}, or give T, and the grid will move with it.`;
    return `${fixed}, or clear L${params.T === "auto" ? " and give T" : ""}, and the grid will move with it.`;
  }

  /** Why there is no point in going on, if that is so. */
  private standstill(t: number, u: Float64Array): string | undefined {
    const { datum, reaction, pace } = this.plan;
    if (!reaction.isAutonomous || t < pace) return undefined;
    const size = maxAbs(u);
    if (reaction.growth <= 0 && size < 1e-4 * Math.max(-datum.least, datum.most))
      return "the population had died out";
    const slowest = (1e-5 * size * (t - this.last.t)) / pace;
    const rests = (value: number, j: number): boolean =>
      Math.abs(value - u[0]) <= 1e-4 * size && Math.abs(value - this.last.u[j]) <= slowest;
    return u.every(rests) ? "the solution had come to rest" : undefined;
  }

  /** Checks the values of u alone, without regard to the front. */
  private ofValues(u: Float64Array): Doubt | undefined {
    const { datum, params } = this.plan;
    const [least, most] = extremesOf(u);
    // A solution that has both bounds cannot blow up by itself.
    const isBounded = this.bounds.every(Number.isFinite);
    if (!(Math.max(-least, most) < 1e100) && !isBounded) {
      const remedy =
        params.dt === "auto"
          ? "Check the reaction, or choose an earlier T."
          : "Check the reaction, or shorten the time step.";
      return {
        cause: "the solution blew up, or left the values where the reaction is defined",
        remedy,
        isFatal: true,
      };
    }
    if (!(least >= this.bounds[0] && most <= this.bounds[1])) {
      const remedy = `${params.dt === "auto" ? "Raise" : "Shorten the time step, raise"} N, lower L, or smooth the datum.`;
      return {
        cause: "numerical noise took u outside the range that it must keep to",
        remedy,
        isFatal: true,
      };
    }
    if (
      this.hasFarState &&
      Math.abs(datum.right.limit - 0.5) > 0.1 &&
      u[0] >= 0.5 !== datum.right.limit >= 0.5
    ) {
      return {
        cause: "the front passed the last node",
        remedy: this.further("N or L"),
        isFatal: true,
      };
    }
    return undefined;
  }

  private ofFront(t: number, front: Front | undefined): Doubt | undefined {
    const { grid, law, method, params, pace } = this.plan;
    const { last } = this;
    if (!front || !this.hasFarState) return undefined;

    const speed = last.front === undefined ? 0 : Math.abs(front.x - last.front) / (t - last.t);
    const isSpectral =
      method !== "three-point" && params.alpha === 2 && this.plan.reaction.kind === "kpp";
    if (
      isSpectral &&
      law.shape === "steady" &&
      t > 8 * pace &&
      speed > 1.5 * Math.abs(law.slope ?? Infinity)
    ) {
      return {
        cause: "rounding noise far ahead grew into a false front",
        remedy: "Use the three-point method.",
        isFatal: true,
      };
    }
    if (isPastReach(grid, front)) {
      const reach = (grid.N * grid.L) / 20;
      const cause = `${PAST_REACH} = ${plainNumber(reach, 2)}, beyond which few nodes remain`;
      return { cause, remedy: this.further("N or L"), isFatal: false };
    }
    last.wasResolved ||= front.jump < RESOLVED_JUMP;
    // Near the centre the cells are all alike, and a young front there only steepens for a moment.
    if (last.wasResolved && front.jump > UNRESOLVED_JUMP && Math.abs(front.x) > grid.L / 4) {
      return {
        cause: "the front became narrower than the grid resolves",
        remedy: this.further("N"),
        isFatal: false,
      };
    }
    return undefined;
  }
}

/** Whether the run's one doubt is that its front has passed NL/20, and it is still accurate. The lab only notes this. */
export function isJustPastReach({
  doubt,
  fault,
  latest: { row },
}: History<{ front: number; jump: number; layout: Layout }>): boolean {
  const isNear = isStillAccurate(row.layout, { x: row.front - row.layout.centre, jump: row.jump });
  return !fault && isNear && doubt !== undefined && doubt.cause.startsWith(PAST_REACH);
}

/** The warnings of the run so far. */
export function trustWarnings({
  doubt,
  fault,
  ending,
  latest,
}: History<Pick<Front, "jump">>): string[] {
  const isRough = !doubt && !fault && !ending && latest.row.jump > UNRESOLVED_JUMP;
  return [
    doubt &&
      `At ${timeText(doubt.t)} ${doubt.cause}, so later times are less accurate. ${doubt.remedy}`,
    fault,
    isRough &&
      "The front is narrower than the grid resolves, so its position is rough. Lower L, or set L and raise N.",
  ].filter((text) => typeof text === "string");
}
