/** B₂ₙ/(2n(2n − 1)), highest first. They give ln Γ to rounding for |z| ≥ `STIRLING_FROM`. */
const STIRLING = [1 / 156, -691 / 360360, 1 / 1188, -1 / 1680, 1 / 1260, -1 / 360, 1 / 12];
const STIRLING_FROM = 10;

/**
 * A product of sines and gamma functions of complex numbers a + ib, kept as its logarithm because
 * the factors overflow far from the real axis. Each factor is raised to `power`.
 */
export class LogProduct {
  logModulus = 0;
  phase = 0;

  times(a: number, b: number, power: 1 | -1): void {
    this.logModulus += (power * Math.log(a * a + b * b)) / 2;
    this.phase += power * Math.atan2(b, a);
  }

  /** For b ≥ 0. */
  timesSine(a: number, b: number, power: 1 | -1): void {
    const half = -Math.expm1(-2 * b) / 2;
    this.times(Math.sin(a) * (1 - half), Math.cos(a) * half, power);
    this.logModulus += power * b;
  }

  /** Stirling's series, after Γ(z) = Γ(z + 1)/z has carried z to where it holds. */
  timesGamma(a: number, b: number, power: 1 | -1): void {
    for (; a < 0 || a * a + b * b < STIRLING_FROM ** 2; a++) this.times(a, b, power > 0 ? -1 : 1);
    const square = a * a + b * b;
    const logModulus = Math.log(square) / 2;
    const angle = Math.atan2(b, a);
    // Horner's rule in 1/z² = u + iv.
    const u = (a * a - b * b) / (square * square);
    const v = (-2 * a * b) / (square * square);
    let re = 0;
    let im = 0;
    for (let n = 0; n < STIRLING.length; n++) {
      const next = re * u - im * v + STIRLING[n];
      im = re * v + im * u;
      re = next;
    }
    const leading = (a - 0.5) * logModulus - b * angle - a + Math.log(2 * Math.PI) / 2;
    this.logModulus += power * (leading + (re * a + im * b) / square);
    this.phase += power * ((a - 0.5) * angle + b * (logModulus - 1) + (im * a - re * b) / square);
  }
}
