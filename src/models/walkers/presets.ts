import type { Preset } from "../../contract/model.ts";
import type { Domain, Ring } from "../../numerics/mesh/domain.ts";
import type { WalkersParams } from "./parameters.ts";

function rectangle(left: number, right: number, height: number): Ring {
  return [
    [left, -height],
    [right, -height],
    [right, height],
    [left, height],
  ];
}

const ISLANDS: Domain = {
  shape: "polygon",
  vertices: rectangle(-1.1, -0.05, 0.6),
  parts: [{ vertices: rectangle(0.05, 2.2, 1) }],
};
const view = { playing: true };

export const presets: Preset<WalkersParams>[] = [
  {
    id: "jumps",
    title: "Long jumps",
    description:
      "Most steps are small, but now and then a walker jumps far. So the histogram has far heavier tails than any bell curve.",
    holdsFor: ["T", "count", "seed", "beside", "dimension"],
    params: { s: 0.6 },
    view,
  },
  {
    id: "race",
    title: "Beside Brownian walkers",
    description:
      "Brownian walkers only creep. The others stay closer together at first, and then overtake them in single jumps.",
    holdsFor: ["count", "seed", "dimension"],
    params: { s: 0.6, dimension: 1, beside: "brownian", T: 5 },
    view,
  },
  {
    id: "waits",
    title: "Long waits",
    description:
      "A level stretch of a trail is a wait. The longer the run, the longer its longest waits, so the crowd spreads ever more slowly and keeps a cusp at its start.",
    holdsFor: ["T", "count", "seed", "beside"],
    params: { s: 1, beta: 0.6, dimension: 1 },
    view,
  },
  {
    id: "wind",
    title: "Jumps with the wind",
    description:
      "All the long jumps go to the right. Small steps to the left make up for them, so the mean stays at the start.",
    holdsFor: ["T", "count", "seed", "beside"],
    params: { s: 0.75, skew: 1, dimension: 1 },
    view,
  },
  {
    id: "tempered",
    title: "Jumps with a limit",
    description:
      "Jumps much longer than $1/λ$ are rare. The spread first grows like $t^{1/2s}$, and then bends over to the ordinary $\\sqrt{t}$.",
    holdsFor: ["count", "seed", "beside", "dimension"],
    params: { s: 0.4, tempering: 0.5, T: 30 },
    view,
  },
  {
    id: "disc",
    title: "Out of the disc",
    description:
      "Hardly any walker touches the wall: they jump over it, and land outside. Their mean time inside is the solution of $(-Δ)^s u = 1$ at their start.",
    holdsFor: ["T", "count", "seed", "beside", "start"],
    params: { s: 0.5, domain: { shape: "disc" }, T: 2 },
    view,
  },
  {
    id: "moat",
    title: "Over the moat",
    description:
      "Under the integral operator some walkers jump the gap, and live on in the other part. Under the spectral one none can: all end on the walls of their own.",
    holdsFor: ["T", "count", "seed", "beside", "operator"],
    params: { s: 0.6, domain: ISLANDS, start: [-0.4, 0], T: 1 },
    view,
  },
  {
    id: "trapped",
    title: "Slow to leave",
    description:
      "With long waits the share still inside falls only like $t^{-β}$. Every walker leaves in the end, yet their mean exit time is infinite.",
    holdsFor: ["T", "count", "seed", "beside", "operator", "s", "start"],
    params: { s: 0.75, beta: 0.6, domain: { shape: "interval", from: -1, to: 1 }, T: 5 },
    view,
  },
];
