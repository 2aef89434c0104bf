import { divisors, totient } from "../../numerics/divisors.ts";
import { closestFraction } from "../../numerics/fraction.ts";
import { FILAMENT_EQUATION, FILAMENT_SOURCE } from "../filament/declarations.ts";
import type { Model } from "../../contract/model.ts";
import { plainNumber, texNumber } from "../../contract/number-text.ts";
import { Refusal } from "../../contract/refusal.ts";
import { wholeSpan } from "./outline.ts";
import {
  isHelical,
  isSimulated,
  PAPER_SAMPLES,
  parameters,
  SIMULATED,
  type PolygonParams,
} from "./parameters.ts";
import { sidesPerSide } from "../../numerics/filament/polygon.ts";
import { presets } from "./presets.ts";
import { simulationCost } from "./simulation/cost.ts";
import { studies } from "./studies.ts";

const PREVIEW_SAMPLES = 1680;
const PREVIEW_Q = 30_000;
const PREVIEW_NODES = 32;
const PREVIEW_PERIODS = 3;
const MOST_HOURS = 2;

function isExact(params: PolygonParams): boolean {
  return !isSimulated(params);
}

/** Over the first half of a period, of whose times φ(q)/2 have the reduced denominator q. */
function cornersWalked(samples: number): number {
  return divisors(samples).reduce((sum, q) => sum + (totient(q) * sidesPerSide(q)) / 4, 0);
}

