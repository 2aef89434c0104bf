import type { Model } from "../../../contract/model.ts";
import type { Planned } from "../../../experiment/study/plan.ts";
import type { Outcome } from "../../../experiment/study/point.ts";
import { runTitle } from "./swept-text.ts";

export interface Failure {
  /** Which runs failed, as a sentence with mathematics between dollar signs. */
  which: string;
  /** It may quote a formula, and is not to be typeset. */
  reason: string;
}

/** The failed runs of a study, one entry for each reason. Those beyond `most` are only counted. */
export function failuresOf(
  model: Model,
  plan: Planned[],
  outcomes: (Outcome | undefined)[],
  most: number,
): Failure[] {
  const failed = plan.flatMap(({ changes }, i) => {
    const reason = outcomes[i]?.failure;
    return reason === undefined ? [] : { changes, reason };
  });
  const reasons = [...new Set(failed.map(({ reason }) => reason))].slice(0, most);
  const named = reasons.map((reason): Failure => {
    const [first, ...others] = failed.filter((each) => each.reason === reason);
    const also = others.length > 0 ? `, as did ${others.length} more` : "";
    return { which: `At ${runTitle(model, first.changes)} the run failed${also}.`, reason };
  });
  const rest = failed.filter(({ reason }) => !reasons.includes(reason)).length;
  const counted = {
    which: `${rest} more failed.`,
    reason: "The study’s table, under Export, gives each reason.",
  };
  return rest > 0 ? [...named, counted] : named;
}
