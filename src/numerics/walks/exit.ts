/** One walker's way out of a domain. */
import type { Clearance } from "../mesh/clearance.ts";
import { skewAngle, subordinated } from "../random/stable.ts";
import { addNormals, exponential, uniform, type Stream } from "../random/stream.ts";
import { brownianTime, jumpOf, type Walk } from "./walk.ts";

export interface Enclosure {
  clearance: Clearance;
  start: readonly number[];
  /**
   * With "integral" only a landing outside ends the walk. With "spectral" each jump is a stretch of a
   * Brownian path, and the walk ends where that path touches the boundary.
   */
  operator: "integral" | "spectral";
}

/** A walker's path as it is drawn. */
export interface Path {
  /** The time, x and y of each place in turn. */
  places: number[];
  /** Places are kept up to this time, and until then no step takes more than `longestStep` of inner time. */
  until: number;
  longestStep: number;
  /** If given, the Brownian stretches are kept too, in steps of at most this deviation. */
  detail?: number;
}

/** Shares of the start's clearance, below which steps shrink no further. They are empirical. */
const FLOOR = { integral: 1e-3, spectral: 0.03, brownian: 2e-4 };
/** A Brownian step's deviation, as a share of the clearance. */
const BROWNIAN_SHARE = 1 / 3;

/** Ends a step's places with the point, and gives those of its Brownian stretch the step's time. */
function stamp(places: number[], t: number, point: Float64Array): void {
  for (let k = places.length - 3; Number.isNaN(places[k]); k -= 3) places[k] = t;
  places.push(t, point[0], point[1]);
}

/** Moves a point that is near the boundary onto it, along the slope of the clearance. */
function ontoBoundary(clearance: Clearance, point: Float64Array, near: number): void {
  for (let i = 0; i < 20; i++) {
    const [x, y] = point;
    const here = clearance(x, y);
    if (Math.abs(here) < near) return;
    // Far from a polygon's edges the clearance rises in steps, so its slope is taken over a long way.
    const nudge = Math.abs(here) / 2;
    const across = clearance(x + nudge, y) - clearance(x - nudge, y);
    const up = clearance(x, y + nudge) - clearance(x, y - nudge);
    const slope = Math.hypot(across, up);
    point[0] -= slope > 0 ? (here * across) / slope : here;
    point[1] -= slope > 0 ? (here * up) / slope : 0;
  }
}

/**
 * Returns what follows a walker until it leaves. That gives the time of its exit, and leaves its last
 * place in `point`. A step takes the inner time fineness·clearance^2s. A jump out and back within
 * one step is missed, which lengthens the integral operator's times by up to about 0.3·fineness.
 */
export function exitOf(
  walk: Walk,
  { clearance, start: [startX, startY = 0], operator }: Enclosure,
): (stream: Stream, fineness: number, point: Float64Array, path?: Path) => number {
  const { s, beta, skew } = walk;
  const rule = s === 1 ? "spectral" : operator;
  const jump = jumpOf(walk);
  const first = clearance(startX, startY);
  const floor = FLOOR[rule] * first;
  const finest = FLOOR.brownian * first;
  const skewed = Math.cos(skewAngle(2 * s, skew));

  /**
   * The clearance at the end of a straight step from (x, y). A step that the clearances of its ends do
   * not cover may have crossed a thin wall: it is traced, and the point is left in that wall.
   */
  function clearanceAfter(x: number, y: number, room: number, point: Float64Array): number {
    const after = clearance(point[0], point[1]);
    const across = point[0] - x;
    const up = walk.dimension === 1 ? 0 : point[1] - y;
    const length = Math.sqrt(across * across + up * up);
    for (let gone = room; gone < length - Math.max(0, after);) {
      const here = clearance(x + (gone * across) / length, y + (gone * up) / length);
      if (here <= 0) {
        point[0] = x + (gone * across) / length;
        point[1] = y + (gone * up) / length;
        return here;
      }
      gone += Math.max(here, finest / 4);
    }
    return after;
  }

  /** Runs a Brownian path for a time. Returns its clearance then, or 0 if it has touched the boundary. */
  function diffuse(
    stream: Stream,
    time: number,
    room: number,
    point: Float64Array,
    trail?: Path,
  ): number {
    const widest = trail?.detail ?? Infinity;
    for (let left = time; left > 0;) {
      const deviation = Math.max(finest, Math.min(widest, BROWNIAN_SHARE * room));
      const dt = Math.min(left, (deviation * deviation) / 2);
      const x = point[0];
      const y = point[1];
      addNormals(stream, Math.sqrt(2 * dt), point);
      const after = clearanceAfter(x, y, room, point);
      // Between two places inside, the path has touched a flat wall with the chance exp(−exponent).
      const exponent = (room * after) / dt;
      if (exponent < 23 && exponential(stream) > exponent) {
        ontoBoundary(clearance, point, 1e-9 * first);
        return 0;
      }
      trail?.places.push(NaN, point[0], point[1]);
      room = after;
      left -= dt;
    }
    return room;
  }

  return (stream, fineness, point, path) => {
    point[0] = startX;
    point[1] = startY;
    path?.places.push(0, startX, startY);
    const logFineness = Math.log(fineness * skewed);
    for (let t = 0, room = first; ;) {
      const kept = path && t <= path.until ? path : undefined;
      let logTime = logFineness + 2 * s * Math.log(Math.max(floor, room));
      if (kept) logTime = Math.min(logTime, Math.log(kept.longestStep));
      if (rule === "spectral") {
        const time = brownianTime(walk, stream, logTime);
        room = diffuse(stream, time, room, point, kept?.detail ? kept : undefined);
      } else {
        jump(stream, logTime, point);
        room = clearance(point[0], point[1]);
      }
      // The exit may have come at any moment of the last step.
      t += subordinated(stream, beta, room > 0 ? logTime : logTime + Math.log(uniform(stream)));
      if (kept) stamp(kept.places, t, point);
      if (!(room > 0)) return t;
    }
  };
}
