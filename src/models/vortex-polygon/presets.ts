import type { Preset } from "../../contract/model.ts";
import type { PolygonParams } from "./parameters.ts";

export const presets: Preset<PolygonParams>[] = [
  {
    id: "triangle",
    title: "The triangle",
    description:
      "Stop at 1/4 of a period for a skew hexagon, at 1/3 for nine sides, and at 1/2 for the " +
      "triangle again, turned round.",
    params: { geometry: "euclidean", sides: 3, p: 0, q: 1 },
    view: { playing: true },
  },
  {
    id: "riemann",
    title: "Close to Riemann’s function",
    description:
      "With 24 sides the corner’s path lies on Riemann’s function to a fraction of a percent. " +
      "Zoom into the path to see its loops repeat.",
    params: { geometry: "euclidean", sides: 24, p: 0, q: 1 },
    view: { stage: "trajectory", playing: true },
  },
  {
    id: "hyperbolic",
    title: "The hyperbolic polygon",
    description:
      "Eight sides of an endless polygon with $l = 0.6$. It splits as the triangle does.",
    params: { geometry: "hyperbolic", l: 0.6, sides: 8, p: 0, q: 1 },
    view: { playing: true },
  },
  {
    id: "spirals",
    title: "Spirals just after a third",
    description:
      "At $1/3 + 1/7999$ of a period the tangent winds in spirals round the values that it had " +
      "at $1/3$, three to a side. Zoom out to see the whole disc.",
    params: { geometry: "hyperbolic", l: 0.6, sides: 8, p: 8002, q: 23997 },
    view: {
      stage: "tangent",
      cameras: { tangent: { azimuth: -90, elevation: 90, zoom: 3.4, pan: [0, 0] } },
    },
  },
  {
    id: "golden",
    title: "Near an irrational time",
    description:
      "The time $4181/6765$ is within $10^{-8}$ of the golden ratio $(\\sqrt5 - 1)/2$. No " +
      "simple fraction is near, and the tangent is a fractal.",
    params: { geometry: "euclidean", sides: 3, p: 4181, q: 6765 },
    view: { stage: "tangent" },
  },
  {
    id: "helical",
    title: "A helical polygon",
    description:
      "The polygon climbs like a spiral stair. It splits as a flat one does, but after a period its " +
      "corners have slid along it and turned about its axis.",
    holdsFor: ["sides"],
    params: { geometry: "euclidean", sides: 5, pitch: 0.4, p: 0, q: 1 },
    view: { playing: true },
  },
  {
    id: "simulated",
    title: "The triangle, simulated",
    description:
      "Small time steps, and no number theory. Stop at 1/3 of a period: the simulated curve has " +
      "found the nine sides of the exact one.",
    params: { geometry: "euclidean", sides: 3, method: "finite-difference", nodesPerSide: 256 },
    view: { playing: true },
  },
  {
    id: "simulated-hyperbolic",
    title: "The hyperbolic polygon, simulated",
    description:
      "One side is stepped and the rest are its copies, so the endless polygon needs no boundary.",
    params: { l: 0.6, sides: 8, method: "finite-difference", nodesPerSide: 192 },
    view: { playing: true },
  },
  {
    id: "fixed-ends",
    title: "Fixed ends",
    description:
      "48 sides with the tangent held at both ends, where the error is largest. Over the inner " +
      "half Table 2 of de la Hoz et al. (2021) has a largest distance of $1.6388\\times10^{-4}$.",
    params: { l: 0.1, sides: 48, method: "finite-difference", ends: "fixed" },
    view: { playing: true, plots: ["corner", "distance-along"] },
  },
  {
    id: "unstable",
    title: "A step too far",
    description:
      "The time step is 0.4% beyond the stability limit. The shortest waves grow until the " +
      "energy gives them away. Clear the step under Numerics to mend it.",
    params: { l: 0.6, sides: 4, method: "finite-difference", dt: 4.68e-5 },
    view: { playing: true, plots: ["corner", "energy"] },
  },
];
