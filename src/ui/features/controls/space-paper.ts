/** The picture in which the corners of a polygon in space are dragged. */
import { ticks } from "d3-array";
import type { Camera } from "../../../contract/view.ts";
import { distance, inner, plus, type Vector } from "../../../numerics/filament/vector.ts";
import { basis } from "../../figures/scene/framing.ts";

/** In the units of the drawing's view box. */
export const SHEET = { width: 240, height: 180 };

export type Angles = Pick<Camera, "azimuth" | "elevation">;

export interface SpacePaper {
  centre: Vector;
  /** No corner is further than this from the centre. */
  reach: number;
  /** The least height. */
  floor: number;
}

export function paperAround(corners: readonly Vector[]): SpacePaper {
  const [low, high] = [Math.min, Math.max].map((end) =>
    [0, 1, 2].map((axis) => end(...corners.map((corner) => corner[axis]))),
  );
  const centre = low.map((value, axis) => (value + high[axis]) / 2) as Vector;
  return {
    centre,
    reach: Math.max(...corners.map((corner) => distance(corner, centre))),
    floor: low[2],
  };
}

const scaleOf = ({ reach }: SpacePaper): number => (0.44 * SHEET.height) / reach;

export function onSheet(paper: SpacePaper, angles: Angles, point: Vector): [number, number] {
  const [{ right, up }, offset] = [basis(angles), plus(point, paper.centre, -1)];
  return [
    SHEET.width / 2 + scaleOf(paper) * inner(offset, right),
    SHEET.height / 2 - scaleOf(paper) * inner(offset, up),
  ];
}

/** The distance between the places that a corner can be put. */
export function snapUnit({ reach }: SpacePaper): number {
  return 5 * 10 ** Math.floor(Math.log10(reach / 50));
}

/** The corner shifted by whole units. A coordinate that does not move keeps all its digits. */
export function shifted(paper: SpacePaper, corner: Vector, shift: Vector): Vector {
  const unit = snapUnit(paper);
  return corner.map((value, axis) =>
    Math.abs(shift[axis]) < unit / 2
      ? value
      : Number((Math.round((value + shift[axis]) / unit) * unit).toPrecision(12)) + 0,
  ) as Vector;
}

/** The corner moved in the plane of the picture, to the place on the sheet that is nearest this one. */
export function draggedTo(
  paper: SpacePaper,
  angles: Angles,
  corner: Vector,
  [left, top]: [number, number],
): Vector {
  const [{ right, up }, [x, y]] = [basis(angles), onSheet(paper, angles, corner)];
  const within = (value: number, most: number): number => Math.max(5, Math.min(most - 5, value));
  const across = plus([0, 0, 0], right, (within(left, SHEET.width) - x) / scaleOf(paper));
  return shifted(paper, corner, plus(across, up, (y - within(top, SHEET.height)) / scaleOf(paper)));
}

/** The lines of a square grid on the floor. */
export function floorLines({ centre, reach, floor }: SpacePaper): [Vector, Vector][] {
  return [0, 1].flatMap((axis) =>
    ticks(centre[axis] - reach, centre[axis] + reach, 5).map((value) => {
      const end = (side: number): Vector =>
        axis === 0
          ? [value, centre[1] + side * reach, floor]
          : [centre[0] + side * reach, value, floor];
      return [end(-1), end(1)] as [Vector, Vector];
    }),
  );
}
