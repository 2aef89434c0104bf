import type { WrittenLesson } from "../lesson.ts";

function rod(beta: number, T = 4, view: object = {}): object {
  return {
    model: "heat",
    params: { domain: "interval", h: 1 / 128, s: 1, beta, T, u0: "cos(pi x/2)" },
    probes: [[0]],
    view: { playing: true, plots: ["probes"], controls: ["beta"], ...view },
  };
}

export const memory: WrittenLesson = {
  version: 1,
  title: "Memory, from slow diffusion to waves",
  summary:
    "One number, the order of the time derivative, leads from trapped heat to a ringing drum.",
  steps: [
    {
      title: "Heat forgets",
      text: "A warm rod has cold ends. What happens next depends only on the present, so in each second it loses the same share of its heat.\n\nThat is exponential decay. By $t = 4$ the middle has fallen from 1 to 0.00005.",
      experiment: rod(1, 4, { controls: [] }),
    },
    {
      title: "A medium that remembers",
      text: "In a porous rock or a living cell, particles get stuck, some for very long. The derivative of order $β < 1$ describes that: it averages the rate of change over the whole past.",
      prediction: {
        question: "With $β = 1/2$, how much is left in the middle at $t = 4$?",
        choices: ["Even less than before", "About as much", "Far more"],
        correct: 2,
        answer:
          "It is 0.112, over two thousand times as much. The first drop is quicker, and then the curve all but stalls. It is a Mittag-Leffler function.",
      },
      experiment: rod(0.5),
    },
    {
      title: "The long tail",
      text: "Let us wait a hundred times as long, until $t = 400$.",
      prediction: {
        question: "By what factor does the heat fall in that time?",
        choices: ["About 10", "About 100", "Too large to count"],
        correct: 0,
        answer:
          "There is still 0.011 left. The decay follows a power, $t^{-β}$, which is a straight line on these logarithmic axes. There is no half-life.",
      },
      experiment: rod(0.5, 400, { playing: false, stage: "norm", plots: [] }),
    },
    {
      title: "Beyond 1",
      text: "Now take $β = 3/2$: between a first derivative and a second.",
      prediction: {
        question: "The rod starts warm and its ends are at 0. Can the middle drop below 0?",
        choices: ["No, never", "Yes, and it swings back"],
        correct: 1,
        answer:
          "It overshoots to −0.30. Memory of the early fall now acts like inertia. This is a diffusion-wave, as in a material that is part spring and part honey.",
      },
      experiment: rod(1.5),
    },
    {
      title: "A wave",
      text: "At $β = 2$ nothing is lost. The rod has become a string, which swings for ever with the period 4.00.\n\nDrag $β$ slowly from one end to the other, and watch the whole history change.",
      experiment: rod(2, 8, { stage: "space-time" }),
    },
    {
      title: "On a drum",
      text: "A membrane is struck off its centre. Lower $β$ and the ringing dies. Lower $s$, the order in space, and long waves outrun short ones, so the ring smears out.\n\nMemory in time and jumps in space are two separate dials.",
      experiment: {
        model: "heat",
        params: { s: 1, beta: 2, T: 2.5, u0: "0", v0: "10 (1 - r^2) exp(-15((x - 0.3)^2 + y^2))" },
        view: { playing: true, plots: ["section"], controls: ["beta", "s"] },
      },
    },
  ],
};
