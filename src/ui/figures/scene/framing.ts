/**
 * From a figure's coordinates to the screen. The world is the figure's box, centred, with its
 * longest half-side 1 and z up. The camera is orthographic, so that lengths can be read off the axes.
 */
import type { Camera } from "../../../contract/view.ts";
import type { SpaceFigure } from "../../../contract/figures.ts";
import { inner } from "../../../numerics/filament/vector.ts";
import { scaleOf, type Scale } from "../axis-scale.ts";
import type { Size } from "../../kit/use-size.ts";

export type Point = [number, number, number];

export interface Box {
  /** From the values of each axis to its positions, in which the centre and the scale are given. */
  forward: Scale["forward"][];
  centre: Point;
  /** World length of a unit of each axis. */
  scale: Point;
  /** Half the box's sides, in the world. */
  half: Point;
}

export interface Lens extends Size {
  right: Point;
  up: Point;
  /** From the figure to the eye. */
  back: Point;
  /** The point of the world at the centre of the stage, along `right` and `up`. */
  pan: readonly [number, number];
  /** Pixels to a unit of the world. */
  pixels: number;
}

/** Pixels kept free for the labels: to the left, to the right, below and above. */
const PADDING = {
  box: [50, 50, 34, 30],
  drum: [46, 30, 26, 30],
  sphere: [22, 22, 22, 22],
  disc: [56, 56, 56, 56],
  map: [42, 42, 46, 46],
  sharedMap: [16, 38, 46, 30],
};

const NARROW_FLOOR = 32;

/** Where the axes of the unit sphere end. */
export const SPHERE_REACH = 1.12;

export const DISC_PADDING = PADDING.disc[0];

export function homeCamera({ setting, surface }: SpaceFigure): Camera {
  if (surface) return { azimuth: -62, elevation: 32, zoom: 1, pan: [0, 0] };
  const [azimuth, elevation] = {
    box: [-68, 28],
    drum: [-58, 27],
    sphere: [28, 20],
    disc: [-90, 90],
  }[setting];
  return { azimuth, elevation, zoom: 1, pan: [0, 0] };
}

export function boxOf(axes: SpaceFigure["axes"], isTrueScale: boolean): Box {
  const forward = axes.map((axis) => scaleOf(axis).forward);
  const ranges = axes.map(({ range }, i) => range.map(forward[i]));
  const stretches = axes.map(({ length, stretch = 1 }, i) =>
    length ? length / (ranges[i][1] - ranges[i][0]) : isTrueScale ? 1 : stretch,
  );
  const halves = ranges.map(([from, to], i) => (stretches[i] * (to - from)) / 2);
  const longest = Math.max(...halves);
  return {
    forward,
    centre: ranges.map(([from, to]) => (from + to) / 2) as Point,
    scale: stretches.map((stretch) => stretch / longest) as Point,
    half: halves.map((half) => half / longest) as Point,
  };
}

/** Consecutive triples in the world. The subtraction is done in doubles, before digits are lost. */
export function toWorld({ forward, centre, scale }: Box, points: Float64Array): Float32Array {
  const world = new Float32Array(points.length);
  for (let axis = 0; axis < 3; axis++) {
    const [position, middle, rate] = [forward[axis], centre[axis], scale[axis]];
    // The points of a grid come in rows that share a coordinate, whose position is then taken once.
    let [last, placed] = [NaN, NaN];
    for (let i = axis; i < points.length; i += 3) {
      if (points[i] !== last) placed = (position((last = points[i])) - middle) * rate;
      world[i] = placed;
    }
  }
  return world;
}

/** Breaks a curve of the world where it leaves the box along one of the first so many axes, in place. */
export function clipped({ half }: Box, world: Float32Array, axes: number): Float32Array {
  for (let axis = 0; axis < axes; axis++)
    for (let i = 0; i < world.length; i += 3)
      if (Math.abs(world[i + axis]) > half[axis] + 1e-4) world[i] = NaN;
  return world;
}

export function basis({
  azimuth,
  elevation,
}: Pick<Camera, "azimuth" | "elevation">): Pick<Lens, "right" | "up" | "back"> {
  const [a, e] = [azimuth, elevation].map((degrees) => (degrees * Math.PI) / 180);
  return {
    right: [-Math.sin(a), Math.cos(a), 0],
    up: [-Math.sin(e) * Math.cos(a), -Math.sin(e) * Math.sin(a), Math.cos(e)],
    back: [Math.cos(e) * Math.cos(a), Math.cos(e) * Math.sin(a), Math.sin(e)],
  };
}

