import type { Model, Preset } from "../contract/model.ts";
import type { Params } from "../contract/parameters.ts";
import type { View } from "../contract/view.ts";
import type { Study } from "./study/study.ts";

export const FORMAT_VERSION = 1;

/** The file, the link's payload and the library's argument. It holds every parameter. */
export interface Experiment {
  version: typeof FORMAT_VERSION;
  model: string;
  title?: string;
  notes?: string;
  params: Params;
  probes: number[][];
  study?: Study;
  view?: View;
}

export function defaultParams(model: Model): Params {
  return Object.fromEntries(
    Object.entries(model.parameters).map(([name, parameter]) => [name, parameter.default]),
  );
}

export function fromPreset(model: Model, { params, probes = [], view }: Preset): Experiment {
  return {
    version: FORMAT_VERSION,
    model: model.id,
    params: { ...defaultParams(model), ...(params as Params) },
    probes,
    view,
  };
}
