/**
 * A bound below the first Dirichlet eigenvalue of the meshed domain, and so below every eigenvalue
 * of conforming elements on it: that of the disc of equal area (Faber–Krahn) or of a rectangle
 * around it, whichever is larger.
 */
import { totalMeasure } from "../mesh/mesh.compiled.ts";
import type { Mesh } from "../mesh/mesh.ts";

const BESSEL_ZERO = 2.404825557695773;

export function lowestEigenvalueBound(mesh: Mesh): number {
  if (mesh.dimension === 1) return (Math.PI / widthAlong(mesh, 0)) ** 2;
  const area = totalMeasure(mesh);
  const inBox = (angle: number): number =>
    (Math.PI / widthAlong(mesh, angle)) ** 2 +
    (Math.PI / widthAlong(mesh, angle + Math.PI / 2)) ** 2;
  return Math.max((Math.PI * BESSEL_ZERO ** 2) / area, inBox(0), inBox(principalAngle(mesh)));
}

function widthAlong({ points, boundary }: Mesh, angle: number): number {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  let low = 0;
  let high = 0;
  for (let node = boundary.indexOf(1); node >= 0; node = boundary.indexOf(1, node + 1)) {
    const along = cos * (points[2 * node] - points[0]) + sin * (points[2 * node + 1] - points[1]);
    low = Math.min(low, along);
    high = Math.max(high, along);
  }
  return high - low;
}

/** The direction in which the boundary nodes spread most, for a box that fits a slanted strip. */
function principalAngle({ points, boundary }: Mesh): number {
  let [count, sumX, sumY, difference, product] = [0, 0, 0, 0, 0];
  for (let node = boundary.indexOf(1); node >= 0; node = boundary.indexOf(1, node + 1)) {
    const x = points[2 * node] - points[0];
    const y = points[2 * node + 1] - points[1];
    count++;
    sumX += x;
    sumY += y;
    difference += x * x - y * y;
    product += x * y;
  }
  return (
    Math.atan2(2 * (count * product - sumX * sumY), count * difference - sumX ** 2 + sumY ** 2) / 2
  );
}
