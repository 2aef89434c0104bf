import {
  checkMesh,
  isPlanar,
  LEI,
  operatorTex,
  probeCoordinates,
  solveCost,
  unknownsOf,
  withCoarseMesh,
} from "../bounded/declarations.ts";
import type { Model } from "../model.ts";
import { texNumber } from "../number-text.ts";
import { Refusal } from "../refusal.ts";
import {
  methodOf,
  MOST_STEPS,
  nodesOf,
  parameters,
  sourceVaries,
  stepsOf,
  type HeatParams,
} from "./parameters.ts";
import { presets } from "./presets.ts";

const PREVIEW_STEPS = 20;
/** About how many real solves stand for one application of the resolvent. */
const POLES = 14;

export const heat: Model<HeatParams> = {
  id: "heat",
  title: "Fractional heat",
  card: {
    equation: "\\partial_t^\\beta u + (-\\Delta)^s u = f",
    hook: "Heat that jumps, or heat that remembers: draw a room and watch it cool in strange ways.",
    lead: true,
    picture: "preset=spots&T=0.02",
  },
  parameters,
  presets,
  clock: { kind: "frames" },
  views: [
    { id: "field", title: "Temperature", place: "stage" },
    {
      id: "space-time",
      title: "Space and time",
      place: "stage",
      when: (params) => !isPlanar(params),
    },
    { id: "section", title: "Cross-section", place: "side", when: isPlanar },
    { id: "norm", title: "The norm against time", place: "side" },
    { id: "probes", title: "At the probes", place: "side", when: (_, probes) => probes.length > 0 },
    { id: "error", title: "Error", place: "side" },
    {
      id: "quadrature",
      title: "Quadrature error",
      place: "side",
      when: (params) => nodesOf(params) !== undefined,
    },
  ],
  explanation: {
    idea: [
      "Any temperature is a sum of the domain’s natural modes, and ordinarily the mode with " +
        "eigenvalue $λ$ dies like $e^{-λt}$: fine detail goes at once. Here it dies like " +
        "$e^{-λ^s t}$, so with a small $s$ all modes fade at nearly one rate, and edges stay sharp.",
      "With $β < 1$ the rate of change depends on the whole past. Each mode then follows a " +
        "Mittag-Leffler function: a quick start, and a long tail like $t^{-β}$.",
      "Click the surface to set a probe, and see that point’s temperature over time.",
    ],
    method:
      "Linear finite elements in space. Each datum gets one Lanczos basis, in which the solution " +
      "is a formula in $s$, $β$ and $t$, so there is no error in time. A source that depends on $t$ " +
      "is stepped by a corrected second-order scheme. A jump that has not yet smoothed is only as " +
      "sharp as the mesh, with ripples beside it.",
    source: LEI,
  },
  equation: (params) => [
    `${params.beta === 1 ? "\\partial_t" : `\\partial_t^{${texNumber(params.beta)}}`} u + ${operatorTex(params)}\\, u = f`,
    "u = 0 \\text{ on } \\partial\\Omega",
  ],
  probeCoordinates,

  check(params) {
    checkMesh(params);
    const { method, beta } = params;
    if (nodesOf(params) !== undefined && beta !== 1) {
      throw new Refusal(
        `The method "${method}" needs beta = 1, not ${beta}. Choose another method.`,
        "method",
      );
    }
    if (method === "contour" && sourceVaries(params)) {
      throw new Refusal(
        'The method "contour" needs a source that does not depend on t. "pseudo-midpoint" takes one that does.',
        "method",
      );
    }
    if (stepsOf(params) > MOST_STEPS) {
      throw new Refusal(
        `This run needs ${stepsOf(params)} steps, and the limit is ${MOST_STEPS}. Raise dt, or lower T.`,
        "dt",
      );
    }
  },

  coarsen(params) {
    if (!sourceVaries(params)) return { ...withCoarseMesh(params), method: "auto" };
    const dt = params.T / Math.min(PREVIEW_STEPS, stepsOf(params));
    return { ...withCoarseMesh(params, 300), method: "auto", dt };
  },

  cost(params) {
    const [method, steps, nodes = 0] = [methodOf(params), stepsOf(params), nodesOf(params)];
    // A complex factor costs about four real ones.
    const work =
      method === "contour" || method === "pseudo-midpoint"
        ? {
            factors: 4 * nodes,
            solves: nodes * (steps > 0 ? 40 + steps / 4 : 8),
            factorsKept: 3,
            vectors: 2 * nodes + steps,
          }
        : steps > 0
          ? { factors: POLES, solves: POLES * steps, factorsKept: POLES, vectors: 130 }
          : { factors: 1, solves: 0, factorsKept: 2, vectors: 0 };
    const { seconds, megabytes } = solveCost(params, {
      ...work,
      solves: work.solves + 100,
      vectors: work.vectors + 100,
    });
    return {
      seconds: seconds + (sourceVaries(params) ? 3e-6 * steps * unknownsOf(params) : 0),
      megabytes,
    };
  },
};
