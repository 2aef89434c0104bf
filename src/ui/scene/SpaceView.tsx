import { useMemo, useRef, type ReactNode } from "react";
import type { Camera } from "../../models/view.ts";
import type { ColourScale, SpaceFigure } from "../../models/figures.ts";
import { rangeOf } from "../../models/grid-surface.ts";
import { BrushLayer } from "../brush/BrushLayer.tsx";
import { floorEasel } from "../brush/easels.ts";
import { useBrushOn } from "../brush/use-painted.ts";
import { ColourBar } from "../lab/ColourBar.tsx";
import { useSize } from "../lab/use-size.ts";
import { currentExperiment, setForFigure, useView } from "../state/lab.ts";
import { MathText } from "../text/MathText.tsx";
import { usePalette } from "../theme/theme.ts";
import { Canvas, useCanvasFault } from "./Canvas.tsx";
import { boxOf, clipToFloor, homeCamera, lensOf, toWorld, type Box, type Lens } from "./framing.ts";
import { guidesOf, type Label } from "./guides.ts";
import { Pointer } from "./Pointer.tsx";
import { sheetOf, showsContours, type SheetData } from "./Sheet.tsx";
import { SpaceTools } from "./SpaceTools.tsx";
import { backdropStrokes, curveStrokes } from "./strokes.ts";
import { useOrbit } from "./use-orbit.ts";

function AxisLabel({ text, at: [x, y], away, isTitle }: Label): ReactNode {
  const [dx, dy] = away.map((component) => -50 + 50 * Math.max(-1, Math.min(1, 1.5 * component)));
  return (
    <span
      className={isTitle ? "title" : undefined}
      style={{ transform: `translate(${x}px, ${y}px) translate(${dx}%, ${dy}%)` }}
    >
      <MathText text={text} />
    </span>
  );
}

function Picture({
  figure,
  box,
  lens,
  sheet,
}: {
  figure: SpaceFigure;
  box: Box;
  lens: Lens;
  sheet?: SheetData;
}): ReactNode {
  const palette = usePalette();
  const { curves, surface } = figure;
  const worlds = useMemo(() => {
    const whole = curves.map(({ points }) => toWorld(box, points));
    return surface ? whole.map((world) => clipToFloor(box, world)) : whole;
  }, [curves, surface, box]);
  const hasContours = useView("contours") ?? showsContours(surface);
  const hasMesh = useView("mesh") && surface?.isMesh;
  const guides = guidesOf(figure, box, lens);
  const strokes = [
    ...backdropStrokes(figure, box, lens, guides, palette),
    ...curveStrokes(figure, worlds, -box.half[2], lens, palette),
  ];
  return (
    <>
      <Canvas
        sheet={sheet && { ...sheet, hasContours, hasMesh }}
        strokes={strokes}
        lens={lens}
        background={palette.surface}
      />
      <div className="axis-labels" aria-hidden>
        {guides.labels.map((label, i) => (
          <AxisLabel key={i} {...label} />
        ))}
      </div>
    </>
  );
}

/** The stored camera, except that a flat figure is always seen from above. */
function cameraFor(figure: SpaceFigure, stored: Camera | undefined): Camera {
  const home = homeCamera(figure);
  if (!stored) return home;
  return figure.setting === "disc" ? { ...home, zoom: stored.zoom, pan: stored.pan } : stored;
}

/** The figure with its height and its colours fitted to the present time. */
function rescaled(figure: SpaceFigure): SpaceFigure {
  const {
    surface,
    axes: [x, y, z],
  } = figure;
  if (!surface?.heights) return figure;
  const [least, most] = rangeOf([surface.heights]);
  const reach = Math.max(-least, most);
  const colour: ColourScale = {
    ...surface.colour,
    range: surface.colour.signed ? [-reach, reach] : [least, most],
  };
  return {
    ...figure,
    axes: [x, y, { ...z, range: colour.range }],
    surface: { ...surface, colour },
  };
}

export function SpaceView({ figure: given }: { figure: SpaceFigure }): ReactNode {
  const isRescaled = useView("rescale");
  const figure = useMemo(() => (isRescaled ? rescaled(given) : given), [given, isRescaled]);
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const fault = useCanvasFault();
  const stored = useView("cameras")?.[figure.id];
  const isTrueScale = useView("trueScale") ?? false;
  const box = useMemo(() => boxOf(figure.axes, isTrueScale), [figure.axes, isTrueScale]);
  const lensFor = (camera: Camera): Lens =>
    lensOf(figure, box, camera, size ?? { width: 1, height: 1 });
  const onChange = (camera: Camera | undefined): void => setForFigure("cameras", figure.id, camera);
  const { handlers, zoomBy } = useOrbit(element, {
    current: () => cameraFor(figure, currentExperiment().view?.cameras?.[figure.id]),
    onChange,
    lensFor,
    isFlat: figure.setting === "disc",
  });
  const lens = lensFor(cameraFor(figure, stored));
  const isPainting = useBrushOn(figure.id).isOn;
  const mapName = useView("colourMap");
  const { surface } = figure;
  const sheet = useMemo(() => surface && sheetOf(surface, box, mapName), [surface, box, mapName]);
  return (
    <div className="space-view">
      <div
        ref={element}
        className="space"
        tabIndex={isPainting ? -1 : 0}
        role="application"
        aria-label="Figure in space. Arrow keys turn it; plus and minus zoom."
        {...handlers}
      >
        {size && !fault && <Picture figure={figure} box={box} lens={lens} sheet={sheet} />}
        {sheet && !isPainting && (
          <Pointer area={element} figure={figure} sheet={sheet} box={box} lens={lens} />
        )}
        {isPainting && !fault && <BrushLayer easel={floorEasel(figure, box, lens)} />}
        {fault && (
          <p className="placeholder" role="status">
            {fault}
          </p>
        )}
      </div>
      <SpaceTools figure={figure} camera={stored} onCamera={onChange} onZoom={zoomBy} />
      {figure.surface && <ColourBar scale={figure.surface.colour} />}
    </div>
  );
}
