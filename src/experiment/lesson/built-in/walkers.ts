import type { WrittenLesson } from "../lesson.ts";

function crowd(params: object, view: object): object {
  return { model: "walkers", params, view: { playing: true, plots: [], ...view } };
}

const MOAT = {
  s: 0.6,
  start: [-0.4, 0],
  domain: {
    shape: "polygon",
    vertices: [
      [-1.1, -0.6],
      [-0.05, -0.6],
      [-0.05, 0.6],
      [-1.1, 0.6],
    ],
    parts: [
      {
        vertices: [
          [0.05, -1],
          [2.2, -1],
          [2.2, 1],
          [0.05, 1],
        ],
      },
    ],
  },
};

export const walkers: WrittenLesson = {
  version: 1,
  title: "What “fractional” means",
  summary:
    "Walkers that jump far or wait long, and the equations that a crowd of them obeys. Start here.",
  steps: [
    {
      title: "Many small steps",
      text: "Each dot is a walker that takes small steps in random directions, as a grain of pollen does in water. No one walker can be foretold, but the crowd can: its histogram is a bell curve.\n\nThat curve solves the ordinary diffusion equation. Its width grows like $\\sqrt{t}$, so it takes four times as long to get twice as far.",
      experiment: crowd({ s: 1 }, { plots: ["density"], controls: [] }),
    },
    {
      title: "Now and then, a long jump",
      text: "These walkers mostly take small steps too. But the chance of a jump longer than $r$ falls only like $1/r^{2s}$, so very long ones do happen.\n\nThe crowd now follows a fractional equation, with $(-Δ)^s$ in the place of $-Δ$. Drag $s$, and watch the trails and the far tail.",
      experiment: crowd({ s: 0.6 }, { plots: ["density", "tails"], controls: ["s"] }),
    },
    {
      title: "How fast do they spread?",
      text: "The plot shows how far the typical walker has come. On logarithmic axes a power of $t$ is a straight line.",
      prediction: {
        question:
          "Take $s = 1/2$. In four times as long, how much farther does the typical walker get?",
        choices: ["Twice as far", "Four times as far", "Sixteen times as far"],
        correct: 1,
        answer:
          "The distance grows like $t^{1/2s}$, and the measured power is 1.0. Given more time, a walker meets a longer jump, and its longest jump takes it about as far as all the others together.",
      },
      experiment: crowd({ s: 0.5 }, { stage: "spread", controls: ["s"] }),
    },
    {
      title: "Now and then, a long wait",
      text: "Here the walkers are on a line, and time runs to the right. They take only small steps, but the chance of a rest longer than $t$ falls like $1/t^β$. Each level stretch of a trail is one rest.\n\nThat makes the derivative in time fractional. The spread slows to $t^{β/2}$, and the measured power is 0.3.",
      experiment: crowd(
        { s: 1, beta: 0.6, dimension: 1 },
        { plots: ["density", "spread"], controls: ["beta"] },
      ),
    },
    {
      title: "Over the wall",
      text: "A walker stops for good once it lands outside these two islands. Since it flies, it may clear the gap between them.\n\nThe share that is still inside follows the heat equation with the integral operator, drawn dashed. That curve was computed on a mesh, without any random number.",
      experiment: crowd(MOAT, { plots: ["survival"], controls: ["s"] }),
    },
    {
      title: "Another rule at the wall",
      text: "Now each jump is a quick run along the ground, which ends at the first wall that it touches. This is the spectral operator.",
      prediction: {
        question: "The flying walkers stayed for a time of about 1/3. How long do these stay?",
        choices: ["Less long", "Just as long", "Longer"],
        correct: 0,
        answer:
          "Their mean time is 0.23. None reaches the other island, and a run that strays outside is over even if it would have come back. Without walls the two rules give the same crowd.",
      },
      experiment: crowd(
        { ...MOAT, operator: "spectral" },
        { plots: ["survival"], controls: ["operator"] },
      ),
    },
  ],
};
