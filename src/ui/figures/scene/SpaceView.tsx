import { useEffect, useMemo, useRef, type ReactNode } from "react";
import type { Camera } from "../../../contract/view.ts";
import { colourScaleOf, type SpaceFigure } from "../../../contract/figures.ts";
import { BrushLayer } from "../brush/BrushLayer.tsx";
import { floorTarget } from "../brush/paint-targets.ts";
import { useBrushOn } from "../brush/use-painted.ts";
import { ColourBar } from "../ColourBar.tsx";
import { useSize } from "../../kit/use-size.ts";
import { useScale } from "../../state/presenting.ts";
import { currentExperiment, setForFigure, useView } from "../../state/lab.ts";
import { MathText } from "../../kit/text/MathText.tsx";
import { usePalette } from "../../kit/theme/theme.ts";
import { Canvas } from "./Canvas.tsx";
import { lensOf, type Lens } from "./framing.ts";
import type { Label } from "./guides.ts";
import { Pointer } from "./Pointer.tsx";
import { useCanvasFault } from "./renderer.tsx";
import { cameraFor, sceneOf, worldOf, type World } from "./snapshot.ts";
import { SpaceTools } from "./SpaceTools.tsx";
import { useOrbit } from "./use-orbit.ts";
import { paintingCamera } from "../brush/painting-camera.ts";
import { stopAwaitingPicture } from "../../kit/first-picture.ts";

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

interface Props {
  figure: SpaceFigure;
  /** Whether other figures in space are on the stage too. */
  isShared: boolean;
}

function Picture({
  figure,
  isShared,
  world,
  lens,
}: Props & { world: World; lens: Lens }): ReactNode {
  const view = { contours: useView("contours"), mesh: useView("mesh") };
  const { scene, labels } = sceneOf(figure, world, lens, view, usePalette());
  const scale = useScale();
  const strokes = scene.strokes.map((stroke) =>
    stroke.isBackdrop ? stroke : { ...stroke, radius: scale * stroke.radius },
  );
  return (
    <>
      <Canvas scene={{ ...scene, strokes }} isShared={isShared} />
      <div className="axis-labels" aria-hidden>
        {labels.map((label, i) => (
          <AxisLabel key={i} {...label} />
        ))}
      </div>
    </>
  );
}

export function SpaceView({ figure, isShared }: Props): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const fault = useCanvasFault();
  const stored = useView("cameras")?.[figure.id];
  const [trueScale, colourMap] = [useView("trueScale"), useView("colourMap")];
  const world = useMemo(
    () => worldOf(figure, { trueScale, colourMap }),
    [figure, trueScale, colourMap],
  );
  const { box, surfaceData } = world;
  const scale = useScale();
  const lensFor = (camera: Camera): Lens =>
    lensOf(figure, box, camera, size ?? { width: 1, height: 1 }, scale, isShared);
  const onChange = (camera: Camera | undefined): void => setForFigure("cameras", figure.id, camera);
  const isPainting = useBrushOn(figure.id);
  const shown = (camera: Camera | undefined): Camera =>
    isPainting ? paintingCamera(camera) : cameraFor(figure, camera);
  const { handlers, zoomBy } = useOrbit(element, {
    current: () => shown(currentExperiment().view?.cameras?.[figure.id]),
    onChange,
    lensFor,
    isFlat: figure.setting === "disc" || isPainting,
  });
  const [lens, colours] = [lensFor(shown(stored)), colourScaleOf(figure)];
  useEffect(() => void (fault && stopAwaitingPicture()), [fault]);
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
        {size && !fault && (
          <Picture figure={figure} isShared={isShared} world={world} lens={lens} />
        )}
        {surfaceData && !isPainting && (
          <Pointer area={element} figure={figure} surfaceData={surfaceData} box={box} lens={lens} />
        )}
        {isPainting && !fault && (
          <BrushLayer id={figure.id} target={floorTarget(figure, box, lens)} />
        )}
        {fault && (
          <p className="placeholder" role="status">
            {fault}
          </p>
        )}
      </div>
      <SpaceTools
        figure={figure}
        camera={stored}
        onCamera={onChange}
        onZoom={zoomBy}
        isPainting={isPainting}
      />
      {colours && <ColourBar scale={colours} />}
    </div>
  );
}
