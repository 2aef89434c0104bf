import { toNodal } from "../../numerics/fem/space.ts";
import { NotConverged } from "../../numerics/krylov/conjugate-gradients.ts";
import type { Progress, Task } from "../../numerics/task.ts";
import type { Snapshot } from "../../contract/solver.ts";
import { Thinned } from "../../simulation/thinned.ts";
import { measurerOf, type Measures } from "./measures.ts";
import type { Problem } from "./problem.ts";
import { Breakdown, stepperOf } from "./scheme.ts";

export interface Moment extends Snapshot {
  index: number;
  measures: Measures;
}

const MOST_ROWS = 2048;

/**
 * A run that can be left and taken up again, to any later time. Its memory does not grow: it keeps
 * evenly spread moments, the latest that were shown, and evenly spread rows of measures.
 */
export class Evolution {
  /** The steps that are finished. */
  steps = 0;
  /** Why it cannot go on. */
  breakdown?: string;
  /** The largest S·dt, which is how far stabilising holds the run back, and the last time it was. */
  lag = { size: 0, until: 0 };
  private readonly spread: Thinned<Moment>;
  private readonly rows = new Thinned<Measures>(MOST_ROWS);
  private readonly recent: Moment[] = [];
  private readonly mostRecent: number;
  private readonly momentNow: () => Moment;
  private readonly step: () => Task<void>;
  private moment?: Moment;
  /** A step that was begun. It belongs to the evolution, so that a caller may drop it midway. */
  private begun?: Task<void>;

  /** `elastic` is that part of the datum's energy, and `kept` about how many moments to keep. */
  constructor(problem: Problem, elastic: number, kept: number) {
    const [stepper, measure] = [stepperOf(problem), measurerOf(problem)];
    const timeAt = (index: number): number => Number((index * problem.dt).toPrecision(11));
    this.spread = new Thinned(kept);
    this.mostRecent = kept / 2;
    this.momentNow = () => {
      const [t, values] = [timeAt(this.steps), toNodal(problem.mesh.space, stepper.u)];
      return { index: this.steps, t, values, measures: measure(t, values, elastic) };
    };
    this.step = function* (this: Evolution) {
      const t = timeAt(this.steps + 1);
      const result = yield* stepper.advance(t);
      elastic = result.elastic;
      const size = result.stabiliser * problem.dt;
      if (size >= this.lag.size) this.lag = { size, until: t };
      this.steps++;
      this.record();
    };
    this.record();
  }

  get latest(): Moment {
    if (this.moment?.index !== this.steps) this.moment = this.momentNow();
    return this.moment;
  }

  /** In order, ending with the latest. */
  get moments(): Moment[] {
    const all = new Set([...this.spread.items, ...this.recent, this.latest]);
    return [...all].sort((a, b) => a.index - b.index);
  }

  get history(): Measures[] {
    return [...new Set([...this.rows.items, this.latest.measures])];
  }

  /** Keeps the latest moment for a while, so that a longer run can show it again. */
  keepLatest(): void {
    if (this.recent.push(this.latest) > this.mostRecent) this.recent.shift();
  }

  private record(): void {
    if (this.spread.wants(this.steps)) this.spread.offer(this.steps, this.latest);
    if (this.rows.wants(this.steps)) this.rows.offer(this.steps, this.latest.measures);
  }

  /** Finishes one more step, or sets `breakdown`. */
  *advance(): Generator<Progress, void, void> {
    const step = (this.begun ??= this.step());
    try {
      for (let next = step.next(); !next.done; next = step.next()) yield next.value;
    } catch (error) {
      this.begun = undefined;
      if (error instanceof Breakdown) this.breakdown = error.message;
      else if (error instanceof NotConverged)
        this.breakdown =
          "the linear solver did not converge. Take another mesh step, or less grading.";
      else throw error;
    }
    this.begun = undefined;
  }
}
