/** One field less another, on the first one's mesh. */
import { bisectRight } from "d3-array";
import type {
  Figure,
  LinesFigure,
  SpaceFigure,
  Surface,
  Trace,
} from "../../../contract/figures.ts";
import { rangeOf } from "../../../simulation/grid-surface.ts";
import { plainNumber } from "../../../contract/number-text.ts";
import { locatorOf, type Locator } from "../../../numerics/mesh/locate.ts";
import { tabulate } from "../../../numerics/sampling.ts";
import { maxAbs } from "../../../numerics/statistics.ts";

const locators = new WeakMap<Uint32Array, Locator>();

function locatorFor({ points, triangles }: Surface): Locator {
  const locator =
    locators.get(triangles) ??
    locatorOf({
      dimension: 2,
      points: points.filter((_, k) => k % 3 < 2),
      cells: triangles,
      boundary: new Uint8Array(points.length / 3),
    });
  locators.set(triangles, locator);
  return locator;
}

function heightsOf({ heights, points }: Surface): Float64Array {
  return heights ?? points.filter((_, k) => k % 3 === 2);
}

function profilesOf(figure: Figure): Trace[] {
  if (figure.kind !== "lines" || figure.equalScales) return [];
  if (figure.traces.some(({ style }) => style === "cloud")) return [];
  return figure.traces.filter(
    ({ ink, x }) =>
      (ink === "solution" || ink === "companion") &&
      x.length > 1 &&
      x.every((at, i) => i === 0 || at >= x[i - 1]),
  );
}

/** Whether the figure is one whose difference from another has a meaning. */
export function canSubtract(figure: Figure | undefined): boolean {
  if (figure?.kind === "space") return figure.surface?.isMesh === true;
  return figure !== undefined && profilesOf(figure).length > 0;
}

function noteOf(name: string, values: Float64Array[]): { note: string; summary: string } {
  const largest = Math.max(...values.map((row) => maxAbs(row.filter(Number.isFinite))));
  const note = `${name} is at most ${plainNumber(largest, 3)} in size.`;
  return { note, summary: note };
}

function ofSurfaces(figure: SpaceFigure, own: Surface, other: Surface, name: string): SpaceFigure {
  const [locator, subtracted] = [locatorFor(other), heightsOf(other)];
  const heights = heightsOf(own).map(
    (u, i) => u - locator.valueAt(subtracted, own.points[3 * i], own.points[3 * i + 1]),
  );
  const largest = maxAbs(heights);
  // Below this it is the rounding of the interpolation.
  const [, reach] = rangeOf([[Math.max(largest, 1e-12 * maxAbs(subtracted))]]);
  const range = [-reach, reach] as const;
  const [x, y, z] = figure.axes;
  return {
    ...figure,
    ...noteOf(name, [heights]),
    axes: [x, y, { ...z, title: name, range }],
    surface: { ...own, heights, marksZero: false, colour: { title: name, range, signed: true } },
    curves: [],
  };
}

function valueOn({ x, y }: Trace, at: number): number {
  if (at < x[0] || at > x[x.length - 1]) return NaN;
  const i = Math.min(x.length - 1, bisectRight(x, at));
  return y[i - 1] + ((at - x[i - 1]) / (x[i] - x[i - 1]) || 0) * (y[i] - y[i - 1]);
}

function ofProfiles(figure: LinesFigure, other: Figure, name: string): LinesFigure | undefined {
  const others = profilesOf(other);
  const traces = profilesOf(figure).flatMap((trace) => {
    const [match] = others.splice(others.findIndex(({ ink }) => ink === trace.ink) >>> 0, 1);
    if (!match) return [];
    return {
      ...trace,
      y: tabulate(trace.x.length, (i) => trace.y[i] - valueOn(match, trace.x[i])),
    };
  });
  if (traces.length === 0) return undefined;
  return {
    ...figure,
    ...noteOf(
      name,
      traces.map(({ y }) => y),
    ),
    y: { title: name },
    span: undefined,
    traces,
  };
}

/** Undefined where the two are not fields of one kind. */
export function differenceOf(figure: Figure, other: Figure, name: string): Figure | undefined {
  if (!canSubtract(figure) || !canSubtract(other)) return undefined;
  if (figure.kind === "lines") return ofProfiles(figure, other, name);
  if (figure.kind !== "space" || other.kind !== "space" || !figure.surface || !other.surface)
    return undefined;
  return ofSurfaces(figure, figure.surface, other.surface, name);
}
