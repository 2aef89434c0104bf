/**
 * Many Fourier transforms of one length 2ᵃ3ᵇ at once, by Stockham's self-sorting passes. Van Loan,
 * Computational Frameworks for the Fast Fourier Transform (1992), §1.7 and §3.1. Entry j of every
 * sequence is stored side by side, so the inner loops run over memory with fixed twiddle factors.
 */
const SIN_60 = Math.sqrt(3) / 2;

/** The least even length from `least` that has no prime factor above 3. */
export function smoothLength(least: number): number {
  let best = Infinity;
  for (let threes = 2; threes < 6 * least; threes *= 3) {
    let length = threes;
    while (length < least) length *= 2;
    best = Math.min(best, length);
  }
  return best;
}

export class BatchFft {
  readonly length: number;
  readonly lanes: number;
  /** Entry j of sequence l has its real part at 2(j·lanes + l). Each transform swaps this array. */
  data: Float64Array;
  private spare: Float64Array;
  private readonly roots: Float64Array;

  constructor(length: number, lanes: number) {
    this.length = length;
    this.lanes = lanes;
    this.data = new Float64Array(2 * length * lanes);
    this.spare = new Float64Array(2 * length * lanes);
    this.roots = new Float64Array(2 * length);
    for (let j = 0; j < length; j++) {
      this.roots[2 * j] = Math.cos((2 * Math.PI * j) / length);
      this.roots[2 * j + 1] = -Math.sin((2 * Math.PI * j) / length);
    }
  }

  /** Replaces each sequence z by Σⱼ zⱼ·exp(−2πi·jk/length), and returns the new `data`. */
  transform(): Float64Array {
    for (let left = this.length, done = 1; left > 1;) {
      const radix = left % 4 === 0 ? 4 : left % 3 === 0 ? 3 : 2;
      const pass = radix === 4 ? passOfFour : radix === 3 ? passOfThree : passOfTwo;
      const { data, spare } = this;
      left = (left / radix) | 0;
      pass(data, spare, this.roots, left, 2 * done, 2 * done * this.lanes);
      done *= radix;
      this.data = spare;
      this.spare = data;
    }
    return this.data;
  }
}

type Pass = (
  from: Float64Array,
  to: Float64Array,
  roots: Float64Array,
  groups: number,
  turn: number,
  run: number,
) => void;

/** Always the last pass, which has a single group and no twiddle factors. */
const passOfTwo: Pass = (from, to, _roots, _groups, _turn, run) => {
  for (let i = 0; i < run; i++) {
    const a = from[i];
    const b = from[i + run];
    to[i] = a + b;
    to[i + run] = a - b;
  }
};

const passOfThree: Pass = (from, to, roots, groups, turn, run) => {
  const gap = groups * run;
  for (let p = 0; p < groups; p++) {
    const cos1 = roots[p * turn];
    const sin1 = roots[p * turn + 1];
    const cos2 = roots[2 * p * turn];
    const sin2 = roots[2 * p * turn + 1];
    for (let a = p * run, end = a + run, o = 3 * a; a < end; a = (a + 2) | 0, o = (o + 2) | 0) {
      const b = (a + gap) | 0;
      const c = (b + gap) | 0;
      const ar = from[a];
      const ai = from[(a + 1) | 0];
      const br = from[b];
      const bi = from[(b + 1) | 0];
      const cr = from[c];
      const ci = from[(c + 1) | 0];
      const midR = ar - 0.5 * (br + cr);
      const midI = ai - 0.5 * (bi + ci);
      const offR = SIN_60 * (bi - ci);
      const offI = SIN_60 * (cr - br);
      const o1 = (o + run) | 0;
      const o2 = (o1 + run) | 0;
      to[o] = ar + (br + cr);
      to[(o + 1) | 0] = ai + (bi + ci);
      to[o1] = (midR + offR) * cos1 - (midI + offI) * sin1;
      to[(o1 + 1) | 0] = (midR + offR) * sin1 + (midI + offI) * cos1;
      to[o2] = (midR - offR) * cos2 - (midI - offI) * sin2;
      to[(o2 + 1) | 0] = (midR - offR) * sin2 + (midI - offI) * cos2;
    }
  }
};

const passOfFour: Pass = (from, to, roots, groups, turn, run) => {
  const gap = groups * run;
  for (let p = 0; p < groups; p++) {
    const cos1 = roots[p * turn];
    const sin1 = roots[p * turn + 1];
    const cos2 = roots[2 * p * turn];
    const sin2 = roots[2 * p * turn + 1];
    const cos3 = roots[3 * p * turn];
    const sin3 = roots[3 * p * turn + 1];
    for (let a = p * run, end = a + run, o = 4 * a; a < end; a = (a + 2) | 0, o = (o + 2) | 0) {
      const b = (a + gap) | 0;
      const c = (b + gap) | 0;
      const d = (c + gap) | 0;
      const ar = from[a];
      const ai = from[(a + 1) | 0];
      const br = from[b];
      const bi = from[(b + 1) | 0];
      const cr = from[c];
      const ci = from[(c + 1) | 0];
      const dr = from[d];
      const di = from[(d + 1) | 0];
      const r1 = ar - cr + (bi - di);
      const i1 = ai - ci - (br - dr);
      const r2 = ar + cr - (br + dr);
      const i2 = ai + ci - (bi + di);
      const r3 = ar - cr - (bi - di);
      const i3 = ai - ci + (br - dr);
      const o1 = (o + run) | 0;
      const o2 = (o1 + run) | 0;
      const o3 = (o2 + run) | 0;
      to[o] = ar + cr + (br + dr);
      to[(o + 1) | 0] = ai + ci + (bi + di);
      to[o1] = r1 * cos1 - i1 * sin1;
      to[(o1 + 1) | 0] = r1 * sin1 + i1 * cos1;
      to[o2] = r2 * cos2 - i2 * sin2;
      to[(o2 + 1) | 0] = r2 * sin2 + i2 * cos2;
      to[o3] = r3 * cos3 - i3 * sin3;
      to[(o3 + 1) | 0] = r3 * sin3 + i3 * cos3;
    }
  }
};
