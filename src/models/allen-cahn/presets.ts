import { SYMMETRIC_INTERVAL } from "../bounded/declarations.ts";
import type { Preset } from "../../contract/model.ts";
import { FROM_ABOVE, type View } from "../../contract/view.ts";
import type { AllenCahnParams } from "./parameters.ts";

const AS_MAP: View = { playing: true, cameras: { field: FROM_ABOVE } };
const WITH_SHARES: View = { ...AS_MAP, plots: ["shares", "interface", "error"] };

/** The disc of Mastroberti Bersetche (2019) has about as many triangles. Its noise is not stated there. */
const THESIS = { h: 1 / 53, eps2: 0.02, dt: 0.1, T: 10, u0: "0.5 noise(0.12)", seed: 2 };
const CRISP = { s: 0.8, eps2: 0.003, h: 0.018, dt: 0.1 };

const spinodal = [0.5, 0.85, 1].map((s): Preset<AllenCahnParams> => ({
  id: `spinodal-s-${s}`,
  title: `Spinodal decomposition, s = ${s}`,
  description:
    "Two phases separate, on the mesh of Mastroberti Bersetche (2019). The three presets of this name start from one noise: the smaller $s$, the thinner the interfaces and the finer the pattern.",
  holdsFor: ["s", "T"],
  params: { ...THESIS, s },
  view: AS_MAP,
}));

const memory = [0.4, 0.7].map((beta): Preset<AllenCahnParams> => ({
  id: `memory-beta-${beta}`,
  title: `Phases with memory, β = ${beta}`,
  description:
    "The ordinary Laplacian with memory, after Mastroberti Bersetche (2019). Set it beside the spinodal decomposition at $s = 1$: the smaller $β$, the longer the phases stay pale, and the slower they coarsen.",
  holdsFor: ["beta", "T"],
  params: { ...THESIS, s: 1, beta },
  view: AS_MAP,
}));

export const presets: Preset<AllenCahnParams>[] = [
  {
    id: "separation",
    title: "Noise separates",
    description:
      "Faint noise splits into two phases, which then coarsen. Lower $s$ and the interfaces sharpen; lower $β$ and it all slows down.",
    holdsFor: ["s", "beta", "T", "seed"],
    params: { ...CRISP, T: 30, u0: "0.3 noise(0.12)", seed: 6 },
    view: AS_MAP,
  },
  {
    id: "canvas",
    title: "A blank canvas",
    description:
      "Paint a blob, a ring or a word, and let go. Corners round off first, and thin lines melt.",
    holdsFor: ["s", "beta", "T", "strokes"],
    params: { ...CRISP, T: 20, u0: "-1" },
    view: { ...WITH_SHARES, playing: undefined, time: 0, brush: true },
  },
  {
    id: "circle",
    title: "A shrinking circle",
    description:
      "At $s = 1$ an island loses area at the steady rate $2πε^2$, until it is gone. Lower $s$ or $β$, and the line bends.",
    holdsFor: ["s", "beta", "T"],
    params: { ...CRISP, s: 1, T: 48, dt: 0.08, u0: "tanh((0.5 - r)/sqrt(2 eps2))" },
    view: WITH_SHARES,
  },
  {
    id: "dumbbell",
    title: "A dumbbell",
    description:
      "In the plane, curvature alone never pinches a neck: it widens, and the shape rounds off. Make the neck thinner than the interface, or lower $s$, and see whether it still holds.",
    holdsFor: ["s", "T"],
    params: {
      ...CRISP,
      s: 0.9,
      T: 30,
      u0: "tanh(20 max(0.33 - sqrt((abs(x) - 0.45)^2 + y^2), min(0.12 - abs(y), 0.45 - abs(x))))",
    },
    view: WITH_SHARES,
  },
  {
    id: "kinks",
    title: "Kinks on a line",
    description:
      "Neighbouring kinks attract and annihilate. At $s = 1$ the pull is exponentially weak and they all but freeze; below 1 it reaches far.",
    holdsFor: ["s", "T", "seed"],
    params: {
      domain: SYMMETRIC_INTERVAL,
      h: 1 / 256,
      s: 0.6,
      eps2: 0.008,
      T: 60,
      dt: 0.1,
      u0: "0.3 noise(0.08)",
      seed: 4,
    },
    view: {
      playing: true,
      plots: ["energy", "interface", "error"],
      cameras: { "space-time": FROM_ABOVE },
    },
  },
  {
    id: "plateau",
    title: "The plateau",
    description:
      "Near $s = 0$ the phases stop short of $±1$, at $±\\sqrt{1 - ε^2}$. The interface is a true jump, so no mesh resolves it. Raise $s$ and it melts.",
    holdsFor: ["s", "eps2", "T"],
    params: {
      domain: SYMMETRIC_INTERVAL,
      h: 2 / 2999,
      s: 0.005,
      eps2: 0.5,
      T: 50,
      dt: 0.1,
      u0: "0.5 sign(x)",
    },
    probes: [[0.5]],
    view: { playing: true },
  },
  ...spinodal,
  ...memory,
];
