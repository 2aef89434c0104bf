import { useState, type ReactNode } from "react";
import type { Frame, Readout } from "../../contract/figures.ts";
import { plainNumber } from "../../contract/number-text.ts";
import { Cell } from "../kit/Cell.tsx";
import { Help } from "../kit/Help.tsx";
import { READING_MS, useThrottled } from "../kit/pacing.ts";
import { MathText } from "../kit/text/MathText.tsx";
import { useIsOutdated, useResults } from "../runs/results.ts";
import { useStanding } from "../runs/standing.ts";
import { timeLabel } from "../runs/time-label.ts";
import { currentExperiment, useClock, useLab } from "../state/lab.ts";
import { closestFraction } from "../../numerics/fraction.ts";

const EARLIER = "An earlier run";
const NONE: Readout[] = [];
/** The largest denominator that a time can have. */
const MOST_PARTS = 1e6;

/** The frame shown, changing no faster than its numbers can be read. A drag changes it at once. */
export function useReadableFrame(): Frame | undefined {
  const frame = useResults((results) => results.frame);
  const isPlaying = useLab(({ experiment, held }) => experiment?.view?.playing && !held);
  return useThrottled(frame, isPlaying ? READING_MS : 0);
}

/** While a run is under way, a row that it has yet to deliver keeps its place, with no value. */
function useKeptRows(readouts: Readout[]): Readout[] {
  const isBusy = useResults((results) => results.isBusy);
  const opened = useLab((lab) => lab.opened);
  const [kept, setKept] = useState({ opened, rows: NONE });
  const missing = kept.rows
    .filter(
      ({ name }) =>
        isBusy && kept.opened === opened && readouts.every((each) => each.name !== name),
    )
    .map((row) => ({ ...row, theory: undefined, measured: null }));
  const rows = [...readouts, ...missing].slice(0, Math.max(readouts.length, kept.rows.length));
  const names = (list: Readout[]): string => list.map(({ name }) => name).join();
  if (kept.opened !== opened || names(rows) !== names(kept.rows)) setKept({ opened, rows });
  return rows;
}

function hasTheory({ theory, isLimit }: Readout): boolean {
  return theory !== undefined && !isLimit;
}

function Row({ readout, isWide }: { readout: Readout; isWide: boolean }): ReactNode {
  const { label, theory, measured, digits, how, isLimit, standardError } = readout;
  const limit =
    isLimit && theory !== undefined ? ` Theory’s limit is ${plainNumber(theory, digits)}.` : "";
  return (
    <tr>
      <th scope="row" colSpan={isWide && !hasTheory(readout) ? 2 : 1}>
        <MathText text={label} />
        <Help about={label}>
          <MathText text={how + limit} />
        </Help>
      </th>
      {hasTheory(readout) && <Cell value={theory} digits={digits} />}
      {measured === undefined ? <td /> : <Cell value={measured} {...{ digits, standardError }} />}
    </tr>
  );
}

interface GroupProps {
  title: string;
  readouts: Readout[];
  isFinal: boolean;
  isOutdated: boolean;
  isFolded: boolean;
}

function Group({ title, readouts, isFinal, isOutdated, isFolded }: GroupProps): ReactNode {
  const rows = useKeptRows(readouts);
  const isWide = (isFolded ? rows.slice(0, 1) : rows).some(hasTheory);
  if (rows.length === 0) return null;
  return (
    <table data-provisional={!isFinal || undefined} data-outdated={isOutdated || undefined}>
      <thead>
        <tr>
          <th scope="col">{title}</th>
          {isWide && <th scope="col">Theory</th>}
          <th scope="col">Measured</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((readout) => (
          <Row key={readout.name} readout={readout} isWide={isWide} />
        ))}
      </tbody>
    </table>
  );
}

/** The numbers of the whole run, and those of the time shown, each under words that say what they are of. Folded, only the first shows. */
export function KeyNumbers({ isFolded }: { isFolded: boolean }): ReactNode {
  const clock = useClock();
  const ofReport = useResults((results) => results.readouts);
  const ofEstimate = useResults((results) => results.estimate?.readouts ?? NONE);
  const standing = useStanding();
  const isPreview = useResults((results) => results.isPreview);
  const [isOutdated, isFrameOutdated] = [useIsOutdated("report"), useIsOutdated("frames")];
  const { time = 0, readouts: ofFrame = NONE } = useReadableFrame() ?? {};
  const hasTime = clock.kind !== "none";
  const fraction = clock.kind === "fraction" && closestFraction(time, MOST_PARTS);
  const when = fraction
    ? `t/Tf = ${fraction.p}/${fraction.q}`
    : timeLabel(currentExperiment(), time, 4);
  const groups = [
    <Group
      key="run"
      title={
        isOutdated && !isPreview
          ? EARLIER
          : (standing ?? (hasTime ? "The whole run" : "Key numbers"))
      }
      readouts={[...ofReport, ...(hasTime ? NONE : ofFrame), ...ofEstimate]}
      isFinal={standing === undefined}
      isOutdated={isOutdated}
      isFolded={isFolded}
    />,
    <Group
      key="time"
      title={isPreview ? `Preview, ${when}` : isFrameOutdated ? EARLIER : `At ${when}`}
      readouts={hasTime ? ofFrame : NONE}
      isFinal={!isPreview}
      isOutdated={isFrameOutdated}
      isFolded={isFolded}
    />,
  ];
  // The first number should follow a slider, which the estimate of the error does not.
  return ofReport.length > 0 ? groups : groups.toReversed();
}
