import type { ReactNode } from "react";
import { Cell } from "../../kit/Cell.tsx";
import { READING_MS, useThrottled } from "../../kit/pacing.ts";
import { MathText } from "../../kit/text/MathText.tsx";
import { readoutsIn, useResults } from "../../runs/results.ts";
import { useStudy } from "../../runs/study-results.ts";
import { useView } from "../../state/lab.ts";
import { RunBadge } from "./CompareBar.tsx";

/** The key numbers of each compared run. */
export function ComparedNumbers(): ReactNode {
  const pace = useView("playing") ? READING_MS : 0;
  const pinned = useThrottled(
    useStudy((study) => study.pinned),
    pace,
  );
  const runs = [...pinned, useThrottled(useResults(), pace)].map(readoutsIn);
  const labels = [
    ...new Set(runs.toReversed().flatMap((readouts) => readouts.map(({ label }) => label))),
  ];
  return (
    <table className="numbers compared" aria-label="Key numbers">
      <thead>
        <tr>
          <th scope="col">Key numbers</th>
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
              } = readouts.find((each) => each.label === label) ?? {};
              return (
                <Cell
                  key={run}
                  value={measured === undefined ? theory : measured}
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
