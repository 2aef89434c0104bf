import { errorBars } from "../../contract/error-bars.ts";
import type { Ink, Trace } from "../../contract/figures.ts";
import { tabulate } from "../../numerics/sampling.ts";

/** Bins of equal width, or with `isLog` of equal ratio. */
export class Bins {
  readonly edges: Float64Array;
  readonly centres: Float64Array;
  private readonly widths: Float64Array;
  private readonly isLog: boolean;

  constructor([from, to]: readonly number[], count: number, isLog = false) {
    const at = (k: number): number =>
      isLog ? from * (to / from) ** (k / count) : from + ((to - from) * k) / count;
    this.isLog = isLog;
    this.edges = tabulate(count + 1, at);
    this.centres = tabulate(count, (k) => at(k + 0.5));
    this.widths = tabulate(count, (k) => at(k + 1) - at(k));
  }

  /** The share of the values that falls in each bin. */
  sharesOf(values: Float64Array): Float64Array {
    const { edges, isLog } = this;
    const shares = new Float64Array(edges.length - 1);
    const [from, to] = [edges[0], edges[shares.length]].map((edge) =>
      isLog ? Math.log(edge) : edge,
    );
    const rate = shares.length / (to - from);
    for (let i = 0; i < values.length; i++) {
      const bin = rate * ((isLog ? Math.log(values[i]) : values[i]) - from);
      if (bin >= 0 && bin < shares.length) shares[bin | 0]++;
    }
    return shares.map((hits) => hits / values.length);
  }

  /** The same for a law, by its distribution function. What is below that function's own error counts as 0. */
  sharesUnder(law: (value: number) => number): Float64Array {
    const below = this.edges.map(law);
    return this.centres.map((_, k) =>
      below[k + 1] - below[k] > 1e-9 ? below[k + 1] - below[k] : 0,
    );
  }

  densities(shares: Float64Array): Float64Array {
    return shares.map((share, k) => share / this.widths[k]);
  }

  standardErrors(shares: Float64Array, count: number): Float64Array {
    return this.densities(shares.map((share) => Math.sqrt((share * (1 - share)) / count)));
  }

  /** The mean density in each bin, as a line through their centres. */
  curve(shares: Float64Array, name: string, ink: Ink): Trace {
    return { name, ink, x: this.centres.slice(), y: this.densities(shares) };
  }

  /** The histogram of `count` walkers, with a standard error to each side. */
  traces(shares: Float64Array, count: number): Trace[] {
    const { edges, centres, isLog } = this;
    const own = this.curve(shares, "Walkers", "solution");
    const steps = {
      x: tabulate(2 * shares.length, (i) => edges[(i + 1) >> 1]),
      y: tabulate(2 * shares.length, (i) => own.y[i >> 1]),
    };
    return [
      isLog ? { ...own, style: "dots" } : { ...own, ...steps },
      errorBars(centres, own.y, this.standardErrors(shares, count), "solution"),
    ];
  }
}
