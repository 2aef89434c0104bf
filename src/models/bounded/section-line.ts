import { toNodal } from "../../numerics/fem/space.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import type { Interval } from "../../contract/figures.ts";
import type { Discretisation } from "./discretisation.ts";

/** The mean y over the domain. */
function middleOf({ space: { mesh } }: Discretisation): number {
  const { cells, points } = mesh;
  let [moment, total] = [0, 0];
  for (let k = 0; k < cells.length; k += 3) {
    const a = 2 * cells[k];
    const b = 2 * cells[k + 1];
    const c = 2 * cells[k + 2];
    const area =
      (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
      (points[c] - points[a]) * (points[b + 1] - points[a + 1]);
    moment += (area * (points[a + 1] + points[b + 1] + points[c + 1])) / 3;
    total += area;
  }
  return moment / total;
}

/**
 * The y of the cross-section: through the first probe that is inside; else through the middle; or,
 * if the guide all but vanishes there, through its peak.
 */
export function sectionLine(
  discretisation: Discretisation,
  [from, to]: Interval,
  x: Float64Array,
  probes: readonly number[][],
  guide: Float64Array,
): number {
  const { space, locator } = discretisation;
  const probe = probes.find((point) => locator.weightsAt(point[0], point[1]));
  if (probe) return probe[1];
  const unit = 10 ** Math.floor(Math.log10((to - from) / 20));
  const rounded = (y: number): number => unit * Math.round(y / unit) + 0;
  const middle = rounded(middleOf(discretisation));
  const [nodal, peak] = [toNodal(space, guide), maxAbs(guide)];
  if (maxAbs(x.map((point) => locator.valueAt(nodal, point, middle))) >= 0.3 * peak) return middle;
  // Of equal peaks the first is taken, so that rounding does not choose among them.
  return rounded(
    space.pencil.points[2 * guide.findIndex((value) => Math.abs(value) >= 0.999 * peak) + 1],
  );
}
