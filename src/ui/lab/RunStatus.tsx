import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { timeInWords } from "../runs/consent.ts";
import { useKeepGoingEnd } from "../runs/frames-player.ts";
import { runs } from "../runs/page-runs.ts";
import { timeReached, useResults } from "../runs/results.ts";
import { timeLabel } from "../runs/time-label.ts";
import { currentExperiment, endProlonging, useExperiment, useModel, useLab } from "../state/lab.ts";
import { earlyEndOf } from "../runs/standing.ts";

const UNCHECKED = "Its error was not checked.";

/** Says that the run was stopped or carried further, and offers what is missing. */
function UnfinishedNotice(): ReactNode {
  const { errors = [] } = useModel().studies;
  const { isStopped, secondsLeft, reached, isUnchecked } = useResults(
    useShallow((results) => ({
      isStopped: results.isStopped,
      secondsLeft: results.secondsLeft,
      reached: timeReached(results),
      isUnchecked:
        results.isUnchecked &&
        !results.estimate &&
        !results.readouts.some(
          ({ name, standardError }) => errors.includes(name) || standardError !== undefined,
        ),
    })),
  );
  if (!isStopped) {
    return (
      isUnchecked && (
        <div className="notice">
          <p role="status">With Keep going, this run’s error was not checked.</p>
          <button className="button" onClick={endProlonging}>
            Check it
          </button>
        </div>
      )
    );
  }
  const where = reached === undefined ? "" : ` at ${timeLabel(currentExperiment(), reached)}`;
  return (
    <div className={secondsLeft ? "notice warning" : "notice"}>
      <p role="status">
        {secondsLeft
          ? `Paused${where}: the rest takes about ${timeInWords(secondsLeft)}.`
          : `Stopped${where}.`}{" "}
        {reached === undefined
          ? "Whatever is faded is from an earlier or a coarser run."
          : isUnchecked && UNCHECKED}
      </p>
      <button className={secondsLeft ? "button primary" : "button"} onClick={() => runs.goOn()}>
        Continue
      </button>
    </div>
  );
}

function EarlyEnd(): ReactNode {
  const end = useResults((results) => {
    const { experiment } = useLab.getState();
    return experiment && earlyEndOf(experiment, results);
  });
  if (end === undefined) return null;
  return (
    <p className="notice danger" role="status">
      The run ended early, at {timeLabel(currentExperiment(), end, 3)}. The warning says why.
    </p>
  );
}

function KeepGoingEnd(): ReactNode {
  const { params, reason } = useKeepGoingEnd();
  const isCurrent = useExperiment((experiment) => experiment.params === params);
  return (
    isCurrent && (
      <p className="notice" role="status">
        It cannot keep going. {reason}
      </p>
    )
  );
}

/** Notices that last until the user acts. */
export function RunStatus(): ReactNode {
  return (
    <>
      <UnfinishedNotice />
      <EarlyEnd />
      <KeepGoingEnd />
    </>
  );
}
