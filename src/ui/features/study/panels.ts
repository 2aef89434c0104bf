/** What stands in a figure's place: the figure itself, or in a comparison those of all the runs. */
import { useMemo } from "react";
import type { Figure, Ink } from "../../../contract/figures.ts";
import { plainNumber } from "../../../contract/number-text.ts";
import { runName } from "../../../experiment/study/study.ts";
import { usePainted } from "../../figures/brush/use-painted.ts";
import { rescaled } from "../../figures/scene/rescale.ts";
import { figureIn, useFigure, useResults, type Results } from "../../runs/results.ts";
import { useStudy } from "../../runs/study-results.ts";
import { useView } from "../../state/lab.ts";
import { useComparison } from "../../state/study.ts";
import { differenceOf } from "./difference.ts";
import { overlaid, runInk, withOneScale } from "./together.ts";

export interface Panel {
  /** Undefined while its run has not delivered it. */
  figure?: Figure;
  /** In a comparison: its name, and the index and colour of its run if it shows just one. */
  name?: string;
  run?: number;
  ink?: Ink;
  /** Says so if its time is not the clock's. */
  remark?: string;
}

interface Settings {
  isRescaled?: boolean;
  /** The index of the pinned run to subtract. */
  difference?: number;
  /** That of the live run. */
  time?: number;
}

function remarkOf({ frame }: Results, time: number | undefined): string | undefined {
  if (!frame || time === undefined || Math.abs(frame.time - time) <= 1e-9 * time) return undefined;
  return `at its nearest time, ${plainNumber(frame.time, 4)}`;
}

export function panelsOf(
  id: string,
  own: Figure | undefined,
  pinned: readonly Results[],
  { isRescaled, difference, time }: Settings,
): Panel[] {
  const figures = [...pinned.map((results) => figureIn(results, id)), own].map((figure) =>
    isRescaled && figure?.kind === "space" ? rescaled(figure) : figure,
  );
  if (pinned.length === 0 || !own) return [{ figure: figures.at(-1) }];
  const remarks = pinned.map((results) => remarkOf(results, time));
  const late = pinned.flatMap((results, run) =>
    remarks[run] && results.frame?.overlays?.[id] ? `${runName(run)} is ${remarks[run]}.` : [],
  );
  const panels: Panel[] =
    own.kind === "lines"
      ? [{ figure: overlaid(figures, own), remark: late.join(" ") || undefined }]
      : withOneScale(figures).map((figure, run) => ({
          figure,
          run,
          name: runName(run),
          ink: runInk(run, figures.length),
          remark: remarks[run],
        }));
  const other = difference === undefined ? undefined : figureIn(pinned[difference], id);
  if (difference === undefined || !other) return panels;
  const name = `${runName(pinned.length)} − ${runName(difference)}`;
  const figure = differenceOf(own, other, name);
  if (!figure) return panels;
  const kept = panels.filter(
    ({ run }) => run === undefined || run === difference || run === pinned.length,
  );
  return [
    ...kept,
    {
      figure,
      name,
      remark: remarks[difference] && `${runName(difference)} is ${remarks[difference]}`,
    },
  ];
}

export function usePanels(id: string, isOnStage: boolean): Panel[] {
  const own = usePainted(id, useFigure(id));
  const pinned = useStudy((study) => study.pinned);
  const isRescaled = useView("rescale");
  const wanted = useComparison()?.difference;
  const difference =
    isOnStage && wanted !== undefined && wanted < pinned.length ? wanted : undefined;
  const time = useResults(({ frame }) => (pinned.length > 0 ? frame?.time : undefined));
  return useMemo(
    () => panelsOf(id, own, pinned, { isRescaled, difference, time }),
    [id, own, pinned, isRescaled, difference, time],
  );
}
