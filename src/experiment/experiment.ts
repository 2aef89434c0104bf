import type { PlotWindow } from "../models/figures.ts";
import type { Model, Preset } from "../models/model.ts";
import type { Params } from "../models/parameters.ts";

export const FORMAT_VERSION = 1;

/** Relative to the framing of the figure, so that it shows the same on every screen. */
export interface Camera {
  /** Degrees. */
  azimuth: number;
  elevation: number;
  /** 1 frames the whole figure. */
  zoom: number;
  /** The point at the centre of the stage, in half-widths of the figure, to the right and up. */
  pan: [number, number];
}

export const COLOUR_MAPS = ["standard", "warm", "cool"] as const;
export type ColourMapName = (typeof COLOUR_MAPS)[number];

/** How an experiment is looked at. Nothing here changes its numbers. */
export interface View {
  /** The id of the view on the stage. */
  stage?: string;
  /** The ids of the side plots that are open. */
  plots?: string[];
  playing?: boolean;
  /** How many times faster than usual it plays. */
  speed?: number;
  /** By view id. */
  cameras?: Record<string, Camera>;
  /** The zoomed part of each plot, by view id. */
  windows?: Record<string, PlotWindow>;
  colourMap?: ColourMapName;
  /** Whether stretched axes are drawn at their true length. */
  trueScale?: boolean;
}

/** The file, the link's payload and the library's argument. It holds every parameter. */
export interface Experiment {
  version: typeof FORMAT_VERSION;
  model: string;
  title?: string;
  notes?: string;
  params: Params;
  probes: number[][];
  view?: View;
}

export function defaultParams(model: Model): Params {
  return Object.fromEntries(
    Object.entries(model.parameters).map(([name, parameter]) => [name, parameter.default]),
  );
}

export function fromPreset(model: Model, { params, stage, playing }: Preset): Experiment {
  return {
    version: FORMAT_VERSION,
    model: model.id,
    params: { ...defaultParams(model), ...(params as Params) },
    probes: [],
    view: { ...(stage && { stage }), ...(playing && { playing }) },
  };
}
