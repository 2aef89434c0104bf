import type { Task } from "../../numerics/task.ts";
import type { Interval, SpaceFigure } from "../figures.ts";
import type { Cache } from "../solver.ts";
import { exactFilament, gather, type Filament } from "./filament.ts";
import { cornerSteps, omissions, strideFor, type Span } from "./outline.ts";
import type { Polygon } from "./polygon.ts";
import { rangesOverPeriod } from "./ranges.ts";
import { cachedTrajectory, type Trajectory } from "./trajectory.ts";

const MOST_CORNERS = 2400;
const TRAIL_SAMPLES = 840;

function outline(filament: Filament, span: Span): Float64Array {
  const stride = strideFor(filament, span, MOST_CORNERS);
  return gather(filament, "X", cornerSteps(filament, span, stride));
}

/** A round factor that makes `range` about `share` of `width`; 1 if it is nearly so already. */
function stretchFor([from, to]: Interval, width: number, share: number): number {
  const factor = (share * width) / (to - from);
  return factor < 1.5 ? 1 : Number(factor.toPrecision(1));
}

function* axes(
  cache: Cache,
  polygon: Polygon,
  span: Span,
  rise: number,
): Task<SpaceFigure["axes"]> {
  const [x, y, z] = yield* rangesOverPeriod(cache, "filament ranges", polygon, span, outline);
  const isClosed = polygon.geometry === "euclidean";
  const reach = Math.max(-x[0], x[1], -y[0], y[1]);
  const width = isClosed ? 2 * reach : x[1] - x[0];
  // A ring of many sides would be all spikes if its height were stretched as far as a triangle's.
  const heightShare = Math.min(0.3, 3.6 / span.count);
  return [
    { title: "$X_1$", range: isClosed ? [-reach, reach] : x },
    {
      title: "$X_2$",
      range: isClosed ? [-reach, reach] : y,
      stretch: isClosed ? 1 : stretchFor(y, width, 0.45),
    },
    {
      title: "$X_3$",
      range: [z[0] + rise, z[1] + rise],
      stretch: stretchFor(z, width, Math.max(0.05, heightShare)),
    },
  ];
}

/** The corner's path from the start of the period shown up to where it is now. */
function trail(
  { polygon, points }: Filament,
  { y, z }: Trajectory,
  start: number,
  now: number,
): Float64Array {
  const count = Math.ceil((now - start) * TRAIL_SAMPLES);
  const path = new Float64Array(3 * count + 3);
  for (let k = 0; k < count; k++) {
    path[3 * k + 1] = y[k];
    path[3 * k + 2] = z[k] + polygon.speed * polygon.period * (start + k / TRAIL_SAMPLES);
  }
  path.set(points.subarray(0, 3), 3 * count);
  return path;
}

/** The curve in space at `now` periods, in the period that began at `start`. */
export function* filamentFigure(
  cache: Cache,
  filament: Filament,
  span: Span,
  start: number,
  now: number,
): Task<SpaceFigure> {
  const { polygon, n } = filament;
  const trajectory = yield* cachedTrajectory(cache, polygon, TRAIL_SAMPLES);
  const initial = yield* exactFilament(polygon, { p: start, q: 1 });
  const stride = strideFor(filament, span, MOST_CORNERS);
  return {
    kind: "space",
    id: "filament",
    setting: polygon.geometry === "euclidean" ? "drum" : "box",
    summary:
      `The filament in space: ${span.count} sides have become ${n * span.count}. The trail of ` +
      "one corner rises beside it.",
    note: omissions(span, stride, "Drawn through a selection of the corners."),
    axes: yield* axes(cache, polygon, span, polygon.speed * polygon.period * start),
    curves: [
      {
        name: "Filament",
        points: outline(filament, span),
        ink: "solution",
        style: "tube",
        shadow: true,
      },
      {
        name: "Corner’s trail",
        points: trail(filament, trajectory, start, now),
        ink: "companion",
        style: "line",
      },
      { points: filament.points.slice(0, 3), ink: "companion", style: "marker" },
      {
        name: "Start of the period",
        points: outline(initial, span),
        ink: "guide",
        style: "hairline",
      },
    ],
  };
}
