import type { Preset } from "../../contract/model.ts";
import type { CurveParams } from "./parameters.ts";

const slider = (
  value: number,
  from: number,
  to: number,
): { value: number; from: number; to: number } => ({ value, from, to });
const playing = { playing: true };

/** The square of the curvature of Kida's trefoil, as a cosine series. */
const KIDA =
  "4.2848772+2.1619458*cos(3*s)+0.1296001*cos(6*s)+0.005832*cos(9*s)+0.0002333*cos(12*s)+0.0000087*cos(15*s)";

/** One turn of the regular helical polygon with this many sides and this pitch, as `vortex-polygon` places it. */
export function helicalCorners(sides: number, pitch: number): number[][] {
  const l = (2 * Math.PI) / sides;
  const radius = (Math.sqrt(1 - pitch ** 2) * l) / (2 * Math.sin(l / 2));
  return Array.from({ length: sides + 1 }, (_, k) =>
    [radius * Math.sin(k * l), -radius * Math.cos(k * l), pitch * k * l].map(
      (x) => Number(x.toFixed(6)) + 0,
    ),
  );
}

export const presets: Preset<CurveParams>[] = [
  {
    id: "trefoil",
    title: "A trefoil knot",
    description:
      "A knotted vortex rises and turns. Its bright bends outrun the rest, so its shape keeps changing.",
    holdsFor: ["constants", "T"],
    params: {
      constants: { a: slider(1, 0.2, 1.4) },
      X1: "(2+a*cos(3*theta))*cos(2*theta)",
      X2: "(2+a*cos(3*theta))*sin(2*theta)",
      X3: "a*sin(3*theta)",
      T: 10,
    },
    view: playing,
  },
  {
    id: "ring",
    title: "A smoke ring",
    description:
      "A circle of radius $R$ keeps its shape, and rises at the speed $1/R$. The camera goes with it.",
    holdsFor: ["constants", "T"],
    params: { constants: { R: slider(1, 0.5, 3) }, X1: "R*cos(theta)", X2: "R*sin(theta)", T: 6 },
    view: playing,
  },
  {
    id: "ellipse",
    title: "An elliptic ring",
    description:
      "The sharp ends run ahead, and the ring folds. Near $t = 2.1$ its long and short axes have changed places.",
    params: { constants: { a: slider(2, 1, 3) }, X1: "a*cos(theta)", T: 4 },
    view: playing,
  },
  {
    id: "helix",
    title: "A helix",
    description:
      "One turn is typed, and repeats without end. The helix keeps its shape, and moves like a screw.",
    holdsFor: ["constants", "T"],
    params: { constants: { b: slider(0.5, 0.1, 1.5) }, X3: "b*theta", T: 6 },
    view: playing,
  },
  {
    id: "kelvin",
    title: "Kelvin waves on a ring",
    description:
      "Five small waves run round the ring. Each point circles with a frequency near $5\\sqrt{24}$.",
    params: {
      constants: { a: slider(0.05, 0, 0.15) },
      X1: "(1+a*cos(5*theta))*cos(theta)",
      X2: "(1+a*cos(5*theta))*sin(theta)",
      X3: "a*sin(5*theta)",
      T: 1,
    },
    view: playing,
  },
  {
    id: "soliton",
    title: "Hasimoto’s soliton",
    description:
      "One twisted bend travels along a straight vortex at twice its torsion, and keeps its shape. Its wave $ψ$ does the same.",
    holdsFor: ["constants", "T"],
    params: { given: "curvature", constants: { tau: slider(1, 0.1, 2) }, torsion: "tau", T: 4 },
    view: playing,
  },
  {
    id: "collision",
    title: "Two solitons collide",
    description:
      "They run through each other and come out whole, each $\\ln 2$ ahead of where it would have been. The map of the curvature shows the shift.",
    params: {
      given: "curvature",
      curvature: "2*sech(s+8)+2*sech(s-8)",
      torsion: "-tanh(s)",
      length: 60,
      T: 8,
    },
    view: { ...playing, plots: ["wave", "curvature"] },
  },
  {
    id: "breather",
    title: "A breather",
    description:
      "Two solitons sit on one spot. The curvature doubles to 8 halfway through the run, and then returns.",
    params: {
      given: "curvature",
      constants: { A: slider(4, 2, 5) },
      curvature: "A*sech(s)",
      torsion: "0",
      length: 40,
      T: Math.PI / 4,
    },
    view: playing,
  },
  {
    id: "kida",
    title: "Kida’s knot",
    description:
      "A trefoil that never changes its shape (Kida, 1981). It rises, turns and slides along itself.",
    params: {
      given: "curvature",
      curvature: `sqrt(${KIDA})`,
      torsion: `1.0630378-4.2040452/(${KIDA})`,
      length: 2 * Math.PI,
      T: 3,
    },
    view: playing,
  },
  {
    id: "rectangle",
    title: "A rectangle",
    description:
      "Halfway through the run its long and short axes have changed places. At the end it is a skew hexagon.",
    params: { given: "corners", T: 9 / (2 * Math.PI) },
    view: playing,
  },
  {
    id: "skew",
    title: "A skew quadrilateral",
    description: "Each corner sheds waves along its two sides. Drag a corner, or paste your own.",
    holdsFor: ["corners", "T"],
    params: {
      given: "corners",
      corners: [
        [0, 0, 0],
        [2, 0, 0],
        [2, 1, 1],
        [0, 1, 0],
      ],
      T: 0.5,
    },
    view: playing,
  },
  {
    id: "helical-pentagon",
    title: "A helical pentagon",
    description:
      "After one period it is a pentagon again, slid along itself and turned. The model “Vortex polygon” has the same motion exactly, at the pitch 0.4.",
    params: {
      given: "corners",
      corners: helicalCorners(5, 0.4),
      ends: "repeated",
      T: (2 * Math.PI) / 25,
    },
    view: playing,
  },
  {
    id: "leapfrog",
    title: "Leapfrogging rings",
    description:
      "This is another equation, the smoothed Biot–Savart law. The ring behind shrinks and speeds up, and passes through the one in front.",
    holdsFor: ["coreRadius", "T"],
    params: { given: "rings", T: 9 },
    view: playing,
  },
  {
    id: "head-on",
    title: "Two rings meet head on",
    description:
      "This is another equation, the smoothed Biot–Savart law. Neither ring can pass the other, so both spread out.",
    params: { given: "rings", ringSpacing: 2, ringCirculation: -1, coreRadius: 0.2, T: 7 },
    view: playing,
  },
];
