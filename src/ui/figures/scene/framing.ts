/**
 * From a figure's coordinates to the screen. The world is the figure's box, centred, with its
 * longest half-side 1 and z up. The camera is orthographic, so that lengths can be read off the axes.
 */
import type { Camera } from "../../../contract/view.ts";
import type { SpaceFigure } from "../../../contract/figures.ts";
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
  pan: readonly [number, number];
  /** Pixels to a unit of the world. */
  pixels: number;
}

/** Pixels kept free round the box, for its labels. */
export const PADDING = { box: [54, 44], drum: [46, 34], sphere: [34, 34], disc: [56, 56] };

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

export function dot(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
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
  forward.forEach((position, axis) => {
    for (let i = axis; i < points.length; i += 3) {
      world[i] = (position(points[i]) - centre[axis]) * scale[axis];
    }
  });
  return world;
}

/** Breaks a curve of the world where it passes the sides of the box, in place. */
export function clipToFloor({ half }: Box, world: Float32Array): Float32Array {
  for (let i = 0; i < world.length; i += 3) {
    if (Math.abs(world[i]) > half[0] + 1e-4 || Math.abs(world[i + 1]) > half[1] + 1e-4)
      world[i] = NaN;
  }
  return world;
}

function basis({ azimuth, elevation }: Camera): Pick<Lens, "right" | "up" | "back"> {
  const [a, e] = [azimuth, elevation].map((degrees) => (degrees * Math.PI) / 180);
  return {
    right: [-Math.sin(a), Math.cos(a), 0],
    up: [-Math.sin(e) * Math.cos(a), -Math.sin(e) * Math.sin(a), Math.cos(e)],
    back: [Math.cos(e) * Math.cos(a), Math.cos(e) * Math.sin(a), Math.sin(e)],
  };
}

/**
 * At zoom 1 the box fits the stage from wherever it is seen. It is never larger than at home, except
 * that a surface grows into a map as it is seen from above. `margin` scales the room for labels.
 */
export function lensOf(
  figure: SpaceFigure,
  box: Box,
  camera: Camera,
  size: Size,
  margin = 1,
): Lens {
  // A pixel more, so that rounding cannot push an edge, and its tick, out of the free area.
  const [padX, padY] = PADDING[figure.setting].map((pad) => margin * pad + 1);
  const reach = (direction: Point): number => {
    const [x, y, z] = direction.map((component, i) => Math.abs(component) * box.half[i]);
    if (figure.setting === "sphere") return 1.12;
    return figure.setting === "drum" ? Math.hypot(x, y) + z : x + y + z;
  };
  const fit = ({ right, up }: ReturnType<typeof basis>): number =>
    Math.min((size.width / 2 - padX) / reach(right), (size.height / 2 - padY) / reach(up));
  const growth = figure.surface ? 1 + Math.max(0, camera.elevation - 60) / 30 : 1;
  const largest = growth * fit(basis(homeCamera(figure)));
  const pixels = Math.max(10, Math.min(largest, fit(basis(camera))));
  return { ...size, ...basis(camera), pan: camera.pan, pixels: pixels * camera.zoom };
}

/** A point of the world, in pixels from the stage's top left. */
export function project(
  { right, up, pan, pixels, width, height }: Lens,
  point: Point,
): [number, number] {
  return [
    width / 2 + (dot(point, right) - pan[0]) * pixels,
    height / 2 - (dot(point, up) - pan[1]) * pixels,
  ];
}
