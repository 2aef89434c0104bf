import type { Task } from "../../numerics/task.ts";
import type { SpaceFigure } from "../../contract/figures.ts";
import type { Cache } from "../../contract/solver.ts";
import {
  evaluate,
  exactFilament,
  gather,
  type Filament,
} from "../../numerics/filament/filament.ts";
import { cornerSteps, omissions, strideFor, type Span } from "./outline.ts";
import type { Polygon } from "../../numerics/filament/polygon.ts";
import { stretchFor } from "../filament/stretch.ts";
import { rangesOverPeriod } from "./ranges.ts";
import { cornerPath } from "../filament/cached-trajectory.ts";

const MOST_CORNERS = 2400;
/** Each time of a helical polygon takes a dozen walks or more. */
const TRAIL_SAMPLES = { planar: 840, helical: 420 };

/** The points of the span, through at most about `most` of its corners. */
export function outline(filament: Filament, span: Span, most = MOST_CORNERS): Float64Array {
  const stride = strideFor(filament, span, most);
  return gather(filament, "X", cornerSteps(filament, span, stride));
}

/** The box of one period, which began at the height `rise`. */
export function* filamentBox(
  cache: Cache,
  polygon: Polygon,
  span: Span,
  rise: number,
): Task<Pick<SpaceFigure, "setting" | "axes">> {
  const [x, y, z] = yield* rangesOverPeriod(cache, "filament ranges", polygon, span, outline);
  const isClosed = polygon.geometry === "euclidean";
  // Under a steep helix the floor stays wide enough for its labels.
  const reach = Math.max(-x[0], x[1], -y[0], y[1], polygon.pitch * Math.PI * 0.5);
  const width = isClosed ? 2 * reach : x[1] - x[0];
  // A ring of many sides would be all spikes if its height were stretched as far as a triangle's.
  const heightShare = Math.min(0.3, 3.6 / span.count);
  const axes: SpaceFigure["axes"] = [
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
  return { setting: isClosed ? "drum" : "box", axes };
}

/** The corner's path over a period, up to the share of it at which the corner is at `X`. */
function trail(whole: Float64Array, share: number, X: Float64Array): Float64Array {
  const count = Math.ceil(share * (whole.length / 3 - 1));
  const path = whole.slice(0, 3 * count + 3);
  path.set(X, 3 * count);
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
  const path = yield* cornerPath(
    cache,
    polygon,
    TRAIL_SAMPLES[polygon.pitch > 0 ? "helical" : "planar"],
    start,
  );
  const corner = Float64Array.from(evaluate(filament, 0).X);
  const initial = yield* exactFilament(polygon, { p: start, q: 1 });
  const stride = strideFor(filament, span, MOST_CORNERS);
  return {
    kind: "space",
    id: "filament",
    summary:
      `The filament in space: ${span.count} sides have become ${n * span.count}. The trail of ` +
      "one corner rises beside it.",
    note: omissions(span, stride, "Drawn through a selection of the corners."),
    ...(yield* filamentBox(cache, polygon, span, polygon.speed * polygon.period * start)),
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
        points: trail(path, now - start, corner),
        ink: "companion",
        style: "line",
      },
      { points: corner, ink: "companion", style: "marker" },
      {
        name: "Start of the period",
        points: outline(initial, span),
        ink: "guide",
        style: "hairline",
      },
    ],
  };
}