const outlines = new WeakMap<Float64Array, number[]>();

/** The indices of a mesh's outermost points, in 24 level directions. */
function outlineOf(points: Float64Array): number[] {
  const outline =
    outlines.get(points) ??
    Array.from({ length: 24 }, (_, k) => {
      const [cos, sin] = [Math.cos((k * Math.PI) / 12), Math.sin((k * Math.PI) / 12)];
      let [best, most] = [0, -Infinity];
      for (let i = 0; i < points.length; i += 3) {
        const reach = cos * points[i] + sin * points[i + 1];
        if (reach > most) [best, most] = [i, reach];
      }
      return best;
    });
  outlines.set(points, outline);
  return outline;
}

/** How far the picture reaches along a direction of the screen, backwards and forwards, in the world. */
function extentOf({ setting, surface }: SpaceFigure, box: Box, direction: Point): [number, number] {
  const [x, y, z] = direction.map((component, i) => Math.abs(component) * box.half[i]);
  if (setting === "sphere") return [SPHERE_REACH, SPHERE_REACH];
  const reach = setting === "drum" ? Math.hypot(x, y) + z : x + y + z;
  if (!surface?.isMesh || z === 0) return [reach, reach];
  // Above its floor a domain leaves the box's far corner empty, but for the ruler at its side.
  const level = (i: number, axis: number): number =>
    direction[axis] * (surface.points[i + axis] - box.centre[axis]) * box.scale[axis];
  const tops = outlineOf(surface.points).map((i) => level(i, 0) + level(i, 1) + z);
  return [reach, Math.max(...tops, x + y - z, Math.abs(x - y) + z)];
}

/**
 * At zoom 1 the box fits the stage from wherever it is seen. It is never larger than at home, except
 * that a surface grows into a map as it is seen from above. `margin` scales the room for labels, of
 * which one of several panels has less.
 */
export function lensOf(
  figure: SpaceFigure,
  box: Box,
  camera: Camera,
  size: Size,
  margin = 1,
  isShared = false,
): Lens {
  const flatness = ({ elevation }: Camera): number =>
    figure.surface ? Math.max(0, elevation - 60) / 30 : 0;
  function fit(seen: Camera): { pixels: number; centre(pixels: number): number[] } {
    const { right, up } = basis(seen);
    const extents = [right, up].map((direction) => extentOf(figure, box, direction));
    const share = flatness(seen) ** 8;
    // A pixel more, so that rounding cannot push an edge, and its tick, out of the free area.
    const pads = PADDING[figure.setting].map(
      (pad, i) =>
        margin *
          ((1 - share) * (isShared ? 0.7 : 1) * pad +
            share * PADDING[isShared ? "sharedMap" : "map"][i]) +
        1,
    );
    // Under a narrow floor, the titles of its axes reach below its near corner.
    if (figure.setting === "box")
      pads[2] += margin * NARROW_FLOOR * (1 - Math.max(box.half[0], box.half[1]));
    const rooms = [size.width - pads[0] - pads[1], size.height - pads[2] - pads[3]];
    return {
      pixels: Math.min(...extents.map(([back, forth], i) => rooms[i] / (back + forth))),
      centre: (pixels) =>
        extents.map(
          ([back, forth], i) => (forth - back + (pads[2 * i + 1] - pads[2 * i]) / pixels) / 2,
        ),
    };
  }
  const own = fit(camera);
  const largest = (1 + flatness(camera)) * fit(homeCamera(figure)).pixels;
  const pixels = Math.max(10, Math.min(largest, own.pixels));
  const [x, y] = own.centre(pixels).map((offset, i) => camera.pan[i] + offset / camera.zoom);
  return { ...size, ...basis(camera), pan: [x, y], pixels: pixels * camera.zoom };
}

/** A point of the world, in pixels from the stage's top left. */
export function project(
  { right, up, pan, pixels, width, height }: Lens,
  point: Point,
): [number, number] {
  return [
    width / 2 + (inner(point, right) - pan[0]) * pixels,
    height / 2 - (inner(point, up) - pan[1]) * pixels,
  ];
}
