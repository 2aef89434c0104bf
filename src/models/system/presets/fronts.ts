/** Things that spread. The sources give the equations, and most constants are our own. */
import { ROOMS } from "../../bounded/declarations.ts";
import { interval, LONGER_JUMPS, slider, type SystemPreset } from "./preset.ts";

export const fronts: SystemPreset[] = [
  {
    id: "one-sided",
    title: "An invasion with the wind",
    description:
      "Seeds make long jumps to the right only. The left front creeps at a steady speed, while the right one accelerates. After del-Castillo-Negrete, Carreras and Lynch (2003).",
    fields: { u: "The density of a plant along a coast, where 1 is all that the land can hold." },
    slider: "At 2 the jumps are short and even. Lower it for long jumps to the right.",
    params: {
      equations: "u_t = D dleft(u, alpha) + u (1 - u)",
      constants: { alpha: slider(1.5, 1.3, 2), D: slider(0.1, 0.05, 0.3) },
      initial: { u: "exp(-x^2)" },
      domain: interval(-40, 160),
      T: 9,
    },
  },
  {
    id: "plume",
    title: "A plume in groundwater",
    description:
      "Some of a spill finds fast channels, so a heavy tail runs far ahead of the rest. After Benson, Wheatcraft and Meerschaert (2000).",
    fields: { u: "The concentration of a spill, which the groundwater carries to the right." },
    slider: "At 2 the plume is a bell curve. Lower it, and its tail runs ahead.",
    params: {
      equations: "u_t = -u_x + D (p dleft(u, alpha) + (1 - p) dright(u, alpha))",
      constants: { alpha: slider(1.5, 1.1, 2), p: slider(0.9, 0, 1), D: slider(0.3, 0.05, 1) },
      initial: { u: "exp(-x^2)" },
      domain: interval(-10, 60),
      T: 25,
    },
  },
  {
    id: "column",
    title: "A tracer through a column",
    description:
      "Clean water flushes a tracer out of a column of sand, and the probe sees a breakthrough curve. Drop your own measured times and concentrations on the page, to fit the four constants to them.",
    fields: { u: "The concentration of a tracer along a column, as clean water pushes it out." },
    slider: LONGER_JUMPS,
    params: {
      equations: "D_t^beta u = -D (-Δ)^s u - v u_x",
      constants: {
        s: slider(0.9, 0.55, 1),
        beta: slider(1, 0.8, 1),
        D: slider(0.05, 0.01, 0.2),
        v: slider(0.25, 0.1, 0.4),
      },
      initial: { u: "step(x)" },
      domain: { shape: "line" },
      T: 72,
      N: 256,
      L: 16,
      dt: 0.1,
    },
    probes: [[11]],
  },
  {
    id: "elephants",
    title: "Elephants that roam",
    description:
      "Elephants graze a forest down, starve, and return, and the cycle spreads in chevrons. The model of Caughley (1976), with herds that make long journeys.",
    fields: { u: "Trees $u$, and the elephants $v$ that eat them, along a valley." },
    slider: "At 1 the herds wander by small steps. Lower it, and they make long journeys.",
    params: {
      equations: "u_t = D Δu + u (1 - u/K) - u v/(u + 1)\nv_t = -D (-Δ)^s v + u v/(u + 1) - A v",
      constants: {
        s: slider(0.75, 0.5, 1),
        K: slider(2, 1, 2.5),
        A: slider(0.2, 0.15, 0.4),
        D: slider(0.01, 0.005, 0.05),
      },
      initial: { u: "0.25 + 0.5 exp(-x^2)", v: "1.09375" },
      domain: interval(-30, 30),
      T: 400,
    },
    view: { stage: "space-time" },
  },
  {
    id: "threshold",
    title: "Enough to survive",
    description:
      "A population that needs company. The small colony dies, and the large one spreads at a steady speed despite its long jumps. Nagumo’s equation on the whole line, after Zanette (1997).",
    fields: { u: "The density of a population on an endless line." },
    slider: "The density below which it dies out. Above 1/2 every colony does.",
    params: {
      equations: "u_t = -(-Δ)^s u + u (1 - u) (u - a)",
      constants: { a: slider(0.2, 0.1, 0.6), s: slider(0.75, 0.5, 1) },
      initial: { u: "exp(-((x - 8)/5)^2) + 0.9 exp(-((x + 26)/1.2)^2)" },
      domain: { shape: "line" },
      T: 45,
      N: 512,
      L: 32,
    },
  },
  {
    id: "rooms",
    title: "From room to room",
    description:
      "A colony fills one room. Long jumps have seeded the other by then, so it fills all at once, with no front in the corridor. The equation of Fisher (1937) with the integral operator, on a mesh.",
    fields: { u: "The density of a colony in two rooms. Whatever lands outside them dies." },
    slider: LONGER_JUMPS,
    params: {
      equations: "u_t = -D (-Δ)^s u + u (1 - u)",
      constants: { s: slider(0.5, 0.3, 1), D: slider(0.02, 0.005, 0.05) },
      initial: { u: "0.6 exp(-60 ((x + 0.7)^2 + (y + 0.25)^2))" },
      domain: ROOMS,
      operator: "integral",
      T: 12,
      h: 0.02,
    },
  },
  {
    id: "noise",
    title: "Shaken by noise",
    description:
      "Random kicks jostle the borders between two phases, which wander, meet and vanish. Allen–Cahn with white noise, after Faris and Jona-Lasinio (1982).",
    fields: { u: "A material of two kinds, $+1$ and $-1$, along a line, shaken by heat." },
    slider: "The strength of the noise. Raise it, and new islands appear.",
    params: {
      equations: "u_t = -(-Δ)^s u + u - u^3 + sigma whitenoise",
      constants: { sigma: slider(0.4, 0, 0.7), s: slider(0.9, 0.6, 1) },
      initial: { u: "0" },
      domain: interval(0, 200),
      T: 120,
    },
    view: { stage: "space-time" },
  },
  {
    id: "blank",
    title: "Start your own",
    description:
      "Three colonies grow, jump and merge, by one line to change as you like. Try adding - 2 u_x, or a second line. The equation of Fisher (1937), with long jumps.",
    fields: { u: "The density of a population along a line whose ends are joined." },
    slider: LONGER_JUMPS,
    params: {
      equations: "u_t = -D (-Δ)^s u + u (1 - u)",
      constants: { s: slider(0.8, 0.3, 1), D: slider(0.1, 0.02, 1) },
      initial: { u: "0.5 exp(-(x + 10)^2) + 0.05 exp(-x^2) + 0.2 exp(-(x - 12)^2)" },
      domain: interval(-20, 20),
      T: 10,
    },
  },
];
