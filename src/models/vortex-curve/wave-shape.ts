/** The curve of a wave, as the figures and tables take it. */
import { impulsesOf } from "../../numerics/filament/impulse.ts";
import { derivativeOf, valuesAt } from "../../numerics/filament/periodic.ts";
import { blurredModes } from "../../numerics/filament/rounded-wave.ts";
import {
  gapsOf,
  pointAt,
  pointsOf,
  type TracedCurve,
} from "../../numerics/filament/traced-curve.ts";
import type { Vector } from "../../numerics/filament/vector.ts";
import { FRAME, integralsOf, modeCount, type Wave } from "../../numerics/filament/wave.ts";
import { tabulate } from "../../numerics/sampling.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import { NOT_A_VECTOR, type Law, type Shape, type Strand } from "./law.ts";

/** Of the points that are drawn in a period. */
const DRAWN = { fewest: 256, aRadian: 6, most: 4096, mostAtCorners: 1024 };
/** A repeating curve that turns by less than this in a period is drawn for three. */
const FEW_TURNS = 5 * Math.PI;
/** Below this share of the largest curvature, the torsion is mostly rounding. */
const FAINT = 1e-3;

/** With corners ψ converges only as an average. It is shown through a Gaussian whose width is this share of the period. */
const BLUR = 0.01;

export function powerOfTwoWithin(wanted: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, 2 ** Math.ceil(Math.log2(wanted))));
}

/** What the start of a run settles about how its curve is shown. */
export interface Layout extends Pick<Law, "kind" | "form" | "span"> {
  periods: number;
  /** The point about which the angular impulse is taken. */
  origin: Vector;
}

export function periodsDrawn(form: Law["form"], turning: number): number {
  return form === "repeating" && turning < FEW_TURNS ? 3 : 1;
}

export function waveShape(
  wave: Wave,
  curve: TracedCurve,
  { kind, form, span, periods, origin }: Layout,
): Shape {
  const { length, twist, u } = wave;
  const { cells } = curve;
  const isClosed = form === "closed";
  const modes = kind === "corners" ? blurredModes(wave, BLUR * length) : u.subarray(FRAME);
  const slopeModes = derivativeOf(modes, length);

  /** At `count` points a period, from about the arc length `from`. */
  function strandOf(from: number, count: number, copies: number): Strand {
    const [stride, total] = [cells / count, count * copies];
    const first = stride * Math.round((from * count) / length);
    const s = tabulate(total + 1, (k) => (length * (first + k * stride)) / cells);
    const [curvature, torsion, re, im] = [0, 1, 2, 3].map(() => new Float64Array(total + 1));
    const n = Math.max(count, modeCount(u));
    const [phi, slope] = [modes, slopeModes].map((own) => valuesAt(own, n));
    const faint = FAINT * maxAbs(phi);
    for (let k = 0; k <= total; k++) {
      const end = ((first / stride + k) * (n / count)) & (n - 1);
      const x = phi[2 * end];
      const y = phi[2 * end + 1];
      const cos = Math.cos(twist * s[k]);
      const sin = Math.sin(twist * s[k]);
      curvature[k] = Math.sqrt(x * x + y * y);
      torsion[k] =
        curvature[k] > faint
          ? twist + (x * slope[2 * end + 1] - y * slope[2 * end]) / (x * x + y * y)
          : NaN;
      re[k] = cos * x - sin * y;
      im[k] = sin * x + cos * y;
    }
    return {
      s,
      ...pointsOf(curve, isClosed, first, stride, total),
      curvature,
      torsion,
      wave: { re, im },
    };
  }

  return {
    drawn(bend) {
      const most = Math.min(cells, kind === "corners" ? DRAWN.mostAtCorners : DRAWN.most);
      const count = powerOfTwoWithin(DRAWN.aRadian * curve.turning, DRAWN.fewest, most);
      const from = form === "bend" ? bend - length / 2 : span[0] - (length * (periods - 1)) / 2;
      return [strandOf(from, periods > 1 ? Math.min(count, most / 2) : count, periods)];
    },
    listed: (count) => [strandOf(span[0], Math.min(cells, count), 1)],
    pointAt: (s) => pointAt(curve, isClosed, s),
    integrals() {
      const count = Math.min(cells, Math.max(DRAWN.fewest, 2 * modeCount(u)));
      const period = isClosed && pointsOf(curve, true, 0, cells / count, count - 1);
      return {
        length,
        ...(kind === "corners" ? { energy: NaN, momentum: NaN } : integralsOf(wave)),
        ...(period
          ? impulsesOf(period.X, period.T, length / count, origin)
          : { impulse: NOT_A_VECTOR, angularImpulse: NOT_A_VECTOR }),
        gap: isClosed ? gapsOf(curve)[0] : NaN,
        nearest: NaN,
      };
    },
  };
}
