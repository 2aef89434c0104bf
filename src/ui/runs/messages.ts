/** How orders and their messages change a run's results. */
import type { Figure } from "../../contract/figures.ts";
import type { Message } from "../../experiment/job.ts";
import { withFrame } from "./frames.ts";
import type { Order } from "./order.ts";
import { isOutdated, type Results } from "./results.ts";

export function withOrder(results: Results, order: Order): Results {
  const sources = Object.entries(results.sources).map(([part, run]) => [
    part,
    run === order.prolongs ? order.run : run,
  ]);
  const isSame = order.run === results.order?.run;
  return {
    ...results,
    order,
    sources: Object.fromEntries(sources),
    estimate: isSame ? results.estimate : undefined,
    solvedParams: isSame ? results.solvedParams : undefined,
    deliveredUntil: undefined,
    progress: undefined,
    failure: undefined,
  };
}

function withFigures(results: Results, figures: Figure[], run: string): Results {
  return {
    ...results,
    figures: {
      ...results.figures,
      ...Object.fromEntries(figures.map((figure) => [figure.id, figure])),
    },
    sources: { ...results.sources, ...Object.fromEntries(figures.map(({ id }) => [id, run])) },
  };
}

/** Drops the figures left from an earlier run: the finished run did not produce them. */
function withoutOutdatedFigures(results: Results): Results {
  const kept = Object.entries(results.figures).filter(([id]) => !isOutdated(results, id));
  return { ...results, figures: Object.fromEntries(kept) };
}

/** `frameBytes` is the budget of the frames, if it is not the usual one. */
export function withMessage(
  results: Results,
  message: Message,
  order: Order,
  frameBytes?: number,
): Results {
  const { job, run, isMoving } = order;
  const { sources } = results;
  switch (message.kind) {
    case "progress":
      return job.kind === "frame" && job.time === undefined
        ? results
        : { ...results, progress: message };
    case "frame": {
      if (job.kind === "frame" && job.time === undefined)
        return { ...results, frame: message, frameParams: job.params };
      // A frame at a typed time is dropped if the stored frames belong to another run.
      if (job.kind === "frame" && sources.frames !== run) return results;
      if (job.kind === "frame")
        return { ...results, frames: withFrame(results.frames, message, frameBytes) };
      // A longer run that had to start again replaces the shorter one's frames as it passes them.
      const { deliveredUntil = Infinity } = results;
      const kept = (sources.frames === run ? results.frames : []).filter(
        ({ time }) => time <= deliveredUntil || time >= message.time,
      );
      return {
        ...results,
        frames: withFrame(kept, message, frameBytes),
        deliveredUntil: message.time,
        sources: { ...sources, frames: run },
      };
    }
    case "report": {
      const { figures, readouts, warnings } = message;
      const isPartial = message.isPartial ?? false;
      const reported = {
        ...results,
        readouts,
        warnings,
        isPartial,
        sources: { ...sources, report: run },
      };
      return { ...withFigures(reported, figures, run), isPreview: job.preview };
    }
    case "solved":
      return { ...results, resolved: message.resolved, solvedParams: job.params };
    case "estimate":
      return { ...withFigures(results, message.estimate.figures, run), estimate: message.estimate };
    case "detail": {
      const { figure } = message;
      const detail = { figure, of: results.figures[figure.id] };
      return { ...results, details: { ...results.details, [figure.id]: detail } };
    }
    case "point":
      return { ...results, point: message.point };
    case "fit":
      return { ...results, fit: message, sources: { ...sources, fit: run } };
    case "data":
      return results;
    case "failed":
      return { ...results, failure: message, progress: undefined, finished: run };
    case "done": {
      if (job.kind === "frame" || job.kind === "detail")
        return results.progress ? { ...results, progress: undefined } : results;
      const done = { ...results, progress: undefined, finished: run };
      return job.preview || isMoving || sources.report !== run
        ? done
        : withoutOutdatedFigures(done);
    }
  }
}
