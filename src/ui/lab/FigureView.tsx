import { memo, type ReactNode } from "react";
import type { Figure } from "../../models/figures.ts";
import { PlotView } from "../plots/PlotView.tsx";
import { SpaceView } from "../scene/SpaceView.tsx";
import { useIsOutdated, useResults } from "../state/results.ts";
import { useStudy } from "../state/study.ts";
import { RunBadge } from "../study/CompareBar.tsx";
import { Differences } from "../study/Differences.tsx";
import { usePanels } from "../study/panels.ts";
import { FigureNote } from "./FigureNote.tsx";
import { Legend } from "./Legend.tsx";
import { TilesView } from "./TilesView.tsx";

interface DrawingProps {
  figure: Figure;
  isOnStage: boolean;
  /** Whether it is one of several panels. */
  isShared?: boolean;
}

/** Memoised, since a figure that has only become outdated must not be drawn again. */
const Drawing = memo(function Drawing({
  figure,
  isOnStage,
  isShared = false,
}: DrawingProps): ReactNode {
  switch (figure.kind) {
    case "space":
      return <SpaceView figure={figure} isShared={isShared} />;
    case "tiles":
      return <TilesView figure={figure} />;
    case "lines":
    case "map":
      return <PlotView key={figure.id} figure={figure} isOnStage={isOnStage} />;
  }
});

/** A figure of whatever kind, with its legend and its note. */
export function FigureFrame({
  isOutdated,
  remark,
  ...drawing
}: DrawingProps & { isOutdated?: boolean; remark?: string }): ReactNode {
  const { figure } = drawing;
  const isSquare = figure.kind === "lines" && figure.equalScales;
  const note = [figure.note, remark].filter(Boolean).join(" ");
  return (
    <figure
      className="figure"
      data-figure={figure.id}
      data-square={isSquare || undefined}
      data-outdated={isOutdated || undefined}
    >
      <Drawing {...drawing} />
      <figcaption>
        <Legend figure={figure} />
        <FigureNote key={figure.id} text={note} />
        <p className="visually-hidden">{figure.summary}</p>
      </figcaption>
    </figure>
  );
}

function Placeholder({ run }: { run?: number }): ReactNode {
  const own = useResults(({ isBusy, failure }) => (failure ? "failed" : isBusy));
  const state = useStudy(({ pinned, isBusy }) => {
    const results = run === undefined ? undefined : pinned[run];
    return results ? (results.failure ? "failed" : isBusy) : own;
  });
  return (
    <p className="figure placeholder">
      {state === "failed"
        ? "There is no result until the error is mended."
        : state
          ? "Computing…"
          : "This run has no such figure."}
    </p>
  );
}

/** The figure with this id. In a comparison, that of every run: overlaid, or side by side. */
export function FigureView({
  id,
  isOnStage = false,
}: {
  id: string;
  isOnStage?: boolean;
}): ReactNode {
  const all = usePanels(id, isOnStage);
  const count = useStudy(({ pinned }) => pinned.length + 1);
  const isOutdated = useIsOutdated((results) => results.outdated.includes(id));
  // Beside the stage there is room for one.
  const panels = isOnStage ? all : all.slice(-1);
  if (panels.length === 1) {
    const [{ figure, remark, name }] = panels;
    if (!figure) return <Placeholder />;
    return (
      <FigureFrame
        figure={figure}
        isOnStage={isOnStage}
        isOutdated={isOutdated}
        remark={name ? `Run ${name}.` : remark}
      />
    );
  }
  return (
    <div className="panels" data-stacked={panels[0].figure?.kind === "lines" || undefined}>
      {panels.map(({ figure, run, name, remark }, i) => (
        <section key={i} data-pinned={(run ?? count) < count - 1 || undefined}>
          <h2>
            {run === undefined ? name : <RunBadge run={run} count={count} />}
            {run !== undefined && <Differences run={run} />}
            <span className="muted">{remark}</span>
          </h2>
          {figure ? (
            <FigureFrame
              figure={figure}
              isOnStage
              isShared
              isOutdated={isOutdated && (run ?? count) >= count - 1}
            />
          ) : (
            <Placeholder run={run} />
          )}
        </section>
      ))}
    </div>
  );
}
