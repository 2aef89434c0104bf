/** The wave at time 0, with as many modes as it needs. */
import { plainNumber } from "../../contract/number-text.ts";
import { Refusal } from "../../contract/refusal.ts";
import { byArcLength, UnfitCurve } from "../../numerics/filament/arc-length.ts";
import { resized, valuesAt } from "../../numerics/filament/periodic.ts";
import { ROUNDING_WIDTH, waveOfCorners } from "../../numerics/filament/rounded-wave.ts";
import { lengthOf, turnAt } from "../../numerics/filament/sides.ts";
import { waveOfCurvature, waveOfTangents } from "../../numerics/filament/smooth-wave.ts";
import { MOST_TURNING, turningOf } from "../../numerics/filament/traced-curve.ts";
import {
  FRAME,
  modeCount,
  tailOf,
  withModeCount,
  type Wave,
} from "../../numerics/filament/wave.ts";
import { series } from "../../contract/studies.ts";
import { functionOf, type OfOneVariable } from "../../simulation/fields.ts";
import { CORNER_POINTS } from "./cost.ts";
import type { Law } from "./law.ts";
import { MOST_POINTS, named, parameters, polygonSides, type CurveParams } from "./parameters.ts";

/** The data are sampled at the first count, and at the second if half of that does not resolve them. */
const SAMPLES = [2048, 2 * MOST_POINTS];
/** The modes of smooth data fall by more than this when their number is doubled, once they are nearly resolved. */
const SMOOTH_FALL = 100;
/** Data that are not smooth get the least of these counts that leaves no more than this of them out. */
const ROUGH = { counts: [512, 1024], tail: 1e-2, most: 2048 };
/** A corner that turns by less than this, in radians, is part of a smooth stretch. */
const SLIGHT_TURN = 0.3;

export interface FirstWave extends Pick<Law, "warnings"> {
  kind: Exclude<Law["kind"], "rings">;
  wave: Wave;
}

/** The share of the largest mode that the highest quarter may reach. */
export function tailAllowed({ tolerance }: CurveParams): number {
  return tolerance / 10;
}

const REMEDIES = [
  [/^(has a corner|jumps)/, `For a polygon, set ${named("given")} to “Corners”.`],
  [
    /^does not close/,
    "Let θ go a whole number of times round it. A piece of a curve can be given by its curvature and torsion.",
  ],
  [/^stops/, "Let θ run along it without a pause."],
  [/^/, "Change the formulas."],
] as const;

/** The fault lies with the curve as it is given, and with no single one of its formulas. */
const unfit = (message: string): Refusal => new Refusal(message, "given");

interface Sampler {
  /** With any count of modes. */
  wave(n: number): Wave;
  /** The arc length of a bump that so many points pass over, if there is one. */
  hiddenFrom(n: number): number | undefined;
}

function samplerOf(params: CurveParams): Sampler {
  const read = (name: string): OfOneVariable => functionOf(parameters, params, name);
  if (params.given === "curvature") {
    const [data, half] = [["curvature", "torsion"].map(read), params.length / 2];
    return {
      wave: (n) => waveOfCurvature(data[0].at, data[1].at, params.length, n),
      hiddenFrom: (n) => data.flatMap((datum) => datum.hiddenFrom([-half, half], n))[0],
    };
  }
  const [x, y, z] = ["X1", "X2", "X3"].map(read);
  const marks = [x, y, z].flatMap((datum) => datum.hiddenFrom([0, 2 * Math.PI], 256));
  try {
    const curve = byArcLength((theta) => [x.at(theta), y.at(theta), z.at(theta)], marks);
    return {
      wave: (n) => waveOfTangents(curve, n),
      hiddenFrom: (n) => curve.turnWithin(curve.length / n),
    };
  } catch (error) {
    if (!(error instanceof UnfitCurve)) throw error;
    const remedy = REMEDIES.find(([flaw]) => flaw.test(error.message))?.[1];
    throw unfit(`The curve ${error.message}. ${remedy}`);
  }
}

/** The arc length at which so many modes miss the wave by most. */
function roughestPlace({ length, u }: Wave, n: number, { given }: CurveParams): string {
  const modes = u.subarray(FRAME);
  const kept = resized(resized(modes, n), modeCount(u));
  const missed = valuesAt(modes.map((value, i) => value - kept[i])).map(Math.abs);
  const worst = missed.reduce((best, value, i) => (value > missed[best] ? i : best), 0);
  const share = Math.round((n * Math.floor(worst / 2)) / modeCount(u)) / n;
  if (given === "curvature" && Math.abs(share - 0.5) < 2 / n)
    return `at s = ±${plainNumber(length / 2)}, where its two ends are joined`;
  return `near s = ${plainNumber(length * (given === "curvature" && share > 0.5 ? share - 1 : share % 1), 3)}`;
}

function smoothWave(params: CurveParams): FirstWave {
  const { wave: sampled, hiddenFrom } = samplerOf(params);
  const resolving = (wave: Wave): number | undefined =>
    series(32, 2, Math.log2(modeCount(wave.u) / 32)).find(
      (n) => tailOf(wave, n) < tailAllowed(params),
    );
  let fine = sampled(SAMPLES[0]);
  let needed = resolving(fine);
  if (!needed || Number(params.N) >= SAMPLES[0] || hiddenFrom(SAMPLES[0]) !== undefined) {
    const hidden = hiddenFrom(SAMPLES[1]);
    if (hidden !== undefined)
      throw unfit(
        `The curve has a bump near s = ${plainNumber(hidden)} that is too narrow for ${MOST_POINTS} points. Widen it, or make the curve shorter.`,
      );
    fine = sampled(SAMPLES[1]);
    needed = resolving(fine);
    if (
      needed &&
      needed >= SAMPLES[0] &&
      tailOf(fine, needed / 2) < SMOOTH_FALL * tailOf(fine, needed)
    )
      needed = undefined;
  }
  if (!(turningOf(fine) <= MOST_TURNING))
    throw unfit(
      `The curve bends or twists too tightly for its length: at its tightest, it would turn by over ${MOST_TURNING} radians along it. Make it shorter or gentler.`,
    );
  const automatic = needed ?? ROUGH.counts.find((n) => tailOf(fine, n) < ROUGH.tail) ?? ROUGH.most;
  const N = params.N === "auto" ? automatic : params.N;
  const wave = { ...fine, u: withModeCount(fine.u, N) };
  if (needed) return { wave, kind: "smooth", warnings: [] };
  const warning = `The curve is not smooth ${roughestPlace(fine, automatic, params)}, so ${named("tolerance")} does not apply. Its curvature is less accurate than its shape, for which the estimated error holds. Smooth the formulas, or raise ${named("N")}.`;
  return { wave, kind: "rough", warnings: [warning] };
}

function roundedWave(params: CurveParams): FirstWave {
  const sides = polygonSides(params);
  const N = params.N === "auto" ? CORNER_POINTS : params.N;
  const blurred = sides.find(
    ({ length }, k) =>
      length < (3 * ROUNDING_WIDTH * lengthOf(sides)) / N &&
      Math.min(turnAt(sides, k), turnAt(sides, (k + 1) % sides.length)) > SLIGHT_TURN,
  );
  return {
    wave: waveOfCorners(sides, N),
    kind: "corners",
    warnings: blurred
      ? [
          `The side from corner ${blurred.corner} is so short that its two corners are rounded into one. Raise ${named("N")} to keep them apart.`,
        ]
      : [],
  };
}

export function firstWave(params: CurveParams): FirstWave {
  return params.given === "corners" ? roundedWave(params) : smoothWave(params);
}
