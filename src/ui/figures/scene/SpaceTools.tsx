import { Grid3x3, Map, UnfoldVertical, Waves } from "lucide-react";
import type { ReactNode } from "react";
import type { SpaceFigure } from "../../../contract/figures.ts";
import { texNumber } from "../../../contract/number-text.ts";
import { FROM_ABOVE, type Camera } from "../../../contract/view.ts";
import { IconButton } from "../../kit/IconButton.tsx";
import { ColourMenu } from "../ColourBar.tsx";
import { ZoomButtons } from "../ZoomButtons.tsx";
import { setView, useClock, useView } from "../../state/lab.ts";
import { MathText } from "../../kit/text/MathText.tsx";
import { showsContours } from "./SurfaceMesh.tsx";

interface Props {
  figure: SpaceFigure;
  /** Undefined is the figure's first view. */
  camera?: Camera;
  onCamera(camera: Camera | undefined): void;
  onZoom(factor: number): void;
}

export function SpaceTools({
  figure: { axes, surface },
  camera,
  onCamera,
  onZoom,
}: Props): ReactNode {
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
    <ZoomButtons onZoom={onZoom} onReset={camera && (() => onCamera(undefined))}>
      {stretches.length > 0 && (
        <label className="check">
          <input
            type="checkbox"
            checked={!isTrueScale}
            onChange={({ target }) => setView({ trueScale: !target.checked || undefined })}
          />
          <span>
            <MathText text={`Stretch ${stretches.join(", ")}`} />
          </span>
        </label>
      )}
      {surface && (
        <>
          <ColourMenu scale={surface.colour} />
          <IconButton
            label="Flat map"
            icon={Map}
            aria-pressed={isFlat}
            onClick={() => onCamera(isFlat ? undefined : FROM_ABOVE)}
          />
          <IconButton
            label="Contours"
            icon={Waves}
            aria-pressed={hasContours}
            onClick={() => setView({ contours: !hasContours })}
          />
        </>
      )}
      {surface?.isMesh && (
        <IconButton
          label="Mesh"
          icon={Grid3x3}
          aria-pressed={hasMesh}
          onClick={() => setView({ mesh: !hasMesh || undefined })}
        />
      )}
      {surface?.heights && hasTime && (
        <IconButton
          label="Scale to each time"
          icon={UnfoldVertical}
          aria-pressed={isRescaled}
          onClick={() => setView({ rescale: !isRescaled || undefined })}
        />
      )}
    </ZoomButtons>
  );
}
