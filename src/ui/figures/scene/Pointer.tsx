import { useEffect, useEffectEvent, useState, type ReactNode, type RefObject } from "react";
import type { SpaceFigure } from "../../../contract/figures.ts";
import { texNumber } from "../../../contract/number-text.ts";
import { scaleOf } from "../axis-scale.ts";
import { toggleProbe } from "../../state/probes.ts";
import { MathText } from "../../kit/text/MathText.tsx";
import type { Box, Lens } from "./framing.ts";
import { pick } from "./pick.ts";
import type { SurfaceData } from "./SurfaceMesh.tsx";

/** A press that moves further than this many pixels turns the figure, and is no click. */
const CLICK_PIXELS = 5;

interface Props {
  area: RefObject<HTMLElement | null>;
  figure: SpaceFigure;
  surfaceData: SurfaceData;
  box: Box;
  lens: Lens;
}

type Pixel = readonly [number, number];

/** Shows the value of the surface under the pointer, and lets a click set a probe there. */
export function Pointer({ area, figure, surfaceData, box, lens }: Props): ReactNode {
  const [at, setAt] = useState<Pixel>();
  const valuesAt = (pixel: Pixel): number[] | undefined =>
    pick(surfaceData.points, surfaceData.triangles, lens, pixel)?.map((position, i) =>
      scaleOf(figure.axes[i]).inverse(position / box.scale[i] + box.centre[i]),
    );
  const onClick = useEffectEvent((pixel: Pixel) => {
    const values = figure.probeAxes && valuesAt(pixel);
    if (values) toggleProbe(values.slice(0, figure.probeAxes), figure.axes[0].range);
  });

  useEffect(() => {
    const element = area.current as HTMLElement;
    const listening = new AbortController();
    const pixelOf = ({ clientX, clientY }: MouseEvent): Pixel => {
      const { left, top } = element.getBoundingClientRect();
      return [clientX - left, clientY - top];
    };
    let pressed: Pixel = [0, 0];
    element.addEventListener("pointerdown", (event) => (pressed = pixelOf(event)), listening);
    element.addEventListener(
      "pointermove",
      (event) => setAt(event.buttons ? undefined : pixelOf(event)),
      listening,
    );
    element.addEventListener("pointerleave", () => setAt(undefined), listening);
    element.addEventListener(
      "click",
      (event) => {
        const [x, y] = pixelOf(event);
        if (Math.hypot(x - pressed[0], y - pressed[1]) < CLICK_PIXELS) onClick([x, y]);
      },
      listening,
    );
    return () => listening.abort();
  }, [area]);

  const values = at && valuesAt(at);
  if (!at || !values) return null;
  // Single precision leaves about six digits of each axis's range, so less than that is 0.
  const text = figure.axes.map(({ title, range, signedLog }, i) => {
    const value = !signedLog && Math.abs(values[i]) < 1e-6 * (range[1] - range[0]) ? 0 : values[i];
    return `${title} $= ${texNumber(value, 3)}$`;
  });
  return (
    <p
      className="pointer-value"
      style={{ left: at[0], top: at[1] - 38, translate: `${(-100 * at[0]) / lens.width}%` }}
    >
      <MathText text={text.join(",  ")} />
    </p>
  );
}