export const vortexPolygon: Model<PolygonParams> = {
  id: "vortex-polygon",
  title: "Vortex polygon",
  card: {
    equation: FILAMENT_EQUATION.euclidean,
    hook: "A smoke ring with corners shatters and re-forms, and one corner draws Riemann’s function.",
    group: "first",
    picture: "preset=triangle&p=4&q=5",
  },
  parameters,
  presets,
  studies,
  clock: {
    if: SIMULATED,
    use: { kind: "frames", symbol: "t/T_f", end: ({ p, q }) => Number(p) / Number(q) },
    otherwise: {
      kind: "fraction",
      numerator: "p",
      denominator: "q",
      period: "T_f",
      grid: PAPER_SAMPLES,
    },
  },
  views: [
    { id: "filament", title: "Filament", place: "stage" },
    { id: "tangent", title: "Tangent", place: "stage" },
    { id: "carpet", title: "Talbot carpet", place: "stage" },
    { id: "trajectory", title: "The corner’s path", place: "side", isLarge: true, when: isExact },
    { id: "residual", title: "Residual over time", place: "side", when: isExact },
    {
      id: "residual-by-side",
      title: "Residual by side length",
      place: "folded",
      when: (params) => isExact(params) && !isHelical(params),
    },
    { id: "from-above", title: "The corner’s path from above", place: "folded", when: isHelical },
    { id: "corner", title: "The corner’s path", place: "side", when: isSimulated },
    { id: "distance", title: "Distance over time", place: "side", when: isSimulated },
    { id: "distance-along", title: "Distance along the curve", place: "folded", when: isSimulated },
    { id: "centre", title: "Centre of mass", place: "folded", when: isSimulated },
    { id: "energy", title: "Energy", place: "folded", when: isSimulated },
  ],
  plainWords: ({ geometry, pitch }) => ({
    pictures: {
      filament: `The thin core of a ${geometry === "euclidean" && pitch === 0 ? "smoke ring" : "whirl"} that starts out as a polygon.`,
      tangent: "The direction in which each piece of the vortex points, drawn as a point.",
      carpet: "The vortex along one side, at every time of a period at once.",
    },
    slider:
      geometry === "euclidean"
        ? pitch === 0
          ? "How many sides the ring has at the start. With many it is nearly a circle."
          : "How many sides a turn has at the start. With many it is nearly a helix."
        : "How long each side is at the start, and so how sharp the corners are.",
  }),
  explanation: {
    idea: [
      "A thin vortex, like the core of a smoke ring, moves fastest where it bends most, and at " +
        "right angles to the bend. A circle simply rises. A polygon has all its bending in its " +
        "corners, and each corner sends out waves along the sides.",
      "At a fraction $p/q$ of a period those waves interfere to make a polygon again, a skew one " +
        "with about $q$ times the sides. Light behind a grating does the same: the Talbot effect.",
      "The point that began as a corner follows a path that is rough at every scale. As the sides " +
        "shrink, the path tends to Riemann’s function $φ(t) = -\\sum_k e^{2πik^2t/T_f}/k^2$.",
      "With a pitch the polygon is a helix of straight sides. It splits at the same times, while its corners " +
        "slide along it and turn about its axis.",
      "All that comes from number theory, and need not be believed. Under Numerics, finite " +
        "differences move a row of points in small steps, by the equation alone, and the same " +
        "polygons appear.",
    ],
    tries: [
      {
        text: "Stop the triangle at a fifth of its period, and count the sides.",
        query: "preset=triangle&p=1&q=5",
      },
      { text: "Watch a corner draw Riemann’s function.", query: "preset=riemann" },
      { text: "Let a plain simulation find the same polygons.", query: "preset=simulated" },
    ],
    method:
      "The exact method gives the solution at a rational time, built from Gauss sums with no time " +
      "steps, so its only error is rounding. The denominator can reach a million. Riemann’s " +
      "function is cut at 2048 terms, and the path $z$ of the corner, less its steady rise, is " +
      "fitted to it as $λz + μ$. The simulation uses fourth-order differences and Runge–Kutta " +
      "steps. Corners are too sharp for any grid, so its error falls only like $Δs^{0.7}$.",
    source: FILAMENT_SOURCE,
  },

  equation: ({ geometry, l, sides, pitch }) => [
    FILAMENT_EQUATION[geometry],
    geometry === "euclidean"
      ? `M = ${sides},${pitch > 0 ? `\\; b = ${texNumber(pitch, 3)},` : ""}\\quad T_f = 2\\pi/M^2`
      : `l = ${texNumber(l)},\\quad T_f = l^2/2\\pi`,
  ],

  outputs: () => ({ series: ["curve", "trajectory"], states: ["curve"], shapes: ["curve"] }),

  probeCoordinates(params) {
    if (params.geometry === "euclidean") return [{ name: "s", range: [-1e6, 1e6] }];
    // Hyperbolic coordinates grow like exp|s|, and overflow soon after 700.
    if (isExact(params) || params.ends === "periodic") return [{ name: "s", range: [-600, 600] }];
    const { first, count } = wholeSpan(params);
    // Rounded, so that the end of three sides of 0.6 is 1.8 and not just short of it.
    const end = (side: number): number => Number((side * params.l).toPrecision(14));
    return [{ name: "s", range: [end(first), end(first + count)] }];
  },

  check(params) {
    if (isExact(params)) return;
    if (isHelical(params)) {
      throw new Refusal(
        "Finite differences take only flat polygons. Set “Pitch” (pitch) to 0, or take the exact method. " +
          "The model “Any vortex filament” simulates a helical polygon from its corners.",
        "pitch",
      );
    }
    if (params.ends === "fixed" && params.sides < 2) {
      throw new Refusal(
        "Fixed ends need a corner between them: “Sides” (sides) must be at least 2.",
        "sides",
      );
    }
    const hours = simulationCost(params).seconds / 3600;
    if (hours > MOST_HOURS) {
      throw new Refusal(
        `This simulation would take about ${plainNumber(hours, 2)} hours, and the limit is ` +
          `${MOST_HOURS}. Take fewer “Nodes a side” (nodesPerSide), a larger “Time step” (dt) or an earlier final time.`,
      );
    }
  },

  coarsen(params) {
    const time = params.q > PREVIEW_Q && closestFraction(params.p / params.q, PREVIEW_Q);
    if (isExact(params)) {
      return { ...params, ...time, samples: Math.min(params.samples, PREVIEW_SAMPLES) };
    }
    const isLarge = params.ends === "fixed" && params.sides > 24;
    return {
      ...params,
      ...(params.p > PREVIEW_PERIODS * params.q ? { p: PREVIEW_PERIODS, q: 1 } : time),
      nodesPerSide: Math.min(params.nodesPerSide, isLarge ? PREVIEW_NODES / 2 : PREVIEW_NODES),
      dt: "auto",
    };
  },

  // Empirical: a corner takes about 20 ns with a table of sines, and 100 ns without.
  cost: (params) =>
    isSimulated(params)
      ? simulationCost(params)
      : {
          // A helical polygon has four times the corners to walk, and up to 33 walks for the time shown.
          seconds:
            (isHelical(params) ? 4 : 1) * (2e-8 * cornersWalked(params.samples) + 1e-7 * params.q),
          megabytes: 5 + 1e-4 * params.samples + 5e-5 * params.q,
        },
};
