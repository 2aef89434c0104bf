import { divisors, totient } from "../../numerics/divisors.ts";
import { closestFraction } from "../../numerics/fraction.ts";
import type { Model } from "../model.ts";
import { texNumber } from "../number-text.ts";
import { PAPER_SAMPLES, parameters, type PolygonParams } from "./parameters.ts";
import { sidesPerSide } from "../filament/polygon.ts";
import { presets } from "./presets.ts";

const PREVIEW_SAMPLES = 1680;
const PREVIEW_Q = 30_000;

/** Over the first half of a period, of whose times φ(q)/2 have the reduced denominator q. */
function cornersWalked(samples: number): number {
  return divisors(samples).reduce((sum, q) => sum + (totient(q) * sidesPerSide(q)) / 4, 0);
}

export const vortexPolygon: Model<PolygonParams> = {
  id: "vortex-polygon",
  title: "Vortex polygon",
  card: {
    equation: "\\mathbf X_t = \\mathbf X_s \\wedge \\mathbf X_{ss}",
    hook: "A smoke ring with corners shatters and re-forms, and one corner draws Riemann’s function.",
    lead: true,
    picture: "preset=triangle&p=4&q=5",
  },
  parameters,
  presets,
  clock: { kind: "fraction", numerator: "p", denominator: "q", period: "T_f", grid: PAPER_SAMPLES },
  views: [
    { id: "filament", title: "Filament", place: "stage" },
    { id: "tangent", title: "Tangent", place: "stage" },
    { id: "carpet", title: "Talbot carpet", place: "stage" },
    { id: "trajectory", title: "The corner’s path", place: "side" },
    { id: "residual", title: "Residual over time", place: "side" },
    { id: "residual-by-side", title: "Residual by side length", place: "folded" },
  ],
  explanation: {
    idea: [
      "A thin vortex, like the core of a smoke ring, moves fastest where it bends most, and at " +
        "right angles to the bend. A circle simply rises. A polygon has all its bending in its " +
        "corners, and each corner sends out waves along the sides.",
      "At a fraction $p/q$ of a period those waves interfere to make a polygon again, a skew one " +
        "with about $q$ times the sides. Light behind a grating does the same: the Talbot effect.",
      "The point that began as a corner follows a path that is rough at every scale. As the sides " +
        "shrink, the path tends to Riemann’s function $φ(t) = -\\sum_k e^{2πik^2t/T_f}/k^2$.",
    ],
    method:
      "Each frame is the exact solution at a rational time, built from Gauss sums with no time " +
      "steps, so its only error is rounding. The denominator can reach a million. Riemann’s " +
      "function is cut at 2048 terms, and the path $z$ of the corner, less its steady rise, is " +
      "fitted to it as $λz + μ$.",
    source:
      "F. de la Hoz, S. Kumar and L. Vega (2021), Vortex Filament Equation for a Regular Polygon " +
      "in the Hyperbolic Plane.",
  },

  equation: ({ geometry, l, sides }) =>
    geometry === "euclidean"
      ? [
          "\\mathbf X_t = \\mathbf X_s \\wedge \\mathbf X_{ss}",
          `M = ${sides},\\quad T_f = 2\\pi/M^2`,
        ]
      : [
          "\\mathbf X_t = \\mathbf X_s \\wedge_{-} \\mathbf X_{ss}",
          `l = ${texNumber(l)},\\quad T_f = l^2/2\\pi`,
        ],

  // Hyperbolic coordinates grow like exp|s|, and overflow soon after 700.
  probeCoordinates: ({ geometry }) => [
    { name: "s", range: geometry === "euclidean" ? [-1e6, 1e6] : [-600, 600] },
  ],

  coarsen: (params) => ({
    ...params,
    ...(params.q > PREVIEW_Q && closestFraction(params.p / params.q, PREVIEW_Q)),
    samples: Math.min(params.samples, PREVIEW_SAMPLES),
  }),

  // Empirical: a corner takes about 20 ns with a table of sines, and 100 ns without.
  cost: ({ samples, q }) => ({
    seconds: 2e-8 * cornersWalked(samples) + 1e-7 * q,
    megabytes: 5 + 1e-4 * samples + 5e-5 * q,
  }),
};
