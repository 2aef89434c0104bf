import type { ReactNode } from "react";
import { colourScaleOf, tintOf, type SpaceFigure } from "../../../contract/figures.ts";
import { texNumber } from "../../../contract/number-text.ts";
import { FROM_ABOVE, TINTS, type Camera } from "../../../contract/view.ts";
import { Check } from "../../kit/Check.tsx";
import { ColourMenu } from "../ColourBar.tsx";
import { FigureTools } from "../FigureTools.tsx";
import { setView, useClock, useView } from "../../state/lab.ts";
import { MathText } from "../../kit/text/MathText.tsx";
import { showsContours } from "./SurfaceMesh.tsx";

interface Props {
  figure: SpaceFigure;
  /** Undefined is the figure's first view. */
  camera?: Camera;
  onCamera(camera: Camera | undefined): void;
  onZoom(factor: number): void;
  isPainting: boolean;
}

export function SpaceTools({ figure, camera, onCamera, onZoom, isPainting }: Props): ReactNode {
  const { axes, surface, tints, wholePath } = figure;
  const [follows, colours] = [useView("follow") ?? true, colourScaleOf(figure)];
  const isTrueScale = useView("trueScale");
  const hasContours = useView("contours") ?? showsContours(surface);
  const hasMesh = useView("mesh") ?? false;
  const isRescaled = useView("rescale") ?? false;
  const hasTime = useClock().kind !== "none";
  const isFlat = camera?.elevation === FROM_ABOVE.elevation;
  const stretches = axes.flatMap(({ title, stretch = 1 }) =>
    stretch === 1 ? [] : `${title} by $${texNumber(stretch)}$`,
  );
  return (
    <FigureTools onZoom={onZoom} onReset={camera && (() => onCamera(undefined))}>
      {stretches.length > 0 && (
        <Check isOn={!isTrueScale} onChange={(isOn) => setView({ trueScale: !isOn || undefined })}>
          <MathText text={`Stretch ${stretches.join(", ")}`} />
        </Check>
      )}
      {surface && !isPainting && (
        <Check isOn={isFlat} onChange={(isOn) => onCamera(isOn ? FROM_ABOVE : undefined)}>
          Flat map
        </Check>
      )}
      {surface && (
        <Check isOn={hasContours} onChange={(contours) => setView({ contours })}>
          Contours
        </Check>
      )}
      {surface?.isMesh && (
        <Check isOn={hasMesh} onChange={(isOn) => setView({ mesh: isOn || undefined })}>
          Mesh
        </Check>
      )}
      {surface?.heights && hasTime && (
        <Check isOn={isRescaled} onChange={(isOn) => setView({ rescale: isOn || undefined })}>
          Scale to each time
        </Check>
      )}
      {wholePath && (
        <Check isOn={follows} onChange={(isOn) => setView({ follow: isOn ? undefined : false })}>
          Follow
        </Check>
      )}
      {tints && (
        <select
          aria-label="Colour by"
          value={tintOf(figure)?.name}
          onChange={({ target }) => setView({ tint: TINTS.find((name) => name === target.value) })}
        >
          {tints.map(({ name, label }) => (
            <option key={name} value={name}>
              {label}
            </option>
          ))}
        </select>
      )}
      {colours && <ColourMenu scale={colours} />}
    </FigureTools>
  );
}
