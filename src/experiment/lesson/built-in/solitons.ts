import type { WrittenLesson } from "../lesson.ts";

function curve(params: object, view: object = {}): object {
  return {
    model: "vortex-curve",
    params,
    view: { playing: true, plots: [], controls: [], ...view },
  };
}

function ring(R: number): object {
  const constants = { R: { value: R, from: 0.5, to: 3 } };
  return curve(
    { constants, X1: "R*cos(theta)", X2: "R*sin(theta)", T: 4 },
    { follow: false, controls: ["R"] },
  );
}

function soliton(tau: number): object {
  const constants = { tau: { value: tau, from: 0.1, to: 2 } };
  return curve(
    { given: "curvature", constants, torsion: "tau", T: 4 },
    { plots: ["wave"], controls: ["tau"] },
  );
}

export const solitons: WrittenLesson = {
  version: 1,
  title: "From a smoke ring to a soliton",
  summary:
    "One rule moves a ring, a travelling loop and a triangle, because each of them is a wave.",
  steps: [
    {
      title: "A smoke ring",
      text: "The core of a smoke ring is a thin vortex. It has one rule: each piece moves at right angles to the plane in which it bends, and its speed is its curvature.\n\nA circle of radius 1 bends alike everywhere, so it rises whole, at the speed 1.00.",
      experiment: ring(1),
    },
    {
      title: "A larger ring",
      text: "Now the ring has twice the radius.",
      prediction: {
        question: "How fast does it rise?",
        choices: ["Twice as fast", "Just as fast", "Half as fast"],
        correct: 2,
        answer: "Its speed is 0.50. A wider circle is less curved: the curvature is $1/R$.",
      },
      experiment: ring(2),
    },
    {
      title: "An ellipse",
      text: "The colour shows the curvature. The two bright ends run ahead, which folds the ring and changes its curvature in turn.\n\nThe plot shows Hasimoto’s wave $ψ$. Its size is the curvature, and its phase turns as the curve twists. It obeys the nonlinear Schrödinger equation, as light in a glass fibre does.",
      experiment: curve({ X1: "2*cos(theta)", T: 4 }, { plots: ["wave"] }),
    },
    {
      title: "A soliton",
      text: "That equation has a pulse that never spreads, a soliton. As a curve it is one twisted bend on a straight vortex.\n\nWith the torsion $τ = 1$ it travels at the speed 2.00. The marked point only swings aside as it passes.",
      experiment: soliton(1),
    },
    {
      title: "Less twist",
      text: "Keep the same curvature, and halve the torsion.",
      prediction: {
        question: "What does the bend do?",
        choices: ["It slows to half", "It keeps its speed", "It falls apart"],
        correct: 0,
        answer:
          "It travels at 1.00, which is $2τ$ again. The size of the wave sets its shape, and the phase sets its speed.",
      },
      experiment: soliton(0.5),
    },
    {
      title: "A collision",
      text: "Two solitons of opposite twist run at each other.",
      prediction: {
        question: "What is left afterwards?",
        choices: ["A straight line", "A tangle", "The same two solitons"],
        correct: 2,
        answer:
          "Both come out whole, with the largest curvature 2.0 as before. In the map, each stripe is only shifted a little ahead.",
      },
      experiment: curve(
        {
          given: "curvature",
          curvature: "2*sech(s+8)+2*sech(s-8)",
          torsion: "-2*tanh(s)",
          length: 60,
          T: 4,
        },
        { plots: ["curvature"] },
      ),
    },
    {
      title: "Corners",
      text: "A triangle has all its curvature in three points, so its wave starts as three spikes. A spike holds ripples of every length, and short ripples travel fastest.\n\nThey race round the triangle and interfere. At the end of this run they are all in step again, and the triangle is back.",
      experiment: curve(
        {
          given: "corners",
          corners: [
            [0, -1.2092],
            [1.0472, 0.6046],
            [-1.0472, 0.6046],
          ],
          T: (2 * Math.PI) / 9,
        },
        { plots: ["curvature"] },
      ),
    },
    {
      title: "The exact polygon",
      text: "For a regular polygon that interference can be worked out exactly. At a third of that time the triangle has become a polygon of 9 sides.\n\nRaise the pitch to open it into a helix, which splits in the same way. The lesson “From a polygon to Riemann’s function” goes on from here.",
      experiment: {
        model: "vortex-polygon",
        params: { geometry: "euclidean", sides: 3, p: 1, q: 3 },
        view: { plots: [], controls: ["pitch"] },
      },
    },
  ],
};
