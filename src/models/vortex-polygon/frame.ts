import { periodStart } from "../../numerics/fraction.ts";
import type { Task } from "../../numerics/task.ts";
import type { Frame } from "../../contract/figures.ts";
import type { Context } from "../../contract/solver.ts";
import { filamentFigure } from "./filament-figure.ts";
import { exactFilament } from "../filament/filament.ts";
import { measureAngle } from "../filament/measure.ts";
import { drawnSpan } from "./outline.ts";
import type { PolygonParams } from "./parameters.ts";
import { polygonOf, turningAngle } from "../filament/polygon.ts";
import { probe } from "./tables.ts";
import { tangentFigure } from "./tangent-figure.ts";

/** The polygon at the time p/q. */
export function* polygonFrame(params: PolygonParams, context: Context): Task<Frame> {
  const polygon = polygonOf(params);
  const filament = yield* exactFilament(polygon, params);
  const { n, points } = filament;
  const span = drawnSpan(params);
  const now = params.p / params.q;
  const start = periodStart(params);
  const cornerHeight = points[2] - polygon.speed * polygon.period * now;
  return {
    kind: "frame",
    time: now,
    caption: n === 1 ? "Each side is one side" : `Each side has become ${n} sides`,
    figures: [
      yield* filamentFigure(context.cache, filament, span, start, now),
      yield* tangentFigure(context, filament, span),
    ],
    marks: {
      trajectory: { x: -points[1], y: cornerHeight },
      residual: { x: now - start },
      carpet: { y: now - start },
    },
    readouts: [
      {
        name: "measuredAngle",
        label: "Angle $l_q$",
        theory: turningAngle(polygon, n),
        measured: measureAngle(filament),
        how: "Between the tangents of two neighbouring sides of the curve shown.",
      },
      {
        name: "closure",
        label: "Rounding error",
        measured: filament.closure,
        digits: 2,
        how: "The solution is exact. This is by what fraction the walk along half a side misses the mirror line that it must end on.",
      },
    ],
    probes: context.probes.map((at) => probe(filament, at)),
    warnings: [],
  };
}
