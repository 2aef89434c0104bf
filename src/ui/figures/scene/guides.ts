/** The grid, axes and labels round a figure in space, in the coordinates of the world. */
import type { SpaceAxis, SpaceFigure } from "../../../contract/figures.ts";
import { inner } from "../../../numerics/filament/vector.ts";
import { DISC_PADDING, project, SPHERE_REACH, type Box, type Lens, type Point } from "./framing.ts";
import { axisTicks, ticksOf } from "../axis-scale.ts";

export interface Label {
  text: string;
  /** Pixels from the stage's top left. */
  at: [number, number];
  /** The unit direction on the screen in which the text lies from there. */
  away: [number, number];
  isTitle?: boolean;
}

export interface Guides {
  /** Lines as triples, with NaN between one and the next. */
  grid: number[];
  axes: number[];
  labels: Label[];
}

const BREAK = [NaN, NaN, NaN];
/** The room that a tick's label takes. */
const CHARACTER_PIXELS = 7;
const LINE_PIXELS = 16;
/** The room on each side of the middle of a short title. */
const TITLE_PIXELS = 12;

function circle(pointAt: (cos: number, sin: number) => Point): number[] {
  const angles = Array.from({ length: 129 }, (_, i) => (i * Math.PI) / 64);
  return [...angles.flatMap((angle) => pointAt(Math.cos(angle), Math.sin(angle))), ...BREAK];
}

function moved(point: Point, axis: number, to: number): Point {
  return point.with(axis, to) as Point;
}

/** Draws the edge of the box that runs along `axis` through `corner`. Returns its ticks' places. */
function ruler(
  guides: Guides,
  measure: SpaceAxis,
  axis: number,
  corner: Point,
  outward: Point,
  box: Box,
  lens: Lens,
): number[] {
  const { title, range } = measure;
  const inWorld = (value: number): number =>
    (box.forward[axis](value) - box.centre[axis]) * box.scale[axis];
  const ends = range.map((value) => moved(corner, axis, inWorld(value)));
  const [from, to] = ends.map((end) => project(lens, end));
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  guides.axes.push(...ends[0], ...ends[1], ...BREAK);
  if (length < 12) return [];

  const along = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  const side =
    Math.sign(-along[1] * inner(outward, lens.right) - along[0] * inner(outward, lens.up)) || 1;
  const away: [number, number] = [-along[1] * side, along[0] * side];
  const offset = (point: Point, pixels: number): [number, number] => {
    const [x, y] = project(lens, point);
    return [x + pixels * away[0], y + pixels * away[1]];
  };

  const widthOf = (ticks: { text: string }[]): number =>
    CHARACTER_PIXELS * Math.max(1, ...ticks.map(({ text }) => text.length));
  const spacing =
    14 +
    Math.min(
      (widthOf(ticksOf(measure, range, 4)) + 14) / Math.abs(along[0]),
      (1.4 * LINE_PIXELS) / Math.abs(along[1]),
    );
  const room = measure.signedLog ? length / spacing : Math.min(5, length / spacing / 1.3);
  const ticks = ticksOf(measure, range, Math.max(length > spacing ? 2 : 1, room));
  const places = ticks.map(({ value }) => inWorld(value));
  ticks.forEach(({ text }, i) =>
    guides.labels.push({ text, at: offset(moved(corner, axis, places[i]), 7), away }),
  );

  if (Math.abs(along[1]) > 0.999) {
    const top = from[1] < to[1] ? from : to;
    guides.labels.push({ text: title, at: [top[0], top[1] - 12], away: [0, -1], isTitle: true });
  } else {
    const gap = 12 + Math.abs(away[0]) * widthOf(ticks) + Math.abs(away[1]) * LINE_PIXELS;
    guides.labels.push({
      text: title,
      at: offset(moved(corner, axis, (ends[0][axis] + ends[1][axis]) / 2), gap),
      away,
      isTitle: true,
    });
  }
  return places;
}

/** Rulers on the two edges of the floor that meet at `near`, and its grid. */
function floor(
  guides: Guides,
  axes: readonly SpaceAxis[],
  box: Box,
  lens: Lens,
  near: Point,
  far: Point,
): void {
  for (const axis of [0, 1]) {
    const across = 1 - axis;
    const outward = moved([0, 0, 0], across, near[across] - far[across]);
    const places = ruler(guides, axes[axis], axis, near, outward, box, lens);
    for (const place of [...places, far[axis]]) {
      const start = moved(near, axis, place);
      guides.grid.push(...start, ...moved(start, across, far[across]), ...BREAK);
    }
  }
}

function boxGuides(guides: Guides, figure: SpaceFigure, box: Box, lens: Lens): void {
  const [x, y, z] = box.half;
  const sign = (value: number): number => (value < 0 ? -1 : 1);
  const near: Point = [x * sign(lens.back[0]), y * sign(lens.back[1]), -z];
  floor(guides, figure.axes, box, lens, near, [-near[0], -near[1], -z]);
  const leftmost: Point = [-x * sign(lens.right[0]), -y * sign(lens.right[1]), 0];
  ruler(guides, figure.axes[2], 2, leftmost, leftmost, box, lens);
}

