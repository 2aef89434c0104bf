import type { SpaceCurve, SpaceFigure } from "../../contract/figures.ts";
import type { Cache, Context } from "../../contract/solver.ts";
import type { Task } from "../../numerics/task.ts";
import { gather, type Filament } from "../../numerics/filament/filament.ts";
import type { Polygon } from "../../numerics/filament/polygon.ts";
import { angleBetween, type AmbientSpace } from "../../numerics/filament/space.ts";
import type { Vector } from "../../numerics/filament/vector.ts";
import { placeTangents, tangentSetting } from "../filament/tangent-setting.ts";
import { cornerSteps, omissions, strideFor, type Span } from "./outline.ts";
import { rangesOverPeriod } from "./ranges.ts";

/** Enough for the spirals of de la Hoz, Kumar and Vega (2021), 8 × 23997 values, to be drawn whole. */
const MOST_VALUES = 200_000;
/** Fewer while a slider is held or the time runs. */
const MOST_IN_PREVIEW = 12_000;
/** Up to this many values, each gets a dot and the geodesics between them are curved. */
export const FEW_VALUES = 400;
const GEODESIC_STEP = 0.05;

export function tangentValues(filament: Filament, span: Span, stride: number): Float64Array {
  const steps = cornerSteps(filament, span, stride);
  const isClosed = filament.polygon.geometry === "euclidean";
  return gather(filament, "T", isClosed ? steps : steps.subarray(0, -1));
}

/** The unit vectors, with more put along the geodesic between each and the next. */
function alongGeodesics(space: AmbientSpace, values: Float64Array): Float64Array {
  const at = (i: number): Vector => [values[i], values[i + 1], values[i + 2]];
  const path = at(0) as number[];
  for (let i = 3; i < values.length; i += 3) {
    const [a, b] = [at(i - 3), at(i)];
    const angle = angleBetween(space, a, b);
    const parts = Math.ceil(angle / GEODESIC_STEP);
    for (let k = 1; k <= parts; k++) {
      const [wa, wb] = [parts - k, k].map((j) => space.sn((angle * j) / parts) / space.sn(angle));
      path.push(wa * a[0] + wb * b[0], wa * a[1] + wb * b[1], wa * a[2] + wb * b[2]);
    }
  }
  return Float64Array.from(path);
}

/** The sphere, or as much of the disc as the tangent visits in a period. */
export function* tangentBackdrop(
  cache: Cache,
  polygon: Polygon,
  span: Span,
): Task<Pick<SpaceFigure, "setting" | "axes">> {
  const { geometry } = polygon;
  if (geometry === "euclidean") return tangentSetting(geometry, 1);
  const [x, y] = yield* rangesOverPeriod(cache, "tangent ranges", polygon, span, (filament) =>
    placeTangents(geometry, tangentValues(filament, span, 1)),
  );
  return tangentSetting(geometry, Math.max(-x[0], x[1], -y[0], y[1]));
}

/** The values of the tangent along the curve: on the sphere, or in the Poincaré disc. */
export function* tangentFigure(
  { cache, preview }: Context,
  filament: Filament,
  span: Span,
): Task<SpaceFigure> {
  const { polygon, n } = filament;
  const onSphere = polygon.geometry === "euclidean";
  const place = (values: Float64Array): Float64Array => placeTangents(polygon.geometry, values);
  const stride = strideFor(filament, span, preview ? MOST_IN_PREVIEW : MOST_VALUES);
  const values = tangentValues(filament, span, stride);
  const curves: SpaceCurve[] =
    n * span.count <= FEW_VALUES
      ? [
          {
            name: "Turn at a corner",
            points: place(alongGeodesics(polygon.space, values)),
            ink: "guide",
            style: "line",
          },
          { name: "Tangent of a side", points: place(values), ink: "solution", style: "dots" },
        ]
      : [{ name: "Tangent", points: place(values), ink: "solution", style: "hairline" }];
  return {
    kind: "space",
    id: "tangent",
    ...(yield* tangentBackdrop(cache, polygon, span)),
    summary:
      `The directions of the ${n * span.count} sides, in order along the curve, ` +
      (onSphere ? "on the unit sphere." : "in the Poincaré disc."),
    note: omissions(span, stride, `One value in ${stride} is drawn.`),
    curves,
  };
}
