/** The parameters of a typed system, and what follows from them before any text is read. */
import type { Change, Formulas, OwnConstants, Region } from "../../contract/parameters.ts";
import type { Boundary } from "../../numerics/box/grid.ts";
import type { Domain } from "../../numerics/mesh/domain.ts";
import { boundsOf } from "../../numerics/mesh/outline.ts";
import type { BrushStroke } from "../../numerics/paint.ts";
import type { BoundedParams } from "../bounded/declarations.ts";

type Auto<Value> = Value | "auto";

export type SystemParams = {
  equations: string;
  constants: OwnConstants;
  changes: readonly Change[];
  initial: Formulas;
  strokes: readonly BrushStroke[];
  domain: Region<"line">;
  boundary: Auto<Boundary | "robin">;
  robin: number;
  subdivision: number;
  operator: "spectral" | "integral";
  T: number;
  seed: number;
  N: Auto<number>;
  h: Auto<number>;
  L: Auto<number>;
  dt: Auto<number>;
  tolerance: number;
  frameStep: Auto<number>;
};

/** How space is discretised: by transforms on a box, on the mapped whole line, or by finite elements. */
export type Place = "box" | "line" | "mesh";

export const FRAMES = 360;
export const MOST_STEPS = { usual: 10_000_000, multistep: 200_000 };
export const MOST_NODES = { interval: 65_536, rectangle: 1024, line: 16_384 };

export function hasSides({ shape }: Region): boolean {
  return shape === "interval" || shape === "rectangle";
}

export function placeOf({ domain, operator, boundary }: SystemParams): Place {
  if (domain.shape === "line") return "line";
  return hasSides(domain) && operator === "spectral" && boundary !== "robin" ? "box" : "mesh";
}

export function isPlanar({ domain: { shape } }: Pick<SystemParams, "domain">): boolean {
  return shape !== "interval" && shape !== "line";
}

/** On a box. */
export function boundaryOf({ boundary }: SystemParams): Boundary {
  return boundary === "auto" ? "periodic" : (boundary as Boundary);
}

/** Of a bounded domain, along each of its axes. */
export function rangesOf(params: SystemParams): [number, number][] {
  const { x, y } = boundsOf(params.domain as Domain);
  return isPlanar(params) ? [x, y] : [x];
}

/** For the code that the bounded models share. Each field has an order of its own, so `s` stands for any. */
export function asBounded({
  domain,
  operator,
  boundary,
  robin,
  h,
  subdivision,
}: SystemParams): BoundedParams {
  const conditions = {
    boundary: boundary === "neumann" || boundary === "robin" ? boundary : "dirichlet",
    robin,
    conductivity: "1",
  } as const;
  return {
    ...conditions,
    domain: domain as Domain,
    operator,
    h: h as number,
    grading: 1,
    subdivision,
    s: 0.5,
  };
}

export function frameStepOf({ frameStep, T }: SystemParams): number {
  return frameStep === "auto" ? T / FRAMES : frameStep;
}
