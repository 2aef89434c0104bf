import type { WrittenLesson } from "../lesson.ts";

function invasion(params: object, view: object = {}): object {
  return {
    model: "fisher",
    params: { u0: "erfc(x/2)/2", ...params },
    view: { playing: true, plots: ["front"], controls: ["alpha"], ...view },
  };
}

export const fronts: WrittenLesson = {
  version: 1,
  title: "Why fronts accelerate",
  summary: "A few long jumps turn a steady invasion into an exponential one.",
  steps: [
    {
      title: "A steady invasion",
      text: "A population fills the land on the left. It breeds where there is room, and wanders in small steps. Its front soon moves at a constant speed, which tends to 2: here it is 1.98.\n\nBy $t = 70$ it has come 133 units.",
      experiment: invasion({ alpha: 2 }, { controls: [] }),
    },
    {
      title: "Rare long jumps",
      text: "Lower the order $α$ from 2 to 1.9. Nearly every step is as small as before, but now and then someone jumps very far.",
      prediction: {
        question: "At the old speed, the front would reach about 40 by $t = 20$. Where is it now?",
        choices: ["A little behind that", "A little ahead of that", "In the thousands"],
        correct: 2,
        answer:
          "It is near 7500. For a while it looks just like the steady front, and then it takes off. Note that the axis of position is logarithmic.",
      },
      experiment: invasion({ alpha: 1.9, T: 20 }),
    },
    {
      title: "The tail does it",
      text: "Jumpers leave a thin tail ahead of the front, like $x^{-α}$. There they have room, and multiply like $e^t$. The front is where the product $e^t x^{-α}$ reaches about 1: at $x = e^{t/α}$.\n\nSo the logarithm of its position should grow at the rate $1/α$. For $α = 1$ we measure 0.999.",
      experiment: invasion({ alpha: 1 }, { stage: "front", plots: ["profile"] }),
    },
    {
      title: "Testing the law",
      text: "Each point is a whole run, computed just now, and the dashed curve is $1/α$. At $α = 0.5$ the rate is 1.99.\n\nThe heavier the tail, the quicker the invasion.",
      experiment: {
        model: "fisher",
        params: { u0: "erfc(x/2)/2", alpha: 1 },
        study: {
          kind: "sweep",
          param: "alpha",
          values: [0.5, 0.75, 1, 1.25, 1.5, 1.75],
          quantity: "rate",
        },
        view: { plots: [], controls: [] },
      },
    },
    {
      title: "A small colony",
      text: "Start from one small patch, and not from a half-line. Fewer jumpers set out, so the tail is thinner: $x^{-1-α}$.",
      prediction: {
        question: "Use the argument of the tail again. What is the rate for $α = 1$?",
        choices: ["$1$, as before", "$1/2$", "$2$"],
        correct: 1,
        answer: "Solving $e^t x^{-1-α} = 1$ gives the rate $1/(1+α)$, and we measure 0.50.",
      },
      experiment: invasion({ alpha: 1, u0: "exp(-x^2/4)" }),
    },
    {
      title: "When pioneers die",
      text: "Some species cannot find mates when they are few. Below a density $a$ they decline.",
      prediction: {
        question: "With long jumps, $α = 1.5$, does such a front still accelerate?",
        choices: ["Yes, as before", "Yes, but more slowly", "No"],
        correct: 2,
        answer:
          "It keeps the constant speed 0.49. The jumpers still land far ahead, but too thinly to survive. Acceleration needs both the tail and growth in it.",
      },
      experiment: invasion(
        { alpha: 1.5, u0: "(1 - tanh(x/sqrt(8)))/2", reaction: "u(1-u)(u-a)" },
        { controls: ["alpha", "a"] },
      ),
    },
  ],
};
