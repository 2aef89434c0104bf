/** One filament under the vortex filament equation, in which each piece feels only its own bend. */
import type { Interval } from "../../contract/figures.ts";
import { plainNumber } from "../../contract/number-text.ts";
import { firstMeeting } from "../../numerics/filament/crossing.ts";
import { hasimotoScheme } from "../../numerics/filament/hasimoto.ts";
import { largestFrom, valuesAt } from "../../numerics/filament/periodic.ts";
import {
  gapsOf,
  pointsOf,
  traced,
  turningOf,
  type TracedCurve,
} from "../../numerics/filament/traced-curve.ts";
import { meanOf } from "../../numerics/filament/vector.ts";
import {
  FRAME,
  integralsOf,
  modeCount,
  STRAIGHT,
  tailOf,
  withModeCount,
  type Wave,
} from "../../numerics/filament/wave.ts";
import { tabulate } from "../../numerics/sampling.ts";
import { maxAbs, mean } from "../../numerics/statistics.ts";
import type { Diagnosis } from "../../simulation/simulation.ts";
import { stepFor } from "./cost.ts";
import { firstWave, tailAllowed } from "./first-wave.ts";
import { disturb, type Law, type State } from "./law.ts";
import { MOST_POINTS, named, type CurveParams } from "./parameters.ts";
import { BENT } from "./row.ts";
import { periodsDrawn, powerOfTwoWithin, waveShape, type Layout } from "./wave-shape.ts";

/** The ends count as joined within this share of the length, and this angle. */
const CLOSED = { gap: 1e-5, angle: 1e-4 };
/** An open curve has a lone bend if it is bent along less than this share of its period. */
const LONE_BEND = 0.6;
/** Empirical: the most that Δt·κ² may be. Beyond about 1, rounding errors grow unseen between two checks of the step. */
const LONGEST_STEP = { smooth: 0.3, rough: 0.02, corners: 0.45 };
/** The curve is searched for a crossing each time that it has moved by about this share of the radius of a typical bend. */
const WATCH_EVERY = 0.2;
/** Parts of the curve meet if they come within this share of the spacing of the points that are searched. */
const NEAR = 0.05;
/** A share of the largest mode in the highest quarter that spoils the picture, and a change of the energy that does. */
const SPOILT = { tail: 1e-3, energy: 0.05 };

/** κ² at the wave's own points. */
function squaresOf(u: Float64Array): Float64Array {
  const values = valuesAt(u.subarray(FRAME));
  return tabulate(values.length / 2, (j) => values[2 * j] ** 2 + values[2 * j + 1] ** 2);
}

/** The centre of κ², in the period that has `near` at its middle. */
function bendOf(squares: Float64Array, length: number, near: number): number {
  let [moment, sum] = [0, 0];
  squares.forEach((square, j) => {
    const periods = j / squares.length - near / length;
    moment += square * (periods - Math.round(periods));
    sum += square;
  });
  return near + (length * moment) / sum;
}

function formOf(params: CurveParams, wave: Wave, kind: Law["kind"]): Law["form"] {
  if (kind === "corners") return params.ends === "joined" ? "closed" : "repeating";
  const [gap, angle] = gapsOf(traced(wave));
  // Cutting off modes opens a closed curve a little.
  const slack = Math.max(1, (10 * tailOf(wave)) / CLOSED.gap);
  if (gap < Math.min(0.01, slack * CLOSED.gap) * wave.length && angle < slack * CLOSED.angle)
    return "closed";
  const squares = squaresOf(wave.u);
  const most = maxAbs(squares);
  const bent = mean(squares.map((square) => Number(square >= BENT ** 2 * most)));
  return bent < LONE_BEND && Math.sqrt(most) * wave.length > STRAIGHT ? "bend" : "repeating";
}

