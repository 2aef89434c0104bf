import type { ReactNode } from "react";
import { Cell } from "../../kit/Cell.tsx";
import { READING_MS, useThrottled } from "../../kit/pacing.ts";
import { MathText } from "../../kit/text/MathText.tsx";
import { readoutsIn, useResults } from "../../runs/results.ts";
import { useStudy } from "../../runs/study-results.ts";
import { useView, useExperiment } from "../../state/lab.ts";
import { RunBadge } from "./CompareBar.tsx";
import { standingOf } from "../../runs/standing.ts";
import { runName } from "../../../experiment/study/study.ts";

/** The key numbers of each compared run. */
export function ComparedNumbers(): ReactNode {
  const pace = useView("playing") ? READING_MS : 0;
  const pinned = useThrottled(
    useStudy((study) => study.pinned),
    pace,
  );
  const experiment = useExperiment((whole) => whole);
  const all = [...pinned, useThrottled(useResults(), pace)];
  const runs = all.map(readoutsIn);
  const unfinished = all.flatMap((results, run) => {
    const standing = standingOf(experiment, results);
    return standing ? `${runName(run)}: ${standing.toLowerCase()}` : [];
  });
  const labels = [
    ...new Set(runs.toReversed().flatMap((readouts) => readouts.map(({ label }) => label))),
  ];
  return (
    <table className="compared">
      <thead>
        <tr>
          <th scope="col">{unfinished.join("; ") || "Key numbers"}</th>
          {runs.map((_, run) => (
            <th key={run} scope="col">
              <RunBadge run={run} count={runs.length} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {labels.map((label) => (
          <tr key={label}>
            <th scope="row">
              <MathText text={label} />
            </th>
            {runs.map((readouts, run) => {
              const {
                measured,
                theory,
                digits = 7,
                standardError,
              } = readouts.find((each) => each.label === label) ?? {};
              return (
                <Cell
                  key={run}
                  value={measured === undefined ? theory : measured}
                  standardError={standardError}
                  digits={Math.min(digits, 8 - runs.length)}
                />
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
