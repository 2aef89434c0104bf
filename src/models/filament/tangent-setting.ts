/** Where unit tangents are drawn: on the sphere, or in the Poincaré disc. */
import type { SpaceFigure } from "../../contract/figures.ts";
import type { Geometry } from "../../numerics/filament/space.ts";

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

/** Takes consecutive unit tangents to where they are drawn, in place. */
export function placeTangents(geometry: Geometry, values: Float64Array): Float64Array {
  return geometry === "euclidean" ? values : intoDisc(values);
}

/** The sphere, the whole disc, or its middle if no coordinate in it passes `farthest`. */
export function tangentSetting(
  geometry: Geometry,
  farthest: number,
): Pick<SpaceFigure, "setting" | "axes"> {
  if (geometry === "euclidean") {
    const range = [-1, 1] as const;
    return {
      setting: "sphere",
      axes: [
        { title: "$T_1$", range },
        { title: "$T_2$", range },
        { title: "$T_3$", range },
      ],
    };
  }
  const reach = farthest > 0.5 || farthest === 0 ? 1 : 1.15 * farthest;
  return {
    setting: "disc",
    axes: [
      { title: "$T_2/(1+T_1)$", range: [-reach, reach] },
      { title: "$T_3/(1+T_1)$", range: [-reach, reach] },
      { title: "", range: [0, 0] },
    ],
  };
}
