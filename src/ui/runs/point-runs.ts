import { viewsOf } from "../../contract/model.ts";
import type { Experiment } from "../../experiment/experiment.ts";
import { planOf } from "../../experiment/study/plan.ts";
import type { Outcome, PointRequest } from "../../experiment/study/point.ts";
import { requestOf } from "../../experiment/study/result.ts";
import { modelOf } from "../../models/registry.ts";
import { hasPictures } from "../state/study.ts";
import { solveInPool } from "./solve-in-pool.ts";
import { useStudy } from "./study-results.ts";

/** The runs of a sweep or a convergence study. Those that stay in it are not done again. */
export class PointRuns {
  private keys: string[] = [];
  private requests: (PointRequest | undefined)[] = [];
  private readonly known = new Map<string, Outcome>();
  private cancel?: () => void;

  /** Makes these the runs, without starting any. Returns whether they are others than before. */
  plan(experiment: Experiment | undefined): boolean {
    const plan = experiment ? planOf(experiment) : [];
    const requests = plan.map(({ experiment: point }) => {
      if (!experiment || !point) return undefined;
      const [{ id }] = viewsOf(modelOf(point), point.params, point.probes);
      const picture = hasPictures(experiment.study) ? id : undefined;
      return { ...requestOf(experiment, point), probes: [], picture };
    });
    const keys = plan.map(({ changes, failure }, i) =>
      JSON.stringify([changes, failure, requests[i]]),
    );
    if (keys.join() === this.keys.join()) return false;
    this.stop();
    [this.keys, this.requests] = [keys, requests];
    for (const key of this.known.keys()) if (!keys.includes(key)) this.known.delete(key);
    plan.forEach(({ failure }, i) => failure !== undefined && this.known.set(keys[i], { failure }));
    useStudy.setState({ plan, outcomes: keys.map((key) => this.known.get(key)) });
    return true;
  }

  /** The indices of the runs that have no outcome yet. */
  get missing(): number[] {
    return this.keys.flatMap((key, i) => (this.known.has(key) ? [] : i));
  }

  start(): void {
    const { missing, keys } = this;
    if (this.cancel || missing.length === 0) return;
    useStudy.setState({ isBusy: true });
    const requests = missing.map((i) => this.requests[i] as PointRequest);
    this.cancel = solveInPool(requests, {
      onProgress: (k, fraction) =>
        useStudy.setState(({ progress }) => ({
          progress: { ...progress, [missing[k]]: fraction },
        })),
      onOutcome: (k, outcome) => {
        this.known.set(keys[missing[k]], outcome);
        useStudy.setState({ outcomes: keys.map((key) => this.known.get(key)) });
        if (this.missing.length === 0) this.stop();
      },
    });
  }

  stop(): void {
    if (!this.cancel) return;
    this.cancel();
    this.cancel = undefined;
    useStudy.setState({ isBusy: false, progress: {} });
  }
}
