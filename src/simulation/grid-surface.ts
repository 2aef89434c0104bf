import type { ColourScale, Interval, Surface } from "../contract/figures.ts";

/** The surface z = rows[i][j] over the points (x[j], y[i]). */
export function gridSurface(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  rows: ArrayLike<number>[],
  colour: ColourScale,
): Surface {
  const width = x.length;
  const points = new Float64Array(3 * width * y.length);
  const triangles = new Uint32Array(6 * (width - 1) * (y.length - 1));
  for (let i = 0, corner = 0; i < y.length; i++) {
    for (let j = 0; j < width; j++) {
      const k = i * width + j;
      points[3 * k] = x[j];
      points[3 * k + 1] = y[i];
      points[3 * k + 2] = rows[i][j];
      if (i === 0 || j === 0) continue;
      // Cut along the diagonal with the smaller rise, which follows a ridge and does not notch it.
      const isRising =
        Math.abs(rows[i][j] - rows[i - 1][j - 1]) <= Math.abs(rows[i][j - 1] - rows[i - 1][j]);
      triangles[corner++] = k - width - 1;
      triangles[corner++] = k - width;
      triangles[corner++] = isRising ? k : k - 1;
      triangles[corner++] = isRising ? k - width - 1 : k - width;
      triangles[corner++] = k;
      triangles[corner++] = k - 1;
    }
  }
  return { points, triangles, colour };
}

/** The points (x[j], y, z[j]), as a curve in space takes them. */
export function crossSection(x: ArrayLike<number>, y: number, z: ArrayLike<number>): Float64Array {
  const points = new Float64Array(3 * x.length);
  for (let j = 0; j < x.length; j++) {
    points[3 * j] = x[j];
    points[3 * j + 1] = y;
    points[3 * j + 2] = z[j];
  }
  return points;
}

/** A round range that holds all the values and 0, and is never empty. */
export function rangeOf(rows: ArrayLike<number>[]): Interval {
  let least = 0;
  let most = 0;
  for (const row of rows) {
    for (let j = 0; j < row.length; j++) {
      least = Math.min(least, row[j]);
      most = Math.max(most, row[j]);
    }
  }
  if (!(most - least > 1e-290)) return [0, 1];
  // A range that ends just short of a round number, as 0.9999 does, would lose that tick.
  const unit = 10 ** Math.floor(Math.log10(most - least) - 1);
  const outward = (value: number): number =>
    Number((unit * Math.ceil(value / unit - 1e-3)).toPrecision(12));
  return [0 - outward(-least), outward(most)];
}

/** Whether the lesser sign is more than the ripples beside a jump. */
function hasBothSigns(row: ArrayLike<number>): boolean {
  let above = 0;
  let below = 0;
  for (let j = 0; j < row.length; j++) {
    if (row[j] > 0) above += row[j];
    else below -= row[j];
  }
  return Math.min(above, below) > 0.05 * Math.max(above, below);
}

/** Diverging about 0 if any of the rows, which lie in the range, has both signs to speak of. */
export function colourScale(
  title: string,
  [least, most]: Interval,
  rows: ArrayLike<number>[],
): ColourScale {
  const reach = Math.max(-least, most);
  const signed = Math.min(-least, most) > 0.02 * reach && rows.some(hasBothSigns);
  return { title, signed, range: signed ? [-reach, reach] : [least, most] };
}
