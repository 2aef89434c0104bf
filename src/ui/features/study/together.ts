/** The same figure of several runs: as one plot, or as panels with one scale. The live run is last. */
import { runName } from "../../../experiment/study/study.ts";
import type {
  Axis,
  ColourScale,
  Figure,
  Ink,
  Interval,
  LinesFigure,
  MapFigure,
  SpaceAxis,
  SpaceFigure,
  Trace,
} from "../../../contract/figures.ts";

const PINNED_INKS: Ink[] = ["companion", "secondProbe", "thirdProbe"];

export function runInk(index: number, count: number): Ink {
  return index === count - 1 ? "solution" : PINNED_INKS[index];
}

function union(ranges: Interval[]): Interval {
  return [Math.min(...ranges.map(([from]) => from)), Math.max(...ranges.map(([, to]) => to))];
}

function sharedAxis(axes: Axis[]): Axis {
  const own = axes[axes.length - 1];
  const ranges = axes.flatMap(({ range }) => (range && !(own.log && range[0] <= 0) ? [range] : []));
  return { ...own, range: ranges.length === axes.length ? union(ranges) : undefined };
}

function sharedColour(scales: ColourScale[]): ColourScale {
  const [least, most] = union(scales.map(({ range }) => range));
  const signed = scales.some((scale) => scale.signed);
  const reach = Math.max(-least, most);
  return { ...scales[scales.length - 1], signed, range: signed ? [-reach, reach] : [least, most] };
}

/** Each run has a colour, and each of its quantities a pattern. Guides would only crowd the plot. */
export function overlaid(figures: (Figure | undefined)[], own: LinesFigure): LinesFigure {
  const isLines = (figure?: Figure): figure is LinesFigure => figure?.kind === "lines";
  const traces = figures.flatMap((figure, run): Trace[] => {
    if (!isLines(figure)) return [];
    const ink = runInk(run, figures.length);
    const shown = figure.traces.filter((trace) => trace.ink !== "guide" || trace.isWall);
    const drawn = shown.filter(
      ({ ink: kind, x }) => kind !== "theory" && kind !== "guide" && x.length > 1,
    );
    // Beside named traces, those without a name are trails or error bars, and no quantities of their own.
    const curves = drawn.some(({ name }) => name) ? drawn.filter(({ name }) => name) : drawn;
    const kinds = [...new Set(curves.map((trace) => trace.ink))];
    // A run whose axes mean something else must say so.
    const axes = (["x", "y"] as const).flatMap((name) =>
      figure[name].title === own[name].title ? [] : figure[name].title,
    );
    return shown.map((trace) => {
      if (trace.isWall) return { ...trace, name: undefined };
      if (trace.ink === "theory")
        return {
          ...trace,
          name: figure === own ? trace.name : undefined,
          style: trace.style ?? "hairline",
        };
      const isFirst = curves.find((curve) => curve.ink === trace.ink) === trace;
      const details = [...(kinds.length > 1 && trace.name ? [trace.name] : []), ...axes];
      return {
        ...trace,
        ink,
        pattern: Math.max(0, kinds.indexOf(trace.ink)),
        name: isFirst ? [runName(run), details.join("; ")].filter(Boolean).join(": ") : undefined,
      };
    });
  });
  const all = figures.filter(isLines);
  const caveats = all.flatMap(({ caveat }) => caveat ?? []).sort((a, b) => a.from - b.from);
  return {
    ...own,
    summary: `${all.length} runs in one plot. ${own.summary}`,
    x: sharedAxis(all.map(({ x }) => x)),
    y: sharedAxis(all.map(({ y }) => y)),
    caveat: caveats[0],
    traces,
  };
}

function widened([from, to]: Interval, axes: SpaceAxis[]): Interval {
  const more = (Math.max(...axes.map(({ range }) => range[1] - range[0])) - (to - from)) / 2;
  return [from - more, to + more];
}

function inOneSpace(figure: SpaceFigure, all: SpaceFigure[]): SpaceFigure {
  const alike = all.filter(
    ({ setting, axes }) =>
      setting === figure.setting && axes.every(({ title }, i) => title === figure.axes[i].title),
  );
  const axes = figure.axes.map((_, i) => {
    const each = alike.map((other) => other.axes[i]);
    const axis = { ...each[each.length - 1], range: union(each.map(({ range }) => range)) };
    // A box that travels stays with its own curves, and shares only its size.
    if (figure.wholePath) return { ...axis, range: widened(figure.axes[i].range, each) };
    if (axis.length === undefined) return axis;
    const isTrue = each.every(({ length, range }) => length === range[1] - range[0]);
    const longest = Math.max(...each.map(({ length = 0 }) => length));
    return { ...axis, length: isTrue ? axis.range[1] - axis.range[0] : longest };
  });
  const scales = all.flatMap(({ surface }) => surface?.colour ?? []);
  return {
    ...figure,
    axes: [axes[0], axes[1], axes[2]],
    surface: figure.surface && { ...figure.surface, colour: sharedColour(scales) },
    tints: figure.tints?.map((tint, k) => ({
      ...tint,
      colour: sharedColour(all.flatMap(({ tints }) => tints?.[k].colour ?? [])),
    })),
  };
}

function onOneScale(figure: MapFigure, all: MapFigure[]): MapFigure {
  return {
    ...figure,
    x: sharedAxis(all.map(({ x }) => x)),
    y: sharedAxis(all.map(({ y }) => y)),
    colour: sharedColour(all.map(({ colour }) => colour)),
    below: figure.below && {
      ...figure.below,
      colour: sharedColour(all.flatMap(({ below }) => below?.colour ?? [])),
    },
  };
}

export function withOneScale(figures: (Figure | undefined)[]): (Figure | undefined)[] {
  const spaces = figures.filter((figure) => figure?.kind === "space");
  const maps = figures.filter((figure) => figure?.kind === "map");
  return figures.map((figure) => {
    if (figure?.kind === "space") return inOneSpace(figure, spaces);
    return figure?.kind === "map" ? onOneScale(figure, maps) : figure;
  });
}
