/**
 * The integral of (φᵢ(x) − φᵢ(y))(φⱼ(x) − φⱼ(y)) / |x − y|^(d + 2s) over a cell and a second element,
 * after Mastroberti Bersetche (2019), appendix A.1. Over a facet it has the factor n·(y − x).
 *
 * About a corner P that the two share, the integrand is homogeneous, of a degree γ. So Duffy's
 * substitution leaves a radial integral in closed form, and for simplices of dimensions p and q
 *
 *     mean(X, Y) = (p·mean(X without P, Y) + q·mean(X, Y without P)) / (p + q + γ).
 *
 * Once for a shared vertex, twice for an edge and three times for identical triangles, this gives
 * the appendix's factors 1/(4 − 2s), 1/(3 − 2s) and 1/(2 − 2s), and ends with faces that lie apart.
 */
import type { Elements } from "./elements.ts";
import type { PowerTable } from "./power-table.ts";
import { ORDERS, Simplex, STRIDE } from "./simplex.ts";

/** Empirical: the error that the choice of an order allows for, were the kernel at its worst. */
const TOLERANCE = 1e-5;
/** The most halvings of a pair. Only slivers and the two sides of a slit use them up. */
const MOST_CUTS = 10;

/** The gap, in diameters, from which Gauss's rule of each order meets the tolerance. */
const GAPS = Float64Array.from(
  { length: ORDERS.most + 1 },
  (_, order) => Math.sinh(-Math.log(TOLERANCE) / (2 * order)) / 2,
);

function orderFor(gap: number, { diameter }: Simplex): number {
  let order = ORDERS.least;
  while (order < ORDERS.most && gap < GAPS[order] * diameter) order++;
  return order;
}

/** The dimension of the face whose corners are the bits of the index. */
const DIMENSIONS = Int8Array.of(-1, 0, 0, 1, 0, 1, 1, 2);

export class PairIntegral {
  /** The 3 × 3 integrals of φᵢ(x)φⱼ(x), of φᵢ(x)φⱼ(y) and of φᵢ(y)φⱼ(y), by corners. */
  readonly xx = new Float64Array(9);
  readonly xy = new Float64Array(9);
  readonly yy = new Float64Array(9);
  /** The values of the kernel taken so far. */
  work = 0;
  private readonly cells: Elements;
  private readonly others: Elements;
  private readonly kernel: PowerTable;
  private readonly degree: number;
  private readonly faces = [new Simplex(), new Simplex()];
  private readonly halves = Array.from({ length: MOST_CUTS }, () => new Simplex());
  private readonly xs = new Float64Array(STRIDE * ORDERS.most ** 2);
  private readonly ys = new Float64Array(STRIDE * ORDERS.most ** 2);
  private readonly potentials = new Float64Array(STRIDE * ORDERS.most ** 2);
  private cell = 0;
  private other = 0;

  /** `others` are the cells again, or the facets. `kernel` takes the squared distance. */
  constructor(cells: Elements, others: Elements, s: number, kernel: PowerTable) {
    this.cells = cells;
    this.others = others;
    this.kernel = kernel;
    this.degree = 2 - (cells.corners - 1) - 2 * s + (others.normals ? 1 : 0);
  }

  integrate(cell: number, other: number): void {
    const { cells, others, xx, xy, yy } = this;
    this.cell = cell;
    this.other = other;
    for (let k = 0; k < 9; k++) xx[k] = xy[k] = yy[k] = 0;
    const weight = cells.measures[cell] * others.measures[other];
    this.addFaces((1 << cells.corners) - 1, (1 << others.corners) - 1, weight);
  }

  /** The bits of a mask are the corners that are left of its element. */
  private addFaces(xMask: number, yMask: number, weight: number): void {
    const { cells, others, cell, other, faces } = this;
    for (let a = 0; a < 3; a++) {
      for (let b = 0; b < 3; b++) {
        if (cells.nodes[3 * cell + a] !== others.nodes[3 * other + b]) continue;
        if (!((xMask >> a) & (yMask >> b) & 1)) continue;
        const p = DIMENSIONS[xMask];
        const q = DIMENSIONS[yMask];
        const share = weight / (p + q + this.degree);
        if (p > 0) this.addFaces(xMask ^ (1 << a), yMask, p * share);
        if (q > 0) this.addFaces(xMask, yMask ^ (1 << b), q * share);
        return;
      }
    }
    const origin = others.nodes[3 * other];
    faces[0].setFace(cells, cell, xMask, origin);
    faces[1].setFace(others, other, yMask, origin);
    this.addApart(faces[0], faces[1], weight, 0);
  }

  private addApart(x: Simplex, y: Simplex, weight: number, cuts: number): void {
    const size = Math.max(x.diameter, y.diameter);
    const gap = x.gapTo(y, GAPS[ORDERS.least] * size);
    if (gap >= GAPS[ORDERS.most] * size || cuts === MOST_CUTS) {
      const xEnd = x.place(orderFor(gap, x), this.xs);
      this.addPoints(xEnd, y.place(orderFor(gap, y), this.ys), weight);
      return;
    }
    const half = this.halves[cuts];
    const cutsX = x.diameter === size;
    for (let side = 0; side < 2; side++) {
      half.setHalf(cutsX ? x : y, side);
      this.addApart(cutsX ? half : x, cutsX ? y : half, weight / 2, cuts + 1);
    }
  }

  private addPoints(xEnd: number, yEnd: number, weight: number): void {
    const { xs, ys, potentials, kernel, xy, other } = this;
    const { normals } = this.others;
    for (let q = 0; q < yEnd; q += STRIDE) potentials[q] = 0;
    for (let p = 0; p < xEnd; p += STRIDE) {
      const x = xs[p];
      const y = xs[p + 1];
      // The origin lies on the facet, so n·(y − x) is the same for all its points.
      const height = normals ? -(normals[2 * other] * x + normals[2 * other + 1] * y) : 1;
      const mass = weight * height * xs[p + 5];
      let first = 0;
      let second = 0;
      let third = 0;
      for (let q = 0; q < yEnd; q += STRIDE) {
        const dx = ys[q] - x;
        const dy = ys[q + 1] - y;
        const value = mass * ys[q + 5] * kernel.at(dx * dx + dy * dy);
        potentials[q] += value;
        first += value * ys[q + 2];
        second += value * ys[q + 3];
        third += value * ys[q + 4];
      }
      addProducts(this.xx, xs, p + 2, first + second + third);
      for (let a = 0; a < 3; a++) {
        xy[3 * a] += xs[p + 2 + a] * first;
        xy[3 * a + 1] += xs[p + 2 + a] * second;
        xy[3 * a + 2] += xs[p + 2 + a] * third;
      }
    }
    for (let q = 0; q < yEnd; q += STRIDE) addProducts(this.yy, ys, q + 2, potentials[q]);
    this.work += (xEnd / STRIDE) * (yEnd / STRIDE);
  }
}

/** Adds to a 3 × 3 block the weighted products of the three values of hats that start at `at`. */
export function addProducts(
  block: Float64Array,
  hats: Float64Array,
  at: number,
  weight: number,
): void {
  for (let a = 0; a < 3; a++) {
    const value = weight * hats[at + a];
    block[3 * a] += value * hats[at];
    block[3 * a + 1] += value * hats[at + 1];
    block[3 * a + 2] += value * hats[at + 2];
  }
}
