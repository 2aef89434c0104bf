import type { Model } from "../../contract/model.ts";
import { texNumber } from "../../contract/number-text.ts";
import type { Params } from "../../contract/parameters.ts";
import { Refusal } from "../../contract/refusal.ts";
import { laterBySteps, UP_TO_T } from "../../simulation/final-time.ts";
import {
  BOTH_SOURCES,
  boundaryTex,
  checkMesh,
  isPlanar,
  operatorTex,
  meshOutputs,
  probeCoordinates,
  withCoarseMesh,
} from "../bounded/declarations.ts";
import { costOf } from "./cost.ts";
import {
  MOST_STEPS,
  nodesOf,
  parameters,
  showsGreen,
  sourceVaries,
  stepsOf,
  type HeatParams,
} from "./parameters.ts";
import { presets } from "./presets.ts";
import { studies } from "./studies.ts";
import { thesisPresets } from "./thesis-presets.ts";

const PREVIEW_STEPS = 20;

export const heat: Model<HeatParams> = {
  id: "heat",
  title: "Fractional heat and waves",
  card: {
    equation: "\\partial_t^\\beta u + (-\\Delta)^s u = f",
    hook: "Heat that jumps, remembers, or rings like a drum: one slider leads from slow diffusion to waves.",
    lead: true,
    picture: "preset=spots&T=0.02",
  },
  parameters,
  presets: [...presets, ...thesisPresets],
  studies,
  clock: {
    ...UP_TO_T,
    prolong: (params, resolved, by): Params =>
      resolved.dt
        ? laterBySteps(params, resolved, by)
        : { T: Number((Number(params.T) + by).toPrecision(12)) },
  },
  views: [
    { id: "field", title: "Solution", place: "stage" },
    {
      id: "space-time",
      title: "Space and time",
      place: "stage",
      when: (params) => !isPlanar(params),
    },
    { id: "green", title: "Beside the Green function", place: "stage", when: showsGreen },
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
        "Mittag-Leffler function: a quick start, and a long tail like $t^{-β}$. With $β > 1$ it " +
        "overshoots and swings back, less and less damped, until at $β = 2$ it is a wave.",
      "The integral operator stands for heat that jumps, and is lost once it lands outside. It " +
        "cools more slowly than the spectral one, and keeps a steeper edge.",
      "Click the surface to set a probe, and see that point’s temperature over time.",
    ],
    tries: [
      {
        text: "Set $s = 0.15$: the spots fade, but keep their shapes.",
        query: "preset=spots&s=0.15&T=1",
      },
      { text: "Strike a drum, with $β = 2$.", query: "preset=membrane" },
      { text: "Trap the heat, with $β < 1$.", query: "preset=memory" },
    ],
    method:
      "Linear finite elements in space. Each datum gets one Lanczos basis, in which the solution " +
      "is a formula in $s$, $β$ and $t$, so there is no error in time. A source that depends on $t$ " +
      "is stepped by a corrected second-order scheme. For $β > 1$ the basis is checked and lengthened, " +
      "and the run is stepped if that fails. The integral operator needs a new basis for each $s$. A jump that has not yet smoothed is only as " +
      "sharp as the mesh, with ripples beside it.",
    source: BOTH_SOURCES,
  },
  equation: (params) => [
    `${params.beta === 1 ? "\\partial_t" : `\\partial_t^{${texNumber(params.beta)}}`} u + ${operatorTex(params)}\\, u = f`,
    boundaryTex(params),
  ],
  probeCoordinates,
  outputs: (params) => meshOutputs(params, ["history"]),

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
    // Waves may have to be stepped, whatever the method.
    const steps = stepsOf(beta > 1 ? { ...params, method: "bdf2" } : params);
    if (steps > MOST_STEPS) {
      throw new Refusal(
        `This run needs ${steps} steps, and the limit is ${MOST_STEPS}. Raise dt, or lower T.`,
        "dt",
      );
    }
  },

  coarsen(params) {
    if (!sourceVaries(params)) return { ...withCoarseMesh(params), method: "auto" };
    const dt = params.T / Math.min((params.beta > 1 ? 3 : 1) * PREVIEW_STEPS, stepsOf(params));
    return { ...withCoarseMesh(params, 300), method: "auto", dt };
  },

  cost: costOf,
};
