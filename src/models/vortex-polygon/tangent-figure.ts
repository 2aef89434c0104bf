import type { Task } from "../../numerics/task.ts";
import type { SpaceAxis, SpaceCurve, SpaceFigure } from "../figures.ts";
import type { Cache, Context } from "../solver.ts";
import { gather, type Filament } from "./filament.ts";
import { cornerSteps, omissions, strideFor, type Span } from "./outline.ts";
import type { Polygon } from "./polygon.ts";
import { rangesOverPeriod } from "./ranges.ts";
import { angleBetween, type Space, type Vector } from "./space.ts";

/** Enough for the paper's spirals, 8 × 23997 values, to be drawn whole. */
const MOST_VALUES = 200_000;
/** Fewer while a slider is held or the time runs. */
const MOST_IN_PREVIEW = 12_000;
/** Up to this many values, each gets a dot and the geodesics between them are curved. */
const FEW_VALUES = 400;
const GEODESIC_STEP = 0.05;

function tangentValues(filament: Filament, span: Span, stride: number): Float64Array {
  const steps = cornerSteps(filament, span, stride);
  const isClosed = filament.polygon.geometry === "euclidean";
  return gather(filament, "T", isClosed ? steps : steps.subarray(0, -1));
}

/** The unit vectors, with more put along the geodesic between each and the next. */
function alongGeodesics(space: Space, values: Float64Array): Float64Array {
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

/** Projects points of the hyperboloid into the Poincaré disc, in place. */
function intoDisc(values: Float64Array): Float64Array {
  for (let i = 0; i < values.length; i += 3) {
    const scale = 1 / (1 + values[i]);
    values[i] = values[i + 1] * scale;
    values[i + 1] = values[i + 2] * scale;
    values[i + 2] = 0;
  }
  return values;
}

/** The whole disc, or its middle if the tangent stays there. */
function* discAxes(cache: Cache, polygon: Polygon, span: Span): Task<SpaceFigure["axes"]> {
  const [x, y] = yield* rangesOverPeriod(cache, "tangent ranges", polygon, span, (filament) =>
    intoDisc(tangentValues(filament, span, 1)),
  );
  const farthest = Math.max(-x[0], x[1], -y[0], y[1]);
  const reach = farthest > 0.5 ? 1 : 1.15 * farthest;
  return [
    { title: "$T_2/(1+T_1)$", range: [-reach, reach] },
    { title: "$T_3/(1+T_1)$", range: [-reach, reach] },
    { title: "", range: [0, 0] },
  ];
}

/** The values of the tangent along the curve: on the sphere, or in the Poincaré disc. */
export function* tangentFigure(
  { cache, preview }: Context,
  filament: Filament,
  span: Span,
): Task<SpaceFigure> {
  const { polygon, n } = filament;
  const onSphere = polygon.geometry === "euclidean";
  const place = onSphere ? (values: Float64Array): Float64Array => values : intoDisc;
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
  const unit = (title: string): SpaceAxis => ({ title, range: [-1, 1] });
  return {
    kind: "space",
    id: "tangent",
    setting: onSphere ? "sphere" : "disc",
    summary:
      `The directions of the ${n * span.count} sides, in order along the curve, ` +
      (onSphere ? "on the unit sphere." : "in the Poincaré disc."),
    note: omissions(span, stride, `One value in ${stride} is drawn.`),
    axes: onSphere
      ? [unit("$T_1$"), unit("$T_2$"), unit("$T_3$")]
      : yield* discAxes(cache, polygon, span),
    curves,
  };
}
