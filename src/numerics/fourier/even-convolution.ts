/**
 * Convolution of a real grid with a kernel that is even in x and in y, by a zero-padded FFT. Two
 * real columns travel as one complex column, and the columns of padding are never transformed.
 */
import { asPart, progress, type Task } from "../task.ts";
import { BatchFft, smoothLength } from "./batch-fft.ts";

/** Sequences transformed at once: few enough to stay in the cache. Empirical. */
const LANES = 8;
const STAGE = "Transforming the kernel";

/** How many offsets 0, 1, … of the kernel are needed along a side with this many nodes. */
export function kernelExtent(nodes: number): number {
  return smoothLength(Math.max(2, 2 * nodes - 2)) / 2 + 1;
}

/** `kernel` holds kernelExtent(height) rows of kernelExtent(width) values. */
export function* evenConvolution(
  width: number,
  height: number,
  kernel: Float64Array,
): Task<EvenConvolution> {
  const alongX = new BatchFft(2 * kernelExtent(width) - 2, LANES);
  const alongY = new BatchFft(2 * kernelExtent(height) - 2, LANES);
  const half = yield* asPart(STAGE, 0, 2, transposedSpectra(kernel, alongX));
  const spectrum = yield* asPart(STAGE, 1, 2, transposedSpectra(half, alongY));
  return new EvenConvolution(width, height, alongX, alongY, spectrum);
}

/** The transforms of the even extensions of rows, divided by their length, as columns. */
function* transposedSpectra(rows: Float64Array, fft: BatchFft): Task<Float64Array> {
  const { length } = fft;
  const extent = length / 2 + 1;
  const count = rows.length / extent;
  const columns = new Float64Array(rows.length);
  const transformFrom = (first: number): void => {
    const used = Math.min(2 * LANES, count - first);
    const data = fft.data.fill(0);
    for (let j = 0; j < length; j++) {
      const at = first * extent + Math.min(j, length - j);
      for (let l = 0; l < used; l++) data[2 * LANES * j + l] = rows[at + l * extent];
    }
    const spectra = fft.transform();
    for (let k = 0; k < extent; k++) {
      for (let l = 0; l < used; l++) {
        columns[k * count + first + l] = spectra[2 * LANES * k + l] / length;
      }
    }
  };
  for (let first = 0; first < count; first += 2 * LANES) {
    transformFrom(first);
    yield progress(STAGE, first / count);
  }
  return columns;
}

export class EvenConvolution {
  private readonly width: number;
  private readonly height: number;
  private readonly alongX: BatchFft;
  private readonly alongY: BatchFft;
  /** A row for each frequency in y, up to the middle one in both directions. */
  private readonly spectrum: Float64Array;
  /** The grid transformed in y: complex rows of `stride` reals, up to the middle frequency. */
  private readonly mixed: Float64Array;
  private readonly stride: number;

  constructor(
    width: number,
    height: number,
    alongX: BatchFft,
    alongY: BatchFft,
    spectrum: Float64Array,
  ) {
    this.width = width;
    this.height = height;
    this.alongX = alongX;
    this.alongY = alongY;
    this.spectrum = spectrum;
    this.stride = 4 * LANES * Math.ceil(width / (2 * LANES));
    this.mixed = new Float64Array(this.stride * (alongY.length / 2 + 1));
  }

  /** The first width·height entries of both arrays are the grid, row after row. */
  apply(grid: Float64Array, out: Float64Array): void {
    const { width } = this;
    for (let x = 0; x < width; x += 2 * LANES) this.transformColumns(grid, x);
    for (let k = 0; 2 * k <= this.alongY.length; k += LANES) this.convolveRows(k);
    for (let x = 0; x < width; x += 2 * LANES) this.restoreColumns(out, x);
  }

  private transformColumns(grid: Float64Array, first: number): void {
    const { width, height, alongY, mixed, stride } = this;
    const { length } = alongY;
    const used = Math.min(2 * LANES, width - first);
    const data = alongY.data.fill(0);
    for (let y = 0; y < height; y++) {
      for (let l = 0; l < used; l++) data[2 * LANES * y + l] = grid[y * width + first + l];
    }
    const z = alongY.transform();
    for (let k = 0; 2 * k <= length; k++) {
      let up = 2 * LANES * k;
      let down = k === 0 ? 0 : 2 * LANES * (length - k);
      for (let l = 0, at = k * stride + 2 * first; l < LANES; l++, at += 4, up += 2, down += 2) {
        mixed[at] = 0.5 * (z[up] + z[down]);
        mixed[at + 1] = 0.5 * (z[up + 1] - z[down + 1]);
        mixed[at + 2] = 0.5 * (z[up + 1] + z[down + 1]);
        mixed[at + 3] = 0.5 * (z[down] - z[up]);
      }
    }
  }

  /** The inverse transform is the forward one, read backwards. */
  private convolveRows(first: number): void {
    const { width, alongX, mixed, stride, spectrum } = this;
    const { length } = alongX;
    const extent = (length >> 1) + 1;
    const used = Math.min(LANES, (this.alongY.length >> 1) + 1 - first);
    const data = alongX.data.fill(0);
    for (let l = 0; l < used; l++) {
      for (let x = 0, at = (first + l) * stride; x < width; x++, at += 2) {
        data[2 * (LANES * x + l)] = mixed[at];
        data[2 * (LANES * x + l) + 1] = mixed[at + 1];
      }
    }
    const z = alongX.transform();
    for (let k = 0; k < length; k++) {
      let from = first * extent + Math.min(k, length - k);
      for (let at = 2 * LANES * k, end = at + 2 * used; at < end; at += 2, from += extent) {
        const factor = spectrum[from];
        z[at] *= factor;
        z[at + 1] *= factor;
      }
    }
    const result = alongX.transform();
    for (let l = 0; l < used; l++) {
      for (let x = 0, at = (first + l) * stride; x < width; x++, at += 2) {
        const from = 2 * (LANES * (x === 0 ? 0 : length - x) + l);
        mixed[at] = result[from];
        mixed[at + 1] = result[from + 1];
      }
      // An odd last column has a partner of rounding errors, which the kernel has not scaled.
      mixed.fill(0, (first + l) * stride + 2 * width, (first + l + 1) * stride);
    }
  }

  private restoreColumns(out: Float64Array, first: number): void {
    const { width, height, alongY, mixed, stride } = this;
    const { length, data } = alongY;
    for (let k = 0; 2 * k <= length; k++) {
      let up = 2 * LANES * k;
      let down = k === 0 ? 0 : 2 * LANES * (length - k);
      for (let l = 0, at = k * stride + 2 * first; l < LANES; l++, at += 4, up += 2, down += 2) {
        data[down] = mixed[at] - mixed[at + 3];
        data[down + 1] = mixed[at + 2] + mixed[at + 1];
        data[up] = mixed[at] + mixed[at + 3];
        data[up + 1] = mixed[at + 2] - mixed[at + 1];
      }
    }
    const z = alongY.transform();
    const used = Math.min(2 * LANES, width - first);
    for (let y = 0; y < height; y++) {
      for (let l = 0; l < used; l++) out[y * width + first + l] = z[2 * LANES * y + l];
    }
  }
}
