const KEPT_BITS = 10;
const DROPPED_BITS = 23 - KEPT_BITS;
const STEPS = 1 << KEPT_BITS;

/**
 * x^power to a relative 1e-6 for |power| ≤ 2 and x from 1e-37 to 1e38, several times faster than
 * `**`. The exponent of x as a float picks a factor, and its mantissa is interpolated linearly.
 */
export class PowerTable {
  private readonly float = new Float32Array(1);
  private readonly bits = new Int32Array(this.float.buffer);
  private readonly octaves: Float64Array;
  /** The value and the slope of each step in turn. */
  private readonly lines = new Float64Array(2 * STEPS);

  constructor(power: number) {
    this.octaves = Float64Array.from({ length: 256 }, (_, e) => 2 ** ((e - 127) * power));
    for (let k = 0; k < STEPS; k++) {
      const [from, to] = [k, k + 1].map((step) => (1 + step / STEPS) ** power);
      this.lines[2 * k] = from;
      this.lines[2 * k + 1] = (to - from) / (1 << DROPPED_BITS);
    }
  }

  at(x: number): number {
    this.float[0] = x;
    const bits = this.bits[0];
    const k = ((bits >> DROPPED_BITS) & (STEPS - 1)) << 1;
    const rest = bits & ((1 << DROPPED_BITS) - 1);
    return this.octaves[bits >> 23] * (this.lines[k] + rest * this.lines[k + 1]);
  }
}
