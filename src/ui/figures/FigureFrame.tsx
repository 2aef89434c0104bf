import { memo, type ReactNode } from "react";
import type { Figure } from "../../contract/figures.ts";
import { FigureNote } from "./FigureNote.tsx";
import { Legend } from "./Legend.tsx";
import { PlotView } from "./plots/PlotView.tsx";
import { SpaceView } from "./scene/SpaceView.tsx";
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
