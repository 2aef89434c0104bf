import type { Interval } from "./figures.ts";
import {
  holds,
  type Condition,
  type Declarations,
  type PaintedField,
  type Parameter,
  type Params,
  type StrokesParameter,
} from "./parameters.ts";
import type { Studies } from "./studies.ts";
import type { View } from "./view.ts";

/** Time is the fraction of a period held by two parameters, and any time is computed directly. */
export interface FractionClock {
  kind: "fraction";
  numerator: string;
  denominator: string;
  /** TeX for the period. */
  period: string;
  /** Playing visits multiples of 1/grid. */
  grid: number;
}

/** The run delivers its times in order, as frames. */
export interface FramesClock {
  kind: "frames";
  /** TeX for the time, if it is not plain t. */
  symbol?: string;
  /** The final time. Undefined where the run finds its own end. */
  end(params: Params): number | undefined;
  /** For a run that can be carried further: the changes that make it go on for about `by` more. */
  prolong?(params: Params, resolved: Params, by: number): Params;
  /**
   * Whether tiny differences grow into another pattern, as in chaos or coarsening. A coarse run then
   * says nothing of the true one, and is shown only while a slider is held.
   */
  isSensitive?: boolean;
}

/** With "none", there is no time. */
export type Clock = FractionClock | FramesClock | { kind: "none" };

/** A figure that the solver delivers, and where the lab puts it at first. */
export interface ViewDeclaration<P extends Params = Params> {
  id: string;
  title: string;
  /** Its title in this experiment, if that depends on it. */
  titleIn?(params: P): string;
  place: "stage" | "side" | "folded";
  /** For a side plot: whether it is large, beside the stage, until the user arranges the views. */
  isLarge?: boolean;
  /** Whether this experiment has it, if not every one does. */
  when?(params: P, probes: readonly number[][]): boolean;
}

export interface Preset<P extends Params = Params> {
  id: string;
  title: string;
  /** What to look for. */
  description: string;
  /** The parameters that can change and leave the description true, besides the numerics and the time. */
  holdsFor?: readonly string[];
  /** The address of a small picture of it, within the app. */
  picture?: string;
  params: Partial<P>;
  probes?: number[][];
  view?: View;
}

/** Roughly what a run takes on a laptop. */
export interface Cost {
  seconds: number;
  megabytes: number;
}

/** The names of what a run gives, known before it is solved. */
export interface Outputs {
  /** Its series, in the solver's order. One that only some solutions have, such as a cycle, is listed too. */
  series: string[];
  /** The series that hold the solution at one time. */
  states: string[];
  /** What lies in space: "field" for a solution on a mesh, and the series that are curves or profiles. */
  shapes: string[];
}

export interface Explanation {
  /** Paragraphs, in plain words. */
  idea: string[];
  /** Three things to try, each as the query of a written link. */
  tries: { text: string; query: string }[];
  /** The method and its limits. */
  method: string;
  source: string;
}

/** What someone who knows only calculus needs first. Each is one sentence of at most 100 characters. */
export interface PlainWords {
  /** What the picture is, by the id of each view that has its place on the stage. */
  pictures: Record<string, string>;
  /** What the first slider does. */
  slider: string;
}

/** A problem in the model whose equations can be edited. */
export interface Typed {
  model: string;
  params: Params;
  /** Says what had to differ. */
  notes?: string;
}

/** The gallery's groups, in order. */
export const GROUPS = {
  first: "Start here",
  spreading: "Spreading and growth",
  operator: "The operator itself",
  vortex: "Vortex filaments",
};

/** All that the page knows of a model. It is light: the mathematics is in the model's solver. */
export interface Model<P extends Params = Params> {
  /** Also the name of its folder. */
  id: string;
  title: string;
  /** For the gallery. */
  card: {
    equation: string;
    hook: string;
    group: keyof typeof GROUPS;
    /** What its picture shows, as the query of a written link. */
    picture: string;
  };
  /** A model with formulas also declares `constants`, and one with time `times` and perhaps `changes`. */
  parameters: { readonly [Name in keyof P]: Parameter } & Declarations;
  /** Read it with `clockOf`. */
  clock: Clock | { if: Condition; use: Clock; otherwise: Clock };
  views: readonly ViewDeclaration<P>[];
  /** The model opens on the first. */
  presets: readonly Preset<P>[];
  studies: Studies<P>;
  explanation: Explanation;
  plainWords(params: P): PlainWords;
  /** Lines of TeX, with the current values. */
  equation(params: P): string[];
  /** The name and allowed range of each coordinate of a probe. A model without any takes no probes. */
  probeCoordinates(params: P): { name: string; range: Interval }[];
  outputs(params: P, probes: readonly number[][]): Outputs;
  /** Parameters for a run that can follow a held slider. If the page rests at a time, that run may end there. */
  coarsen(params: P, restingTime?: number): P;
  cost(params: P): Cost;
  /** Throws a Refusal if parameters that are each allowed do not go together. */
  check?(params: P): void;
  /** Fetches what poses the same problem as typed equations. `resolved` holds the automatic settings of its run. */
  editable?(): Promise<{ typed(params: P, resolved: Params): Typed }>;
}

export function clockOf({ clock }: Model, params: Params): Clock {
  if ("kind" in clock) return clock;
  return holds(clock.if, params) ? clock.use : clock.otherwise;
}

const lastTitled = new WeakMap<ViewDeclaration, ViewDeclaration>();

/** The object stays the same while the title does, so that the page need not draw again. */
function titled(view: ViewDeclaration, title: string): ViewDeclaration {
  if (lastTitled.get(view)?.title !== title) lastTitled.set(view, { ...view, title });
  return lastTitled.get(view) as ViewDeclaration;
}

export function viewsOf(
  { views }: Model,
  params: Params,
  probes: readonly number[][],
): ViewDeclaration[] {
  return views
    .filter((view) => view.when?.(params, probes) ?? true)
    .map((view) => (view.titleIn ? titled(view, view.titleIn(params)) : view));
}

/** The declaration of the model's strokes, if it has a brush. */
export function brushOf({ parameters: { strokes } }: Model): StrokesParameter | undefined {
  return strokes?.kind === "strokes" ? strokes : undefined;
}

/** The fields that the brush can paint. */
export function paintedFields(model: Model, params: Params): readonly PaintedField[] {
  return brushOf(model)?.fields(params) ?? [];
}
