/** One filament under the vortex filament equation, in which each piece feels only its own bend. */
import type { Interval } from "../../contract/figures.ts";
import { plainNumber } from "../../contract/number-text.ts";
import { hasimotoScheme } from "../../numerics/filament/hasimoto.ts";
import { largestFrom, valuesAt } from "../../numerics/filament/periodic.ts";
import {
  gapsOf,
  pointsOf,
  traced,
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
import { crossingWatch } from "./crossing-watch.ts";
import { firstWave, tailAllowed } from "./first-wave.ts";
import { disturb, type Law, type State } from "./law.ts";
import { MOST_POINTS, named, type CurveParams } from "./parameters.ts";
import { BENT } from "./row.ts";
import { periodsDrawn, waveShape, type Layout } from "./wave-shape.ts";

/** The ends count as joined within this share of the length, and this angle. */
const CLOSED = { gap: 1e-5, angle: 1e-4 };
/** An open curve has a lone bend if it is bent along less than this share of its period. */
const LONE_BEND = 0.6;
/** Empirical: the most that Δt·κ² may be. Beyond about 1, rounding errors grow unseen between two checks of the step. */
const LONGEST_STEP = { smooth: 0.3, rough: 0.02, corners: 0.45 };
/** A share of the largest mode in the highest quarter that spoils the picture. */
const SPOILING_TAIL = 1e-3;
/** The share by which the energy changes when the steps are unstable. That of rounded corners changes by more without harm. */
const UNSTABLE_CHANGE = { smooth: 0.05, rough: 0.05, corners: 1 };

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
  const longestStep = (own: Float64Array): number => LONGEST_STEP[kind] / maxAbs(own);

  // The search for a crossing, the row and the frame of a stop all want the same curve.
  let last = { u: wave.u, curve: traced(wave) };
  function curveOf(u: Float64Array): TracedCurve {
    if (u.length !== last.u.length || u.some((value, i) => value !== last.u[i]))
      last = { u: u.slice(), curve: traced(waveWith(u), last.curve) };
    return last.curve;
  }

  // The spikes of rounded corners would ask for far more than the polygon's own shape needs.
  const watch =
    kind === "corners"
      ? crossingWatch({ form, span }, 0, 2 * meanCurvature)
      : crossingWatch({ form, span }, last.curve.turning, mean(squares) / meanCurvature || 0);

  function diagnose({ u }: State): Diagnosis | undefined {
    const change = Math.abs(integralsOf(waveWith(u)).energy - energy);
    if (!(change <= UNSTABLE_CHANGE[kind] * energy + STRAIGHT ** 2 / length))
      return {
        kind: "fault",
        cause: "the steps had become unstable",
        remedy: `Shorten ${named("dt")}${params.dt === "auto" ? "" : ", or make it automatic"}.`,
        isSound: false,
      };
    const tail = kind === "smooth" ? tailOf(waveWith(u)) : 0;
    if (tail < Math.max(SPOILING_TAIL, 10 * tailAllowed(params))) return undefined;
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
    origin: meanOf(pointsOf(last.curve, true, 0, 1, last.curve.cells - 1).X),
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
      watch.search(state, curveOf(state.u));
      return state;
    },
    pointsIn: modeCount,
    stepsUnattended: ({ dt, crossing }) => (crossing ? Infinity : Math.ceil(watch.interval / dt)),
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
      if (state.watched && (hasArrived || state.t - state.watched.t >= watch.interval))
        watch.search(state, curveOf(state.u));
    },
    diagnose,
    shapeOf: (u) => waveShape(waveWith(u), curveOf(u), layout),
  };
}