/** A round floor with a circle at each tick, and the two level axes from its centre to its near rim. */
function drumGuides(guides: Guides, figure: SpaceFigure, box: Box, lens: Lens): void {
  const [rim, , height] = box.half;
  const centre: Point = [0, 0, -height];
  const ring = (radius: number): number[] =>
    circle((cos, sin) => [radius * cos, radius * sin, -height]);
  guides.grid.push(...ring(rim));
  const ticks = axisTicks([0, figure.axes[0].range[1]], 2).slice(1);
  for (const { value } of ticks) guides.grid.push(...ring(value * box.scale[0]));
  for (const axis of [0, 1]) {
    const near = lens.back[axis] < 0 ? -1 : 1;
    guides.grid.push(...moved(centre, axis, -rim), ...moved(centre, axis, rim), ...BREAK);
    for (const { value, text } of ticks.slice(-1)) {
      const at = project(lens, moved(centre, axis, near * value * box.scale[0]));
      guides.labels.push({ text: near < 0 ? `−${text}` : text, at, away: [0, 1] });
    }
    const end = moved(centre, axis, near * rim);
    const [[x0, y0], [x1, y1]] = [centre, end].map((point) => project(lens, point));
    const beyond = 1 + 36 / Math.max(36, Math.hypot(x1 - x0, y1 - y0));
    const [x, y] = project(lens, moved(centre, axis, near * rim * beyond));
    // A narrow panel has no room beside the rim, so there the title stays at its edge.
    const inView =
      x1 > 0 && x1 < lens.width
        ? Math.max(TITLE_PIXELS, Math.min(lens.width - TITLE_PIXELS, x))
        : x;
    guides.labels.push({
      text: figure.axes[axis].title,
      at: [inView, y],
      away: [0, 0],
      isTitle: true,
    });
  }
  const leftmost: Point = [-1.03 * rim * lens.right[0], -1.03 * rim * lens.right[1], 0];
  ruler(guides, figure.axes[2], 2, leftmost, leftmost, box, lens);
}

function discGuides(guides: Guides, figure: SpaceFigure, box: Box, lens: Lens): void {
  // The rulers follow a zoom, and measure the part that is in view.
  const [x, y] = [lens.width, lens.height].map((pixels, axis) => {
    const reach = (pixels / 2 - DISC_PADDING) / lens.pixels;
    return [
      Math.max(-box.half[axis], lens.pan[axis] - reach),
      Math.min(box.half[axis], lens.pan[axis] + reach),
    ];
  });
  if (x[0] < x[1] && y[0] < y[1]) {
    const axes = [x, y].map(([from, to], axis): SpaceAxis => ({
      title: figure.axes[axis].title,
      range: [box.centre[axis] + from / box.scale[axis], box.centre[axis] + to / box.scale[axis]],
    }));
    floor(guides, axes, box, lens, [x[0], y[0], 0], [x[1], y[1], 0]);
  }
  const [radius] = box.scale;
  if (radius <= 1) guides.axes.push(...circle((cos, sin) => [radius * cos, radius * sin, 0]));
}

function sphereGuides(guides: Guides, figure: SpaceFigure, _box: Box, lens: Lens): void {
  for (let k = 0; k < 6; k++) {
    const [c, s] = [Math.cos((k * Math.PI) / 6), Math.sin((k * Math.PI) / 6)];
    guides.grid.push(...circle((cos, sin) => [c * cos, s * cos, sin]));
    if (k > 0) guides.grid.push(...circle((cos, sin) => [s * cos, s * sin, c]));
  }
  figure.axes.forEach(({ title }, axis) => {
    const along = (length: number): Point => moved([0, 0, 0], axis, length);
    guides.axes.push(...along(1), ...along(SPHERE_REACH), ...BREAK);
    guides.labels.push({
      text: title,
      at: project(lens, along(SPHERE_REACH + TITLE_PIXELS / lens.pixels)),
      away: [0, 0],
      isTitle: true,
    });
  });
}

/** Whether two labels would touch, as the last ticks of two axes can at their corner. */
function collide(a: Label, b: Label): boolean {
  const [[ax, ay], [bx, by]] = [a, b].map(({ at, away, text }) => [
    at[0] + (away[0] * CHARACTER_PIXELS * text.length) / 2,
    at[1] + (away[1] * LINE_PIXELS) / 2,
  ]);
  const room = (CHARACTER_PIXELS * (a.text.length + b.text.length + 1)) / 2;
  return (
    !a.isTitle && !b.isTitle && Math.abs(ax - bx) < room && Math.abs(ay - by) < 0.8 * LINE_PIXELS
  );
}

export function guidesOf(figure: SpaceFigure, box: Box, lens: Lens): Guides {
  const guides: Guides = { grid: [], axes: [], labels: [] };
  ({ box: boxGuides, drum: drumGuides, disc: discGuides, sphere: sphereGuides })[figure.setting](
    guides,
    figure,
    box,
    lens,
  );
  const { labels } = guides;
  return {
    ...guides,
    labels: labels.filter(
      (label, i) => !labels.slice(i + 1).some((later) => collide(label, later)),
    ),
  };
}
