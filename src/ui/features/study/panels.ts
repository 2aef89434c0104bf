/** What stands in a figure's place: the figure itself, or in a comparison those of all the runs. */
import { useMemo } from "react";
import type { Figure, Ink } from "../../../contract/figures.ts";
import { plainNumber } from "../../../contract/number-text.ts";
import { runName } from "../../../experiment/study/study.ts";
import { usePainted } from "../../figures/brush/use-painted.ts";
import { inRelief, showsRelief } from "../../figures/scene/relief.ts";
import { asViewed, type SpaceChoices } from "../../figures/scene/as-viewed.ts";
import { figureIn, useFigure, useResults, type Results } from "../../runs/results.ts";
import { useStudy } from "../../runs/study-results.ts";
import { useView, useExperiment } from "../../state/lab.ts";
import { useComparison } from "../../state/study.ts";
import { differenceOf } from "./difference.ts";
import { overlaid, runInk, withOneScale } from "./together.ts";
import { type Experiment } from "../../../experiment/experiment.ts";
import { type Params } from "../../../contract/parameters.ts";
import { useExpressions } from "../../figures/expression/use-expressions.ts";

const LOADING = "This is the field itself, until the expression is ready.";
const UNLOADED = "This is the field itself: the script for expressions could not be loaded.";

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
  space?: SpaceChoices;
  isInRelief?: boolean;
  /** The index of the pinned run to subtract. */
  difference?: number;
  /** That of the live run. */
  time?: number;
  /** Turns the figure of the run with this index into what is shown of it. The live run is the last. */
  shown?(figure: Figure, run: number): Figure;
}

function remarkOf({ frame }: Results, time: number | undefined): string | undefined {
  if (!frame || time === undefined || Math.abs(frame.time - time) <= 1e-9 * time) return undefined;
  return `at its nearest time, ${plainNumber(frame.time, 4)}`;
}

export function panelsOf(
  id: string,
  live: Figure | undefined,
  pinned: readonly Results[],
  { space = {}, isInRelief, difference, time, shown = (figure) => figure }: Settings,
): Panel[] {
  const all = [...pinned.map((results) => figureIn(results, id)), live].map(
    (figure, run) => figure && shown(figure, run),
  );
  const own = all.at(-1);
  const figures = all.map((figure) =>
    figure?.kind === "space"
      ? asViewed(figure, space)
      : isInRelief && figure
        ? inRelief(figure)
        : figure,
  );
  if (pinned.length === 0 || !own) return [{ figure: figures.at(-1) }];
  const remarks = pinned.map((results) => remarkOf(results, time));
  const late = pinned.flatMap((results, run) =>
    remarks[run] &&
    (results.frame?.overlays?.[id] ?? results.frame?.figures.find((each) => each.id === id))
      ? `${runName(run)} is ${remarks[run]}.`
      : [],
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
  const other = difference === undefined ? undefined : all[difference];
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

/** The expression that the stage shows. The brush paints the field itself, so it puts that aside. */
export function expressionOf({ view }: Experiment): string | undefined {
  return (!view?.brush && view?.expression?.trim()) || undefined;
}

/** The parameters of each compared run, and last the live run's. */
export function paramsOfRuns({ study, params }: Pick<Experiment, "study" | "params">): Params[] {
  return [...(study?.kind === "compare" ? study.runs : []), params];
}

export function usePanels(id: string, isOnStage: boolean): Panel[] {
  const own = usePainted(id, useFigure(id));
  const pinned = useStudy((study) => study.pinned);
  const [rescale, follow, tint] = [useView("rescale"), useView("follow"), useView("tint")];
  const isInRelief = useExperiment(({ view }) => isOnStage && showsRelief(view));
  const study = useComparison();
  const wanted = study?.difference;
  const difference =
    isOnStage && wanted !== undefined && wanted < pinned.length ? wanted : undefined;
  const text = useExperiment((experiment) => (isOnStage ? expressionOf(experiment) : undefined));
  const params = useExperiment((experiment) => (text ? experiment.params : undefined));
  const time = useResults(({ frame }) => (pinned.length > 0 || text ? frame?.time : undefined));
  const { expressions, hasFailed } = useExpressions(text !== undefined);
  return useMemo(() => {
    function shown(figure: Figure, run: number): Figure {
      if (!text || !params) return figure;
      if (!expressions) return { ...figure, note: hasFailed ? UNLOADED : LOADING };
      const ofRun = paramsOfRuns({ study, params })[run] ?? params;
      return expressions.express(text, figure, ofRun, pinned[run]?.frame?.time ?? time);
    }
    return panelsOf(id, own, pinned, {
      space: { rescale, follow, tint },
      isInRelief,
      difference,
      time,
      shown,
    });
  }, [
    id,
    own,
    pinned,
    rescale,
    follow,
    tint,
    isInRelief,
    difference,
    time,
    text,
    params,
    study,
    expressions,
    hasFailed,
  ]);
}
