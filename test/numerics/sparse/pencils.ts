/** Pencils assembled apart from the finite-element code, with spectra known in closed form. */
import { multiply } from "../../../src/numerics/sparse/matrix.ts";

/** From one Map a row, of column → [mass, stiffness]. */
export function pencilOf(rows, points, bounds) {
  const entries = rows.flatMap((row) => [...row].sort((a, b) => a[0] - b[0]));
  const starts = new Int32Array(rows.length + 1);
  rows.forEach((row, i) => (starts[i + 1] = starts[i] + row.size));
  const columns = Int32Array.from(entries, ([j]) => j);
  const matrix = (which) => ({
    size: rows.length,
    starts,
    columns,
    values: Float64Array.from(entries, ([, pair]) => pair[which]),
  });
  return { mass: matrix(0), stiffness: matrix(1), points: Float64Array.from(points), bounds };
}

/** Linear elements on (0, 1), with nodes drawn to 0 like t^grading. */
export function interval(cells, grading = 1) {
  const x = (i) => (i / cells) ** grading;
  const rows = Array.from({ length: cells - 1 }, (_, i) => {
    const [left, right] = [x(i + 1) - x(i), x(i + 2) - x(i + 1)];
    const row = new Map([[i, [(left + right) / 3, 1 / left + 1 / right]]]);
    if (i > 0) row.set(i - 1, [left / 6, -1 / left]);
    if (i < cells - 2) row.set(i + 1, [right / 6, -1 / right]);
    return row;
  });
  return pencilOf(
    rows,
    rows.flatMap((_, i) => [x(i + 1), 0]),
    [9.8, 12 / x(1) ** 2],
  );
}

/** Eigenvalue k, from 1, of the uniform `interval`. */
export const intervalEigenvalue = (cells, k) =>
  (12 * (cells * Math.sin((k * Math.PI) / (2 * cells))) ** 2) /
  (2 + Math.cos((k * Math.PI) / cells));

/** Bilinear elements on (0, width) × (0, 1). The eigenvalues are sums of the intervals'. */
export function rectangle(across, up, width = 1) {
  const [x, y] = [interval(across), interval(up)];
  const rowOf = ({ mass, stiffness }, i) =>
    Array.from(mass.columns.subarray(mass.starts[i], mass.starts[i + 1]), (j, k) => [
      j,
      mass.values[mass.starts[i] + k],
      stiffness.values[mass.starts[i] + k],
    ]);
  const [rows, points] = [[], []];
  for (let j = 0; j < up - 1; j++) {
    for (let i = 0; i < across - 1; i++) {
      const entries = rowOf(y, j).flatMap(([l, my, ay]) =>
        rowOf(x, i).map(([k, mx, ax]) => [
          l * (across - 1) + k,
          [width * mx * my, (ax * my) / width + width * mx * ay],
        ]),
      );
      rows.push(new Map(entries));
      points.push((width * (i + 1)) / across, (j + 1) / up);
    }
  }
  return pencilOf(
    rows,
    points,
    [0, 1].map((end) => x.bounds[end] / width ** 2 + y.bounds[end]),
  );
}

export function times(matrix, x) {
  const out = new Float64Array(x.length);
  multiply(matrix, x, out);
  return out;
}

export const massProduct = ({ mass }, x, y) =>
  times(mass, x).reduce((sum, value, i) => sum + value * y[i], 0);

export const atPoints = ({ mass, points }, f) =>
  new Float64Array(mass.size).map((_, i) => f(points[2 * i], points[2 * i + 1], i));
