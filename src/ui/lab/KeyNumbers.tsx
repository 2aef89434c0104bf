import type { ReactNode } from "react";
import type { Frame } from "../../contract/figures.ts";
import { Help } from "../kit/Help.tsx";
import { useView } from "../state/lab.ts";
import { READING_MS, useThrottled } from "../kit/pacing.ts";
import { useIsOutdated, useResults } from "../runs/results.ts";
import { MathText } from "../kit/text/MathText.tsx";
import { Cell } from "../kit/Cell.tsx";

export function useReadableFrame(): Frame | undefined {
  const frame = useResults((results) => results.frame);
  return useThrottled(frame, useView("playing") ? READING_MS : 0);
}

/** Each key number beside what theory says of it. */
export function KeyNumbers(): ReactNode {
  const ofRun = useResults((results) => results.readouts);
  const isOutdated = useIsOutdated("report");
  const ofEstimate = useResults((results) => results.estimate?.readouts);
  const readouts = [...ofRun, ...(useReadableFrame()?.readouts ?? []), ...(ofEstimate ?? [])];
  return (
    <table className="numbers" data-outdated={isOutdated || undefined} aria-label="Key numbers">
      <thead>
        <tr>
          <th scope="col">Key numbers</th>
          <th scope="col">Theory</th>
          <th scope="col">Measured</th>
        </tr>
      </thead>
      <tbody>
        {readouts.map(({ label, theory, measured, digits, how }) => (
          <tr key={label}>
            <th scope="row">
              <MathText text={label} />
              <Help about={label}>
                <MathText text={how} />
              </Help>
            </th>
            <Cell value={theory} digits={digits} />
            <Cell value={measured} digits={digits} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}
