import { useMemo, useRef, type CSSProperties, type ReactNode } from "react";
import type { MapFigure, PlotWindow } from "../../../contract/figures.ts";
import { COLOUR_MAPS } from "../../../contract/view.ts";
import { BrushLayer } from "../brush/BrushLayer.tsx";
import { profileTarget } from "../brush/paint-targets.ts";
import { useBrushOn } from "../brush/use-painted.ts";
import { shareOf } from "../axis-scale.ts";
import { ColourBar, ColourMenu } from "../ColourBar.tsx";
import { useSize } from "../../kit/use-size.ts";
import { ZoomButtons } from "../ZoomButtons.tsx";
import { useScale } from "../../state/presenting.ts";
import { setForFigure, useView } from "../../state/lab.ts";
import { useThrottled } from "../../kit/pacing.ts";
import { useResults } from "../../runs/results.ts";
import { MathText } from "../../kit/text/MathText.tsx";
import { usePalette } from "../../kit/theme/theme.ts";
import { margins, type PlotFigure } from "./plot-spec.ts";
import { placeMark, storable, zoomed } from "./plot-window.ts";
import { SpanHandles } from "./SpanHandles.tsx";
import { usePlotly } from "./use-plotly.ts";

/** Plotly takes about 15 ms to redraw a plot, which every frame cannot afford. */
const REDRAW_MS = 80;

/** The present moment. It is the page's own element, so that it moves without a redraw. */
function TimeMark({ figure, drawn }: { figure: PlotFigure; drawn: PlotWindow }): ReactNode {
  const mark = placeMark(
    figure,
    useResults((results) => results.frame?.marks[figure.id]),
  );
  const [x, y] = (["x", "y"] as const).map((name) =>
    mark[name] === undefined ? undefined : shareOf(figure[name], drawn[name], mark[name]),
  );
  const isInView = [x, y].every((share = 0) => share >= -1e-9 && share <= 1 + 1e-9);
  if (!isInView || (x === undefined && y === undefined)) return null;
  const shape = x === undefined ? "level" : y === undefined ? "upright" : "point";
  return <i className={`time-mark ${shape}`} style={{ "--x": x, "--y": y } as CSSProperties} />;
}

function CaveatMark({ figure, drawn }: { figure: PlotFigure; drawn: PlotWindow }): ReactNode {
  if (!figure.caveat) return null;
  const { from, label } = figure.caveat;
  const share = shareOf(figure.x, drawn.x, from);
  if (!(share <= 1)) return null;
  return (
    <div className="caveat" style={{ left: `${100 * Math.max(0, share)}%` }}>
      {label && (
        <span className="plot-label">
          <MathText text={label} /> →
        </span>
      )}
    </div>
  );
}

interface Props {
  figure: PlotFigure;
  isOnStage: boolean;
}

/** In a pair, the upper plot has the tools and the lower the title of the axis that they share. */
function Plot({
  figure: latest,
  isOnStage,
  place,
}: Props & { place?: "upper" | "lower" }): ReactNode {
  const figure = useThrottled(latest, REDRAW_MS);
  const { id } = figure;
  const area = useRef<HTMLDivElement>(null);
  const target = useRef<HTMLDivElement>(null);
  const size = useSize(area);
  const scale = useScale();
  const palette = usePalette();
  const chosen = COLOUR_MAPS.indexOf(useView("colourMap") ?? COLOUR_MAPS[0]);
  const colourMap = COLOUR_MAPS[(chosen + (place === "lower" ? 1 : 0)) % COLOUR_MAPS.length];
  const inView = useView("windows")?.[id];
  const style = useMemo(
    () => size && { palette, colourMap, isLarge: isOnStage, scale, size, inView },
    [palette, colourMap, isOnStage, scale, size, inView],
  );
  const zoomTo = (next: PlotWindow | undefined): void =>
    setForFigure("windows", id, next && (storable(next) ?? (inView && { ...inView })));
  const { drawn, fault } = usePlotly(target, figure, style, zoomTo);
  const isPainting = useBrushOn(id) && isOnStage;
  const { l, r, t, b } = margins(figure, isOnStage, scale);

  function zoomBy(factor: number): void {
    const mark = placeMark(figure, useResults.getState().frame?.marks[id]);
    if (drawn) zoomTo(zoomed(figure, drawn, factor, mark));
  }

  return (
    <div className="plot" style={{ "--left": `${l}px` } as CSSProperties}>
      <p className="axis-title upright">
        <span>
          <MathText text={figure.y.title} />
        </span>
      </p>
      <div ref={area} className="plot-area">
        <div ref={target} aria-hidden />
        <div className="plot-marks" style={{ inset: `${t}px ${r}px ${b}px ${l}px` }}>
          {drawn && <CaveatMark figure={figure} drawn={drawn} />}
          {figure.kind === "map" && figure.title && (
            <strong className="plot-label">
              <MathText text={figure.title} />
            </strong>
          )}
          {drawn && <TimeMark figure={latest} drawn={drawn} />}
          {drawn && latest.kind === "lines" && latest.span && (
            <SpanHandles span={latest.span} axis={latest.x} inView={drawn.x} />
          )}
          {drawn && isPainting && latest.kind === "lines" && (
            <BrushLayer target={profileTarget(latest, drawn)} />
          )}
        </div>
        {fault && (
          <div className="notice danger">
            <p role="alert">This plot cannot be drawn. {fault}</p>
            <button className="button" onClick={() => location.reload()}>
              Reload
            </button>
          </div>
        )}
      </div>
      {figure.kind === "map" && <ColourBar scale={figure.colour} map={colourMap} />}
      {place !== "upper" && (
        <p className="axis-title level">
          <MathText text={figure.x.title} />
        </p>
      )}
      {place !== "lower" && (
        <ZoomButtons onZoom={zoomBy} onReset={inView && (() => zoomTo(undefined))}>
          {figure.kind === "map" && <ColourMenu scale={figure.colour} />}
        </ZoomButtons>
      )}
    </div>
  );
}

export function PlotView({ figure, isOnStage }: Props): ReactNode {
  const lower = useMemo(
    (): MapFigure | undefined =>
      figure.kind === "map" && figure.below ? { ...figure, ...figure.below } : undefined,
    [figure],
  );
  if (!lower) return <Plot figure={figure} isOnStage={isOnStage} />;
  return (
    <div className="plot-pair">
      <Plot figure={figure} isOnStage={isOnStage} place="upper" />
      <Plot figure={lower} isOnStage={isOnStage} place="lower" />
    </div>
  );
}
