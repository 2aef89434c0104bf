import { useState } from "react";
import type { Cost } from "../../../contract/model.ts";
import type { Experiment } from "../../../experiment/experiment.ts";
import { restore } from "../../../experiment/restore.ts";
import type { RunData } from "../../../experiment/result.ts";
import { useResults, warningsIn, type Results } from "../../runs/results.ts";
import { useStudy } from "../../runs/study-results.ts";
import { useExperiment } from "../../state/lab.ts";
import type { TrustState } from "./ask-worker.ts";
import { computeData, costOfData } from "./compute-data.ts";

/** Which numbers are wanted: of which run of a comparison, and at what time if not at the end. */
export interface Wanted {
  run: number;
  time?: number;
}

interface Data {
  experimentOf(run: number): Experiment;
  /** What the lab shows of that run. */
  resultsOf(run: number): Results;
  costOf(wanted: Wanted): Cost;
  /** Undefined until it has been computed. */
  dataOf(wanted: Wanted): RunData | undefined;
  compute(wanted: Wanted, watch: TrustState): Promise<undefined>;
}

/** The numbers of the open experiment and of the runs that it is compared with. Each is computed once. */
export function useData(): Data {
  const [whole, live, pinned] = [
    useExperiment((all) => all),
    useResults(),
    useStudy((study) => study.pinned),
  ];
  const [computed, setComputed] = useState<Record<string, RunData>>({});

  function experimentOf(run: number): Experiment {
    const { study, ...rest } = whole;
    const params = study?.kind === "compare" ? study.runs[run] : undefined;
    return restore(params ? { ...rest, params } : { ...rest, study });
  }
  const keyOf = ({ run, time }: Wanted): string => JSON.stringify([whole.params, run, time]);
  const resultsOf = (run: number): Results => pinned[run] ?? live;

  async function compute(wanted: Wanted, watch: TrustState): Promise<undefined> {
    const { result, field } = await computeData(experimentOf(wanted.run), watch, wanted.time);
    // A state is a frame of the lab's run, so what is known of that run holds for it.
    const shown = resultsOf(wanted.run);
    const known = wanted.time !== undefined && {
      resolved: shown.resolved,
      warnings: [...new Set([...result.warnings, ...warningsIn(shown)])],
    };
    setComputed((all) => ({ ...all, [keyOf(wanted)]: { result: { ...result, ...known }, field } }));
  }

  return {
    experimentOf,
    resultsOf,
    costOf: ({ run, time }) => costOfData(experimentOf(run), time),
    dataOf: (wanted) => computed[keyOf(wanted)],
    compute,
  };
}
