import { memo, type ReactNode } from "react";
import type { Figure } from "../../models/figures.ts";
import { usePainted } from "../brush/use-painted.ts";
import { PlotView } from "../plots/PlotView.tsx";
import { SpaceView } from "../scene/SpaceView.tsx";
import { useFigure, useIsOutdated, useResults } from "../state/results.ts";
import { MathText } from "../text/MathText.tsx";
import { Legend } from "./Legend.tsx";
import { TilesView } from "./TilesView.tsx";

/** Memoised, since a figure that has only become outdated must not be drawn again. */
const Drawing = memo(function Drawing({
  figure,
  isOnStage,
}: {
  figure: Figure;
  isOnStage: boolean;
}): ReactNode {
  switch (figure.kind) {
    case "space":
      return <SpaceView figure={figure} />;
    case "tiles":
      return <TilesView figure={figure} />;
    case "lines":
    case "map":
      return <PlotView key={figure.id} figure={figure} isOnStage={isOnStage} />;
  }
});

/** The figure with this id, of whatever kind, with its legend and its note. */
export function FigureView({
  id,
  isOnStage = false,
}: {
  id: string;
  isOnStage?: boolean;
}): ReactNode {
  const figure = usePainted(id, useFigure(id));
  const isOutdated = useIsOutdated((results) => results.outdated.includes(id));
  const placeholder = useResults(({ isBusy, failure }) =>
    failure
      ? "There is no result until the error is mended."
      : isBusy
        ? "Computing…"
        : "This run has no such figure.",
  );
  if (!figure) {
    return <p className="figure placeholder">{placeholder}</p>;
  }
  const isSquare = figure.kind === "lines" && figure.equalScales;
  return (
    <figure
      className="figure"
      data-figure={id}
      data-square={isSquare || undefined}
      data-outdated={isOutdated || undefined}
    >
      <Drawing figure={figure} isOnStage={isOnStage} />
      <figcaption>
        <Legend figure={figure} />
        {figure.note && (
          <p className="muted">
            <MathText text={figure.note} />
          </p>
        )}
        <p className="visually-hidden">{figure.summary}</p>
      </figcaption>
    </figure>
  );
}
