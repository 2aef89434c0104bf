import { periodStart } from "../../numerics/fraction.ts";
import type { Task } from "../../numerics/task.ts";
import type { Frame } from "../../contract/figures.ts";
import type { Context } from "../../contract/solver.ts";
import { filamentFigure } from "./filament-figure.ts";
import { evaluate, exactFilament } from "../../numerics/filament/filament.ts";
import { measureAngle } from "../../numerics/filament/measure.ts";
import { drawnSpan } from "./outline.ts";
import type { PolygonParams } from "./parameters.ts";
import { polygonOf, turningAngle } from "../../numerics/filament/polygon.ts";
import { probe } from "./tables.ts";
import { tangentFigure } from "./tangent-figure.ts";

/** The polygon at the time p/q. */
export function* polygonFrame(params: PolygonParams, context: Context): Task<Frame> {
  const polygon = polygonOf(params);
  const filament = yield* exactFilament(polygon, params);
  const { n } = filament;
  const [X1, X2, X3] = evaluate(filament, 0).X;
  const span = drawnSpan(params);
  const now = params.p / params.q;
  const start = periodStart(params);
  const cornerHeight = X3 - polygon.speed * polygon.period * now;
  const a = polygon.level;
  const isPlanar = polygon.pitch === 0;
  const marks = {
    trajectory: { x: isPlanar ? -X2 : Math.hypot(X1, X2), y: cornerHeight / a },
    residual: { x: now - start },
    carpet: { y: now - start },
    ...(!isPlanar && { "from-above": { x: X1 / a, y: X2 / a } }),
  };
  return {
    kind: "frame",
    time: now,
    caption: n === 1 ? "No side is split" : `Each side has become ${n} sides`,
    figures: [
      yield* filamentFigure(context.cache, filament, span, start, now),
      yield* tangentFigure(context, filament, span),
    ],
    // The plots are of the first period, which only a planar polygon repeats.
    marks: isPlanar || start === 0 ? marks : {},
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
        how: `The solution is exact. This is by what fraction the walk along ${isPlanar ? "half a side misses the mirror line that it must end on" : "a side misses the turn that it must make about the axis"}.`,
      },
    ],
    probes: context.probes.map((at) => probe(filament, at)),
    warnings: [],
  };
}
