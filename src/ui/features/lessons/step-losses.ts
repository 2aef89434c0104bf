/** Changes to a draft's steps that lose something. Each can be undone for the rest of the visit, latest first. */
import { create } from "zustand";
import type { Step } from "../../../experiment/lesson/lesson.ts";

export interface Loss {
  what: string;
  /** Gives it back to the steps as they are by then, so that whatever was written since stays. */
  undo(steps: Step[]): Step[];
}

/** By the id of the draft. */
export const useLosses = create<Record<string, Loss[] | undefined>>(() => ({}));

export function deletion(step: Step, index: number): Loss {
  return {
    what: `Step ${index + 1} was deleted.`,
    undo: (steps) => steps.toSpliced(index, 0, step),
  };
}

/** Of the step at this index, whose experiment was `before` and is now `after`. */
export function recapture(
  before: Step["experiment"],
  after: Step["experiment"],
  index: number,
): Loss {
  const keyOf = ({ model, params }: Step["experiment"]): string => JSON.stringify([model, params]);
  return {
    what: `Step ${index + 1} now shows the lab’s state.`,
    undo(steps) {
      // The step may have been moved since.
      const alike = steps.flatMap(({ experiment }, i) =>
        keyOf(experiment) === keyOf(after) ? i : [],
      );
      const same = steps.findIndex(({ experiment }) => experiment === after);
      const at = same >= 0 ? same : alike.includes(index) ? index : alike[0];
      return steps.map((step, i) => (i === at ? { ...step, experiment: before } : step));
    },
  };
}
