import { allenCahn } from "./allen-cahn/definition.ts";
import { caughley } from "./caughley/definition.ts";
import { eigenmodes } from "./eigenmodes/definition.ts";
import { fisher } from "./fisher/definition.ts";
import { heat } from "./heat/definition.ts";
import { lineOperator } from "./line-operator/definition.ts";
import type { Model } from "../contract/model.ts";
import { poisson } from "./poisson/definition.ts";
import { vortexCorner } from "./vortex-corner/definition.ts";
import { vortexPolygon } from "./vortex-polygon/definition.ts";

/** In the gallery's order. */
export const models: readonly Model[] = [
  vortexPolygon,
  allenCahn,
  heat,
  fisher,
  lineOperator,
  vortexCorner,
  poisson,
  eigenmodes,
  caughley,
];

/** The model of an experiment that has passed through `restore`. */
export function modelOf({ model: id }: { model: string }): Model {
  const model = models.find((candidate) => candidate.id === id);
  if (!model) throw new Error(`There is no model "${id}".`);
  return model;
}
