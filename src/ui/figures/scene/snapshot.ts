/** From a figure in space to what the renderer draws, on the stage or away from it. */
import { tintOf, type SpaceFigure } from "../../../contract/figures.ts";
import type { Camera, View } from "../../../contract/view.ts";
import type { Size } from "../../kit/use-size.ts";
import type { Palette } from "../../kit/theme/tokens.ts";
import { boxOf, clipped, homeCamera, lensOf, toWorld, type Box, type Lens } from "./framing.ts";
import { guidesOf, type Label } from "./guides.ts";
import { drawElsewhere } from "./renderer.tsx";
import type { SceneProps } from "./Scene.tsx";
import { surfaceDataOf, showsContours, type SurfaceData } from "./SurfaceMesh.tsx";
import { backdropStrokes, curveStrokes, tintsOf, type WorldCurve } from "./strokes.ts";

/** What does not depend on the camera. */
export interface World {
  box: Box;
  surfaceData?: SurfaceData;
  curves: WorldCurve[];
}

export function worldOf(figure: SpaceFigure, { trueScale, colourMap }: View): World {
  const { axes, curves, surface, wholePath } = figure;
  const [box, tint] = [boxOf(axes, trueScale ?? false), tintOf(figure)];
  return {
    box,
    surfaceData: surface && surfaceDataOf(surface, box, colourMap),
    curves: curves.map(({ points, tints }) => ({
      points: clipped(box, toWorld(box, points), surface ? 2 : wholePath ? 3 : 0),
      tints: tint && tints && tintsOf(tints[tint.name], tint.colour, colourMap),
    })),
  };
}

/** The stored camera, except that a flat figure is always seen from above. */
export function cameraFor(figure: SpaceFigure, stored: Camera | undefined): Camera {
  const home = homeCamera(figure);
  if (!stored) return home;
  return figure.setting === "disc" ? { ...home, zoom: stored.zoom, pan: stored.pan } : stored;
}

export function sceneOf(
  figure: SpaceFigure,
  { box, surfaceData, curves }: World,
  lens: Lens,
  view: View,
  palette: Palette,
): { scene: SceneProps; labels: Label[] } {
  const { surface } = figure;
  const guides = guidesOf(figure, box, lens);
  const hasContours = view.contours ?? showsContours(surface);
  const scene = {
    surfaceData: surfaceData && {
      ...surfaceData,
      hasContours,
      hasMesh: view.mesh && surface?.isMesh,
    },
    strokes: [
      ...backdropStrokes(figure, box, lens, guides, palette),
      ...curveStrokes(figure, curves, box, lens, palette),
    ],
    lens,
    background: palette.surface,
  };
  return { scene, labels: guides.labels };
}

interface Settings {
  view: View;
  palette: Palette;
  /** In CSS pixels, each of which is `ratio` pixels of the picture. */
  size: Size;
  ratio: number;
  /** Whether to leave no room for labels. */
  isBare?: boolean;
}

/** Draws the figure on `target`, and returns the labels that belong on it. */
export async function snapshotOf(
  figure: SpaceFigure,
  { view, palette, size, ratio, isBare }: Settings,
  target: HTMLCanvasElement,
): Promise<Label[]> {
  const world = worldOf(figure, view);
  const camera = cameraFor(figure, view.cameras?.[figure.id]);
  const lens = lensOf(figure, world.box, camera, size, isBare ? 0 : 1);
  const { scene, labels } = sceneOf(figure, world, lens, view, palette);
  await drawElsewhere(scene, target, ratio);
  return labels;
}