export function localLaw(params: CurveParams): Law {
  const { wave, kind, warnings } = firstWave(params);
  const { length, twist } = wave;
  const waveWith = (u: Float64Array): Wave => ({ length, twist, u });
  const form = formOf(params, wave, kind);
  const span: Interval = params.given === "curvature" ? [-length / 2, length / 2] : [0, length];
  const squares = squaresOf(wave.u);
  const meanCurvature = mean(squares.map(Math.sqrt));
  const { energy, momentum } = integralsOf(wave);
  const isAdaptive = kind === "smooth" && params.dt === "auto";
  const longestStep = (own: Float64Array): number => LONGEST_STEP[kind as "smooth"] / maxAbs(own);

  // The search for a crossing, the row and the frame of a stop all want the same curve.
  let last = { u: wave.u, curve: traced(wave) };
  function curveOf(u: Float64Array): TracedCurve {
    if (u.length !== last.u.length || u.some((value, i) => value !== last.u[i]))
      last = { u: u.slice(), curve: traced(waveWith(u), last.curve) };
    return last.curve;
  }

  // The chain that is searched for a crossing: a closed curve, or two periods of an open one.
  const links = kind === "corners" ? 256 : powerOfTwoWithin(4 * turningOf(wave), 256, 1024);
  function chainOf(u: Float64Array): Float64Array {
    const curve = curveOf(u);
    const first = Math.round((curve.cells * span[0]) / length);
    return pointsOf(
      curve,
      form === "closed",
      first,
      curve.cells / links,
      form === "closed" ? links : 2 * links,
    ).X;
  }
  const typicalCurvature =
    kind === "corners" ? 2 * meanCurvature : mean(squares) / meanCurvature || 0;
  const watchEvery = WATCH_EVERY / typicalCurvature ** 2;
  function watch(state: State): void {
    const now = { t: state.t, points: chainOf(state.u) };
    const { t, points } = state.watched ?? now;
    const spacing = length / links;
    const meeting = firstMeeting(points, now.points, spacing, form === "closed", NEAR * spacing);
    state.watched = meeting ? undefined : now;
    if (!meeting) return;
    const [first, second] = meeting.segments.map((k) => span[0] + (k + 0.5) * spacing);
    state.crossing = { t: t + meeting.share * (state.t - t), s: [first, second] };
  }

  const hasBlownUp = (u: Float64Array): boolean =>
    !(
      Math.abs(integralsOf(waveWith(u)).energy - energy) <=
      SPOILT.energy * energy + STRAIGHT ** 2 / length
    );

  function diagnose({ u }: State): Diagnosis | undefined {
    if (hasBlownUp(u) && (kind !== "corners" || !(integralsOf(waveWith(u)).energy < 2 * energy)))
      return {
        kind: "fault",
        cause: "the steps had become unstable",
        remedy: `Shorten ${named("dt")}${params.dt === "auto" ? "" : ", or make it automatic"}.`,
        isSound: false,
      };
    const tail = kind === "smooth" ? tailOf(waveWith(u)) : 0;
    if (tail < Math.max(SPOILT.tail, 10 * tailAllowed(params))) return undefined;
    return {
      kind: "doubt",
      cause: `the curve has more detail than ${modeCount(u)} points can hold, with ${plainNumber(100 * tail, 2)}% of its largest mode among the highest`,
      remedy:
        params.N === "auto" ? `Lower ${named("T")}.` : `Raise ${named("N")}, or make it automatic.`,
      isSound: true,
    };
  }

  const layout: Layout = {
    kind,
    form,
    span,
    periods: periodsDrawn(form, length * meanCurvature),
    origin: meanOf(chainOf(wave.u), links),
  };
  const isOneMode = length * largestFrom(wave.u.subarray(FRAME), 0) ** 2 > (1 - 1e-12) * energy;
  return {
    kind,
    form,
    span,
    scheme: hasimotoScheme(wave),
    isAdaptive,
    theory: {
      speed: kind === "smooth" && form === "closed" && isOneMode ? meanCurvature : undefined,
      bendSpeed: form === "bend" ? (2 * momentum) / energy : undefined,
    },
    warnings,
    first(nudge) {
      const automatic = Math.min(
        params.T,
        longestStep(squares),
        isAdaptive ? Infinity : stepFor(length / modeCount(wave.u)),
      );
      const dt = params.dt === "auto" ? automatic : params.dt;
      const peak =
        span[0] +
        (((length * squares.indexOf(maxAbs(squares))) / squares.length - span[0]) % length);
      const bend = form === "bend" ? bendOf(squares, length, peak) : 0;
      const state = { t: 0, u: wave.u.slice(), dt, steps: 0, unchecked: 0, shortestStep: dt, bend };
      disturb(state.u.subarray(FRAME), nudge);
      watch(state);
      return state;
    },
    pointsIn: modeCount,
    stepsUnattended: ({ dt, crossing }) => (crossing ? Infinity : Math.ceil(watchEvery / dt)),
    attend(state, hasArrived) {
      if (diagnose(state)?.kind === "fault") return;
      const N = modeCount(state.u);
      if (
        kind === "smooth" &&
        params.N === "auto" &&
        N < MOST_POINTS &&
        tailOf(waveWith(state.u)) > tailAllowed(params)
      ) {
        state.u = withModeCount(state.u, 2 * N);
        state.unchecked = 0;
      }
      if (isAdaptive || form === "bend") {
        const now = squaresOf(state.u);
        if (isAdaptive) state.dt = Math.min(state.dt, longestStep(now));
        if (form === "bend") state.bend = bendOf(now, length, state.bend);
      }
      if (state.watched && (hasArrived || state.t - state.watched.t >= watchEvery)) watch(state);
    },
    diagnose,
    shapeOf: (u) => waveShape(waveWith(u), curveOf(u), layout),
  };
}
