import { LIMITS } from "../../experiment/limits.ts";
import type { Cost } from "../../contract/model.ts";
import { useLab } from "../state/lab.ts";

const UNASKED: Cost = { seconds: LIMITS.secondsUnasked, megabytes: LIMITS.megabytesUnasked };

/** The largest cost that needs no question. It lasts until another experiment is opened. */
export class Consent {
  private given = { opened: -1, cost: UNASKED };

  covers({ seconds, megabytes }: Cost): boolean {
    const most = this.given.opened === useLab.getState().opened ? this.given.cost : UNASKED;
    return seconds <= most.seconds && megabytes <= most.megabytes;
  }

  /** Allows this cost, and others of about its size. */
  give({ seconds, megabytes }: Cost): void {
    const cost = {
      seconds: Math.max(UNASKED.seconds, 1.5 * seconds),
      megabytes: Math.max(UNASKED.megabytes, 1.2 * megabytes),
    };
    this.given = { opened: useLab.getState().opened, cost };
  }
}

export function costInWords({ seconds, megabytes }: Cost): string {
  const round = (value: number): number => Number(value.toPrecision(2));
  const [amount, unit] =
    seconds < 100
      ? [seconds, "seconds"]
      : seconds < 6000
        ? [seconds / 60, "minutes"]
        : [seconds / 3600, "hours"];
  return `${round(Math.max(0.1, amount))} ${unit} and ${round(Math.max(1, megabytes))} MB`;
}
