import { constantsOf } from "../../contract/constants.ts";
import type { Model } from "../../contract/model.ts";
import { plainNumber, texNumber } from "../../contract/number-text.ts";
import { Refusal } from "../../contract/refusal.ts";
import { placesOver, series } from "../../contract/studies.ts";
import { lengthOf, turnAt } from "../../numerics/filament/sides.ts";
import { UP_TO_T } from "../../simulation/final-time.ts";
import { FILAMENT_EQUATION, PROBE_COMPONENTS } from "../filament/declarations.ts";
import { costOf } from "./cost.ts";
import { named, parameters, polygonSides, type CurveParams } from "./parameters.ts";
import { presets } from "./presets.ts";

const PREVIEW = { tolerance: 1e-3, cornerPoints: 128, seconds: 0.5 };
/** A corner that turns further than this, in radians, folds the polygon back on itself. */
const SHARPEST = (179 * Math.PI) / 180;
const SHORTEST_POLYGON = 1e-6;

const hasRings = ({ given }: CurveParams): boolean => given === "rings";
const isOneFilament = (params: CurveParams): boolean => !hasRings(params);

function checkCorners(params: CurveParams): void {
  const sides = polygonSides(params);
  const refuse = (reason: string): Refusal =>
    new Refusal(`In ${named("corners")}: ${reason}`, "corners");
  if (lengthOf(sides) < SHORTEST_POLYGON)
    throw refuse("they all lie on one point. Move them apart.");
  const folded = sides.find((_, k) => turnAt(sides, k) > SHARPEST);
  if (folded)
    throw refuse(
      `the polygon folds back on itself at corner ${folded.corner}, which is at (${folded.start.map((x) => plainNumber(x)).join(", ")}). Its two sides must be at least 1° apart.`,
    );
}

function firstSlider(params: CurveParams): string {
  if (hasRings(params))
    return params.ringCount > 1
      ? "How far apart the rings start. Close ones stir each other most."
      : "How thick the ring is. A thin one is faster.";
  if (params.given !== "corners" && Object.keys(constantsOf(params)).length > 0)
    return "A number in the formulas of the curve. Drag it to start from another shape.";
  return params.given === "curvature"
    ? "How long the curve is before it repeats."
    : "How long the motion is followed.";
}

