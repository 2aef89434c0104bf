import type { PlotWindow } from "./figures.ts";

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

export const FROM_ABOVE: Camera = { azimuth: -90, elevation: 90, zoom: 1, pan: [0, 0] };

/** The ids of a study's view, and of a fit's residuals. No model has a view of either name. */
export const STUDY_VIEW = "study";
export const RESIDUAL_VIEW = "study-residuals";

export const COLOUR_MAPS = ["standard", "warm", "cool"] as const;
export type ColourMapName = (typeof COLOUR_MAPS)[number];

export const TINTS = ["curvature", "torsion"] as const;

export const SCALES = ["linear", "log"] as const;

/** The axes of a plot that the user has switched. */
export type Scales = Partial<Record<"x" | "y", (typeof SCALES)[number]>>;

/** How an experiment is looked at. Nothing here changes its numbers. */
export interface View {
  /** The id of the view on the stage. */
  stage?: string;
  /** The id of the plot that is drawn large, beside the stage. */
  beside?: string;
  /** The ids of the side plots that are open. */
  plots?: string[];
  /** The time shown, where a run has frames. Without it, the latest. */
  time?: number;
  playing?: boolean;
  /** How many times faster than usual it plays. */
  speed?: number;
  /** How much is added to the final time whenever playing comes near it, in a run that can go on. */
  keepGoing?: number;
  /** Whether the pointer paints. */
  brush?: boolean;
  /** Whether a control acts from the time shown on, and not from the start. */
  steer?: boolean;
  /** The parameters that an embed, a presentation or a lesson's step offers. */
  controls?: string[];
  /** By view id. */
  cameras?: Record<string, Camera>;
  /** The zoomed part of each plot, by view id. */
  windows?: Record<string, PlotWindow>;
  /** By view id. */
  scales?: Record<string, Scales>;
  /** A formula of the field, which the stage shows in its place. */
  expression?: string;
  /** Whether a map of the plane is drawn as a surface. */
  relief?: boolean;
  colourMap?: ColourMapName;
  /** Whether a surface shows its contour lines, and its triangles. */
  contours?: boolean;
  mesh?: boolean;
  /** Whether a surface that moves is scaled to each time, and not to the whole run. */
  rescale?: boolean;
  /** Whether stretched axes are drawn at their true length. */
  trueScale?: boolean;
  /** Whether the camera goes with curves that travel. It does unless this is false. */
  follow?: boolean;
  /** The quantity that curves are coloured by, where they offer several. */
  tint?: (typeof TINTS)[number];
}
