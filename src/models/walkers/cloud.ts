/** The picture of the walkers: the plane, or on a line their places against time. */
import type { Ink, Interval, LinesFigure, Trace } from "../../contract/figures.ts";
import { tabulate } from "../../numerics/sampling.ts";
import { dimensionOf, type WalkersParams } from "./parameters.ts";

/** How many walkers are drawn as dots. */
export const DRAWN = 1500;
const TRAIL_INKS: Ink[] = ["thirdProbe", "secondProbe", "fourthProbe"];

/** How many of them leave a trail. */
export function trailCount(dimension: number): number {
  return dimension === 1 ? 9 : 3;
}

/** A trace through places, which are given as t, x and y of each in turn. */
export function traceOf(
  dimension: number,
  places: ArrayLike<number>,
  look: Omit<Trace, "x" | "y">,
): Trace {
  const column = (k: number): Float64Array => tabulate(places.length / 3, (i) => places[3 * i + k]);
  return { ...look, x: column(dimension - 1), y: column(dimension) };
}

/** One crowd at one time. Each list holds t, x and y of its places in turn. */
export interface Sight {
  walking: ArrayLike<number>;
  landed?: ArrayLike<number>;
  trails: ArrayLike<number>[];
}

export function cloudTraces(dimension: number, own: Sight, brownian?: Sight): Trace[] {
  const dots = (places: ArrayLike<number> | undefined, name: string, ink: Ink): Trace[] =>
    places ? [traceOf(dimension, places, { name, ink, style: "cloud" })] : [];
  const trailsOf = (sight: Sight | undefined, inks: Ink[]): Trace[] =>
    (sight?.trails ?? []).flatMap((trail, i) => {
      const ink = inks[i % inks.length];
      const tip = [-3, -2, -1].map((back) => trail[trail.length + back]);
      return [
        traceOf(dimension, trail, { ink, style: inks.length > 1 ? "line" : "hairline" }),
        traceOf(dimension, tip, { ink, style: "dots" }),
      ];
    });
  return [
    ...dots(own.landed, "Landed outside", "guide"),
    ...dots(brownian?.walking, "Brownian walkers", "companion"),
    ...dots(own.walking, "Walkers", "solution"),
    ...trailsOf(brownian, ["companion"]),
    ...trailsOf(own, brownian || dimension === 1 ? ["solution"] : TRAIL_INKS),
  ];
}

export function cloudFigure(
  params: WalkersParams,
  [x, y]: Interval[],
  walls: Trace[] = [],
): LinesFigure {
  const { count, T } = params;
  const axes =
    dimensionOf(params) === 1
      ? { x: { title: "$t$", range: [0, 1.02 * T] as const }, y: { title: "$x$", range: x } }
      : { x: { title: "$x$", range: x }, y: { title: "$y$", range: y }, equalScales: true };
  return {
    kind: "lines",
    id: "cloud",
    summary: "A crowd of random walkers that set out from one point, and the trails of a few.",
    note: count > DRAWN ? `${DRAWN} are drawn, and all ${count} are counted.` : "",
    ...axes,
    traces: walls,
  };
}

/** The first walkers' places as a table. */
export function placesTable(
  dimension: number,
  places: ArrayLike<number>,
): Record<string, Float64Array> {
  const { x, y } = traceOf(2, places, { ink: "solution" });
  return dimension === 1 ? { x } : { x, y };
}
