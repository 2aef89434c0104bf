import type { Model } from "../../contract/model.ts";
import { titleOf } from "../../contract/naming.ts";
import { texNumber } from "../../contract/number-text.ts";
import { Refusal } from "../../contract/refusal.ts";
import { series } from "../../contract/studies.ts";
import { contains } from "../../numerics/mesh/outline.ts";
import { UP_TO_T } from "../../simulation/final-time.ts";
import { costOf, piecesOf } from "./cost.ts";
import { dimensionOf, parameters, walkOf, wallsOf, type WalkersParams } from "./parameters.ts";
import { presets } from "./presets.ts";

const PREVIEW = { count: 300, pieces: 3e5 };
const MOST_PIECES = 1e5;

const hasWalls = (params: WalkersParams): boolean => wallsOf(params) !== undefined;
const isFree = (params: WalkersParams): boolean => !hasWalls(params);
const named = (name: keyof WalkersParams): string => titleOf(name, parameters[name]);

function operatorTex(params: WalkersParams): string {
  const { s, skew, tempering } = walkOf(params);
  const [power, alpha, rate] = [s, 2 * s, tempering].map((value) => texNumber(value, 3));
  if (tempering > 0) return `\\left[(${rate}^2 - \\Delta)^{${power}} - ${rate}^{${alpha}}\\right]`;
  if (skew === 0) return s === 1 ? "(-\\Delta)" : `(-\\Delta)^{${power}}`;
  const [right, left] = [1 + skew, 1 - skew].map((weight) => texNumber(weight, 3));
  return `\\tfrac{${right} D_+^{${alpha}} + ${left} D_-^{${alpha}}}{2 \\cos ${power} \\pi}`;
}

export const walkers: Model<WalkersParams> = {
  id: "walkers",
  title: "Random walkers",
  card: {
    equation: "P(\\text{jump} > r) \\sim r^{-2s}, \\quad P(\\text{wait} > t) \\sim t^{-\\beta}",
    hook: "What does “fractional” mean? Walkers that sometimes jump far, or wait long. Watch a crowd of them draw the equation’s solution.",
    group: "first",
    picture: "preset=jumps&seed=5",
  },
  parameters,
  presets,
  clock: UP_TO_T,
  views: [
    { id: "cloud", title: "The walkers", place: "stage" },
    { id: "density", title: "Their histogram", place: "side", when: isFree },
    { id: "spread", title: "Their spread against time", place: "side", when: isFree },
    { id: "tails", title: "The far tail", place: "side", when: isFree },
    { id: "survival", title: "How many are still inside", place: "side", when: hasWalls },
    { id: "landing", title: "Where they land", place: "side", when: hasWalls },
  ],
  studies: {
    labels: {
      median: "Median distance",
      medianStandardError: "Standard error of the median",
      exponent: "Growth exponent",
      exponentStandardError: "Standard error of the exponent",
      histogramError: "Error of the histogram",
      meanExitTime: "Mean exit time",
      meanExitTimeStandardError: "Standard error of the exit time",
      survival: "Share inside",
      survivalStandardError: "Standard error of the share",
      landing: "Median landing distance",
      landingStandardError: "Standard error of the landing",
      time: "Final time",
    },
    errors: ["histogramError"],
    standardErrors: ["medianStandardError", "meanExitTimeStandardError", "survivalStandardError"],
    refinements: () => [{ param: "count", values: series(125, 4, 5), order: () => 1 / 2 }],
  },
  plainWords: (params) => ({
    pictures: {
      cloud:
        dimensionOf(params) === 1
          ? `Walkers on a line${hasWalls(params) ? " between two walls" : ""}. Time runs to the right, and a few leave a trail.`
          : hasWalls(params)
            ? "Each dot is a walker, which stops for good once it is outside. A few leave a trail."
            : "Each dot is a walker. All set out from one point, and a few leave a trail.",
    },
    slider: "At 1 a walker takes only small steps. Lower it, and it sometimes jumps far.",
  }),
  explanation: {
    idea: [
      "A walker that takes many small random steps ends up under a bell curve, whose width grows like $\\sqrt{t}$. That is ordinary diffusion. If a step is now and then very long, or a rest very long, the bell curve never comes. The crowd then follows a fractional equation, and its width grows like $t^{β/2s}$.",
      "The width is measured by the median distance from the start. The mean square is useless here, since a single far jump decides it.",
      "Between walls, the share of walkers still inside is the temperature at their start, of a plate that began at 1. Their mean exit time solves $(-Δ)^s u = 1$. With long waits that mean is infinite.",
    ],
    tries: [
      { text: "Let them wait instead of jump.", query: "preset=waits" },
      { text: "See them jump a moat.", query: "preset=moat" },
      { text: "Forbid that, with the spectral operator.", query: "preset=moat&operator=spectral" },
    ],
    method:
      "Without walls every step is an exact draw of a stable or tempered law, and so is every wait: the only error is that of the sample. Between walls the step shrinks near the boundary. Jumps out and back within a step are missed, which lengthens the exit time by less than about one standard error. The curves beside the walkers come from the equations, and use no random numbers.",
    source:
      "J. M. Chambers, C. L. Mallows and B. W. Stuck (1976), A method for simulating stable random variables. M. Kanter (1975), Stable densities under change of scale and total variation inequalities.",
  },
  equation: (params) => [
    `\\partial_t${params.beta === 1 ? "" : `^{${texNumber(params.beta, 3)}}`} u + ${operatorTex(params)}\\, u = 0`,
  ],
  probeCoordinates: () => [],
  outputs: (params) => ({
    series: ["history", hasWalls(params) ? "exits" : "histogram", "walkers"],
    states: ["walkers"],
    shapes: dimensionOf(params) === 1 ? ["walkers"] : [],
  }),

  check(params) {
    const [{ s, skew, tempering }, walls, { start }] = [walkOf(params), wallsOf(params), params];
    if (skew !== 0 && s === 0.5)
      throw new Refusal(
        `With ${named("s")} at exactly 1/2, a skewed walk has an infinite drift. Change it, or set ${named("skew")} to 0.`,
        "skew",
      );
    if (skew !== 0 && tempering > 0)
      throw new Refusal(
        `A tempered walk has no skew. Set ${named("skew")} or ${named("tempering")} to 0.`,
        "tempering",
      );
    if (piecesOf(params) > MOST_PIECES)
      throw new Refusal(
        `${named("tempering")} is so strong that the walk is an ordinary one, of too many steps. Lower it, or set ${named("s")} to 1.`,
        "tempering",
      );
    if (walls && start !== "auto" && !contains(walls, start[0], start[1] ?? 0))
      throw new Refusal(
        `${named("start")} is at ${start.join(", ")}, outside the domain. Move it inside, or make it automatic.`,
        "start",
      );
  },

  coarsen(params) {
    const affordable = Math.max(10, Math.round(PREVIEW.pieces / piecesOf(params)));
    return { ...params, count: Math.min(params.count, PREVIEW.count, affordable) };
  },
  cost: costOf,
};