export const vortexCurve: Model<CurveParams> = {
  id: "vortex-curve",
  title: "Any vortex filament",
  card: {
    equation: "\\mathbf X_t = \\kappa\\, \\mathbf B",
    hook: "Type a curve or drag its corners, and watch it fly: smoke rings, knots, and solitons that pass through each other.",
    group: "vortex",
    picture: "preset=trefoil&T=3",
  },
  parameters,
  presets,
  clock: UP_TO_T,
  views: [
    { id: "filament", title: "Filament", place: "stage" },
    { id: "tangent", title: "Tangent", place: "stage" },
    { id: "wave", title: "Hasimoto’s wave ψ", place: "side", when: isOneFilament },
    { id: "curvature", title: "Curvature over time", place: "side", when: isOneFilament },
    { id: "radii", title: "The size of each ring", place: "side", when: hasRings },
    { id: "sphere", title: "The tangent, from above", place: "side" },
    {
      id: "drift",
      title: "Drift of energy and impulse",
      place: "side",
      when: ({ given, ends }) => given !== "corners" || ends === "joined",
    },
    { id: "estimate", title: "Estimated error", place: "folded" },
  ],
  studies: {
    labels: {
      length: "Length",
      energy: "Energy",
      momentum: "Momentum $∫κ^2τ$",
      impulse: "Impulse",
      speed: "Speed of the centre",
      bendSpeed: "Speed of the bend",
      largestCurvature: "Largest curvature",
      gap: "Gap between the ends",
      energyDrift: "Drift of the energy",
      impulseDrift: "Drift of the impulse",
      angularImpulseDrift: "Drift of the angular impulse",
      crossingTime: "First meets itself at",
      overtakingTime: "Time between overtakings",
      steps: "Steps",
      time: "Final time",
    },
    followed: ["speed"],
    components: ({ given }) =>
      given === "corners" ? PROBE_COMPONENTS.slice(0, 3) : PROBE_COMPONENTS,
    places: (params) =>
      params.given === "curvature"
        ? placesOver(-params.length / 2, params.length / 2)
        : placesOver(0, params.given === "corners" ? lengthOf(polygonSides(params)) : 2 * Math.PI),
    refinements: ({ given, T }) => [
      {
        param: "N",
        values: series(given === "corners" || given === "curvature" ? 64 : 32, 2, 4),
        order: () => (given === "corners" ? 1 : undefined),
      },
      {
        param: "dt",
        values: series(T / 250, 1 / 2, 4),
        order: () => 4,
        isIdle: given === "corners",
      },
    ],
  },
  plainWords: (params) => ({
    pictures: {
      filament: hasRings(params)
        ? "The thin cores of smoke rings, each carried along by the flow of all."
        : "The thin core of a vortex. Each piece moves sideways, the faster the more it is bent.",
      tangent: "The direction in which each piece of the vortex points, drawn as a point.",
    },
    slider: firstSlider(params),
  }),
  explanation: {
    idea: [
      "A thin vortex moves at right angles to the plane in which it bends, at a speed equal to its curvature $κ$. It never stretches. A circle simply rises, and any other shape writhes.",
      "Hasimoto found that the curvature and the torsion $τ$ make one complex wave, $ψ = κ\\,e^{i∫τ\\,ds}$, which obeys the nonlinear Schrödinger equation of light in a fibre. The height of that wave is the colour of the tube. A soliton of the one is a travelling loop of the other.",
      "Each piece feels only its own bend, so the curve can pass through itself, where a real vortex would break and reconnect. Rings feel each other only under the Biot–Savart law, which is offered as another equation.",
    ],
    tries: [
      { text: "Send a soliton along a straight vortex.", query: "preset=soliton" },
      { text: "Drag the corners of a polygon in space.", query: "preset=skew" },
      { text: "Let two rings play leapfrog.", query: "preset=leapfrog" },
    ],
    method:
      "The wave $ψ$ is stepped in Fourier modes by exponential Runge–Kutta, and the curve is rebuilt from it. The points and the step adapt during the run. Corners are rounded over a few points. The curve then converges like $1/N$, its tangent only in the mean, and its curvature not at all. Rings are stepped by classical Runge–Kutta, with the trapezoid rule for the Biot–Savart integral.",
    source:
      "H. Hasimoto (1972), A soliton on a vortex filament. S. Kida (1981), A vortex filament moving without change of form. S. M. Cox and P. C. Matthews (2002), Exponential time differencing for stiff systems.",
  },
  equation: (params) =>
    hasRings(params)
      ? [
          "\\mathbf X_t = \\sum \\frac{\\Gamma}{4\\pi} \\oint \\frac{d\\mathbf Y \\wedge (\\mathbf X - \\mathbf Y)}{(|\\mathbf X - \\mathbf Y|^2 + \\delta^2)^{3/2}}",
          `\\text{Biot–Savart law},\\quad \\delta = ${texNumber(params.coreRadius, 3)}`,
        ]
      : [
          FILAMENT_EQUATION.euclidean,
          "\\psi_t = i\\psi_{ss} + \\tfrac{i}{2}\\left(|\\psi|^2 - \\overline{|\\psi|^2}\\right)\\psi",
        ],
  probeCoordinates: (params) => [
    { name: "s", range: hasRings(params) ? [0, 2 * Math.PI * params.ringCount] : [-1e6, 1e6] },
  ],
  outputs: () => ({
    series: ["curve", "history"],
    states: ["curve"],
    shapes: ["curve", "history"],
  }),

  check(params) {
    const variable = { points: "theta", curvature: "s", corners: "", rings: "" }[params.given];
    if (Object.hasOwn(constantsOf(params), variable))
      throw new Refusal(
        `A constant cannot be called ${variable}, which runs along the curve here. Give it another name.`,
        "constants",
      );
    if (params.given === "corners") checkCorners(params);
  },

  coarsen(params) {
    const coarse: CurveParams = {
      ...params,
      N:
        params.given === "corners"
          ? Math.min(PREVIEW.cornerPoints, Number(params.N) || Infinity)
          : "auto",
      dt: "auto",
      tolerance: Math.max(params.tolerance, PREVIEW.tolerance),
    };
    const share = PREVIEW.seconds / (costOf(coarse).seconds - costOf({ ...coarse, T: 0 }).seconds);
    return share < 1 ? { ...coarse, T: Math.max(1e-9, share * params.T) } : coarse;
  },
  cost: costOf,
};
