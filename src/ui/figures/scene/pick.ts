import type { Lens, Point } from "./framing.ts";

/** The point of a surface, in the world, that is seen at a pixel of the stage. */
export function pick(
  points: Float32Array,
  triangles: Uint32Array,
  lens: Lens,
  [left, top]: readonly [number, number],
): Point | undefined {
  const along = (direction: Point, offset: number): Float32Array => {
    const values = new Float32Array(points.length / 3);
    for (let i = 0; i < values.length; i++) {
      values[i] =
        direction[0] * points[3 * i] +
        direction[1] * points[3 * i + 1] +
        direction[2] * points[3 * i + 2] -
        offset;
    }
    return values;
  };
  // On the screen, with the pointer at the origin.
  const x = along(lens.right, lens.pan[0] + (left - lens.width / 2) / lens.pixels);
  const y = along(lens.up, lens.pan[1] - (top - lens.height / 2) / lens.pixels);
  const depth = along(lens.back, 0);
  let nearest = -Infinity;
  let found: Point | undefined;
  for (let k = 0; k < triangles.length; k += 3) {
    const a = triangles[k];
    const b = triangles[k + 1];
    const c = triangles[k + 2];
    const areaA = x[b] * y[c] - x[c] * y[b];
    const areaB = x[c] * y[a] - x[a] * y[c];
    const areaC = x[a] * y[b] - x[b] * y[a];
    const area = areaA + areaB + areaC;
    if (area === 0 || areaA * area < 0 || areaB * area < 0 || areaC * area < 0) continue;
    const here = (areaA * depth[a] + areaB * depth[b] + areaC * depth[c]) / area;
    if (here <= nearest) continue;
    nearest = here;
    found = [0, 1, 2].map(
      (i) =>
        (areaA * points[3 * a + i] + areaB * points[3 * b + i] + areaC * points[3 * c + i]) / area,
    ) as Point;
  }
  return found;
}
