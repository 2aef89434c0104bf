import {
  CHECKERBOARD,
  HAT,
  INTO_CORNER,
  ROOMS,
  UNIT_INTERVAL,
  UNIT_SQUARE,
} from "../bounded/declarations.ts";
import type { Preset } from "../model.ts";
import type { PoissonParams } from "./definition.ts";

export const presets: Preset<PoissonParams>[] = [
  {
    id: "disc",
    title: "An even load on the disc",
    description:
      "At $s = 1$ this is the paraboloid $(1 - r^2)/4$. Lower $s$ and it flattens, with a cliff at the rim.",
    params: {},
  },
  {
    id: "checkerboard",
    title: "The checkerboard",
    description:
      "The load has jumps. The solution smooths them by $2s$ derivatives, so for small $s$ they survive.",
    params: { domain: UNIT_SQUARE, h: 1 / 64, s: 0.3, f: CHECKERBOARD },
    probes: [[0.25, 0.25]],
  },
  {
    id: "corner",
    title: "The L-shape’s corner",
    description:
      "Even for a smooth load, the slope is infinite at the inner corner. The mesh is graded to follow it.",
    params: { domain: { shape: "l-shape" }, h: 0.05, grading: 1.4, s: 0.8 },
    view: INTO_CORNER,
  },
  {
    id: "drawn",
    title: "A drawn shape",
    description: "Drag a corner of the shape, or redraw it.",
    params: { domain: ROOMS, s: 0.6 },
  },
  {
    id: "manufactured",
    title: "A known solution",
    description:
      "The source is an eigenfunction, so the error is known. Halve $h$ under Numerics and it falls to a quarter.",
    params: {
      domain: UNIT_SQUARE,
      h: 1 / 32,
      f: "(5 pi^2)^s sin(2 pi x) sin(pi y)",
      exact: "sin(2 pi x) sin(pi y)",
    },
  },
  {
    id: "sinc",
    title: "The hat, by sinc quadrature",
    description:
      "The dissertation’s method on an interval. Its error falls exponentially with the number of nodes.",
    params: { domain: UNIT_INTERVAL, h: 1 / 128, f: HAT, method: "sinc" },
  },
];
