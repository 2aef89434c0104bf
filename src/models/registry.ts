import { allenCahn } from "./allen-cahn/definition.ts";
import { caughley } from "./caughley/definition.ts";
import { eigenmodes } from "./eigenmodes/definition.ts";
import { fisher } from "./fisher/definition.ts";
import { heat } from "./heat/definition.ts";
import { lineOperator } from "./line-operator/definition.ts";
import type { Model } from "../contract/model.ts";
import { poisson } from "./poisson/definition.ts";
import { system } from "./system/definition.ts";
import { vortexCorner } from "./vortex-corner/definition.ts";
import { vortexCurve } from "./vortex-curve/definition.ts";
import { vortexPolygon } from "./vortex-polygon/definition.ts";
import { walkers } from "./walkers/definition.ts";

/** In the gallery's order. */
export const models: readonly Model[] = [
  vortexPolygon,
  walkers,
  system,
  allenCahn,
  heat,
  fisher,
  lineOperator,
  vortexCurve,
  vortexCorner,
  poisson,
  eigenmodes,
  caughley,
];

export const modelTitles = models.map(({ id, title }) => ({ id, title }));

/** The page and the command line replace this file by `on-demand.ts`, where this fetches definitions. Here all are loaded. */
export const loadModels: (ids?: string[]) => Promise<void> = () => Promise.resolve();

/** Does `work`, which may ask for any model. In the page and the command line it is done again once a model that it lacked has come. */
export async function withModels<Value>(work: () => Value): Promise<Value> {
  return work();
}

/** The model of an experiment that has passed through `restore`. */
export function modelOf({ model: id }: { model: string }): Model {
  const model = models.find((candidate) => candidate.id === id);
  if (!model) throw new Error(`There is no model "${id}".`);
  return model;
}
