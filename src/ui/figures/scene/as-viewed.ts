import type { SpaceFigure } from "../../../contract/figures.ts";
import type { View } from "../../../contract/view.ts";
import { rescaled } from "./rescale.ts";

export type SpaceChoices = Pick<View, "rescale" | "follow" | "tint">;

/** The figure with what the user has chosen for it. It is the same object if they have chosen nothing. */
export function asViewed(given: SpaceFigure, { rescale, follow, tint }: SpaceChoices): SpaceFigure {
  const scaled = rescale ? rescaled(given) : given;
  const figure = tint && given.tints ? { ...scaled, tint } : scaled;
  const { wholePath } = figure;
  if (follow !== false || !wholePath) return figure;
  const [x, y, z] = figure.axes.map((axis, i) => ({ ...axis, range: wholePath[i] }));
  return { ...figure, axes: [x, y, z] };
}
