/** How a figure in space is drawn: a list of strokes, from the backdrop to the front. */
import type { ColourScale, SpaceCurve, SpaceFigure } from "../../../contract/figures.ts";
import type { ColourMapName } from "../../../contract/view.ts";
import { colourMap, colourTable } from "../../kit/theme/colour-maps.ts";
import type { Palette } from "../../kit/theme/tokens.ts";
import type { Stroke } from "./Capsules.tsx";
import type { Box, Lens } from "./framing.ts";
import type { Guides } from "./guides.ts";

/** In pixels, on a stage of about 700. */
const RADII: Record<SpaceCurve["style"], number> = {
  tube: 5.5,
  line: 1.9,
  hairline: 0.7,
  dots: 6,
  marker: 8.5,
};
/** A curve of more points than this is drawn finer, so that its detail is not filled in. */
const CROWDED = 60;

function radiusOf({ style, points }: SpaceCurve, { width, height }: Lens): number {
  if (style === "hairline") return points.length > 3 * 20_000 ? 0.45 : RADII.hairline;
  const stageScale = Math.min(1.6, Math.max(0.65, Math.min(width, height) / 700));
  const crowding =
    style === "dots" ? Math.max(0.5, Math.min(1, (3 * CROWDED) / points.length) ** 0.4) : 1;
  return RADII[style] * stageScale * crowding;
}

export function backdropStrokes(
  { setting }: SpaceFigure,
  box: Box,
  lens: Lens,
  guides: Guides,
  palette: Palette,
): Stroke[] {
  const isSphere = setting === "sphere";
  const isWholeDisc = setting === "disc" && box.scale[0] <= 1;
  const flat = { relief: 0, isBackdrop: true };
  return [
    {
      points: isSphere || isWholeDisc ? [0, 0, 0] : [],
      colour: palette.page,
      radius: lens.pixels,
      relief: isSphere ? 0.16 : 0,
      isDotted: true,
      isBackdrop: true,
    },
    {
      ...flat,
      points: guides.grid,
      colour: isSphere ? palette.border : palette.grid,
      radius: 0.55,
      farFade: isSphere ? 0.7 : 0,
    },
    { ...flat, points: guides.axes, colour: palette.guide, radius: 0.6 },
  ];
}

const TINT_LEVELS = 128;
const GREY = 0.6;

/** The colour of each point of a curve, as the shader takes it. */
export function tintsOf(
  values: Float32Array,
  scale: ColourScale,
  map: ColourMapName | undefined,
): Float32Array {
  const [table, [low, high]] = [colourTable(colourMap(map, scale), TINT_LEVELS), scale.range];
  const colours = new Float32Array(3 * values.length).fill(GREY);
  values.forEach((value, j) => {
    if (Number.isNaN(value)) return;
    const level = Math.round(
      (TINT_LEVELS - 1) * Math.max(0, Math.min(1, (value - low) / (high - low))),
    );
    for (let k = 0; k < 3; k++) colours[3 * j + k] = table[3 * level + k] / 255;
  });
  return colours;
}

/** A curve's points in the world, and their colours if they have their own. */
export interface WorldCurve {
  points: Float32Array;
  tints?: Float32Array;
}

export function curveStrokes(
  { setting, curves, surface, tints, tubeRadius = Infinity }: SpaceFigure,
  worlds: WorldCurve[],
  box: Box,
  lens: Lens,
  palette: Palette,
): Stroke[] {
  // Colours need more room to be read than a shape does, unless that would fill in the bends.
  const room = (tubeRadius * box.scale[0] * lens.pixels) / RADII.tube;
  const weight = tints ? Math.max(0.7, Math.min(1.5, room)) : 1;
  const strokes = curves.map((curve, i): Stroke => ({
    ...worlds[i],
    colour: palette[curve.ink],
    lift: surface ? 5 : curve.isInFront ? 2 * RADII.tube : 0,
    // On a surface a curve is a mark, not the subject.
    radius: radiusOf(curve, lens) * (surface && curve.style !== "line" ? 0.65 : weight),
    relief: { hairline: 0, line: 0.5, tube: 1, dots: 1, marker: 1 }[curve.style],
    isDotted: curve.style === "dots" || curve.style === "marker",
    farFade: setting === "sphere" ? (curve.style === "hairline" ? 0.85 : 0.6) : 0,
  }));
  const shadows = strokes
    .filter((_, i) => curves[i].shadow)
    .map((stroke): Stroke => ({
      points: Float32Array.from(stroke.points).map((value, i) =>
        i % 3 === 2 ? -box.half[2] : value,
      ),
      colour: palette.grid,
      radius: 0.8 * stroke.radius,
      relief: 0,
      isBackdrop: true,
    }));
  // Flat lines leave no depth behind, so they go after the solid ones that may hide them.
  return [...shadows, ...strokes.toSorted((a, b) => Math.sign(b.relief) - Math.sign(a.relief))];
}
