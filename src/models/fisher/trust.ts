/** The rules for when a run can no longer be trusted. Their thresholds are empirical. */
import { plainNumber } from "../../contract/number-text.ts";
import type { Front } from "./front.ts";
import type { Plan } from "./plan.ts";

export interface Doubt {
  /** What is wrong, in words that follow a time. */
  cause: string;
  remedy: string;
  /** Whether even a run with a given T must stop. */
  isFatal: boolean;
}

const RESOLVED_JUMP = 0.1;
export const UNRESOLVED_JUMP = 0.12;
const NOISE = 1e-3;

export class Trust {
  private readonly plan: Plan;
  /** Where u must stay, by the comparison principle. */
  private readonly bounds: [number, number];
  /** Whether the state far to the right is at rest, so that only a front can change it. */
  private readonly hasFarState: boolean;
  private wasResolved = false;
  private last?: { t: number; x: number };

  constructor(plan: Plan) {
    const { datum, reaction } = plan;
    const [low, high] = [Math.min(0, datum.least), Math.max(1, datum.most)];
    const margin = NOISE * (high - low);
    this.plan = plan;
    this.bounds = [
      reaction.isAutonomous && reaction.of(low) >= -1e-12 ? low - margin : -Infinity,
      reaction.isAutonomous && reaction.of(high) <= 1e-12 ? high + margin : Infinity,
    ];
    const far = datum.right.limit;
    this.hasFarState = [0, plan.horizon / 3].every(
      (t) => Math.abs(reaction.at(1e12, 0, t, far)) < 1e-12,
    );
  }

  /** The values that are no solution any more, whatever the front. */
  ofValues(u: Float64Array): Doubt | undefined {
    const { datum, params } = this.plan;
    if (!u.every((value) => Math.abs(value) < 1e100)) {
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
    if (u.some((value) => value < this.bounds[0] || value > this.bounds[1])) {
      const remedy = "Raise N, lower L, or smooth the datum.";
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
        remedy: "Raise N or L to follow it further.",
        isFatal: true,
      };
    }
    return undefined;
  }

  /** Call it at each sample, in order. */
  ofFront(t: number, front: Front | undefined): Doubt | undefined {
    const { grid, law, method, params, pace } = this.plan;
    const { last } = this;
    this.last = front && { t, x: front.x };
    if (!front || !this.hasFarState) return undefined;

    const speed = last ? Math.abs(front.x - last.x) / (t - last.t) : 0;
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
    const reach = (grid.N * grid.L) / 20;
    if (Math.abs(front.x) > reach) {
      const cause = `the front passed NL/20 = ${plainNumber(reach, 2)}, beyond which few nodes remain`;
      return { cause, remedy: "Raise N or L to follow it further.", isFatal: false };
    }
    this.wasResolved ||= front.jump < RESOLVED_JUMP;
    // Near the centre the cells are all alike, and a young front there only steepens for a moment.
    if (this.wasResolved && front.jump > UNRESOLVED_JUMP && Math.abs(front.x) > grid.L / 4) {
      return {
        cause: "the front became narrower than the grid resolves",
        remedy: "Raise N to follow it further.",
        isFatal: false,
      };
    }
    return undefined;
  }
}
