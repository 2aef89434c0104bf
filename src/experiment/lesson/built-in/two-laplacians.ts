import type { WrittenLesson } from "../lesson.ts";

const STRING = { domain: "interval", h: 1 / 256, count: 4 };
const CENTRE = [[0, 0]];

export const twoLaplacians: WrittenLesson = {
  version: 1,
  title: "Two Laplacians on one domain",
  summary: "On the whole line there is one fractional Laplacian. Put up a wall, and there are two.",
  steps: [
    {
      title: "A loaded membrane",
      text: "A round membrane is held at its rim and pushed evenly: $-Δu = 1$. It takes the shape of a paraboloid, with the height 0.250 at its centre.\n\nWe want to take a power $s$ of $-Δ$ here. But what should the operator do at the rim?",
      experiment: {
        model: "poisson",
        params: { s: 1 },
        probes: CENTRE,
        view: { plots: ["section"], controls: [] },
      },
    },
    {
      title: "First answer: keep the modes",
      text: "A string on $(-1, 1)$ has sine waves as its modes, and the lowest has the eigenvalue $π^2/4$. The spectral operator keeps each mode, and raises its eigenvalue to the power $s$. At $s = 1/2$ that gives 1.571.\n\nDrag $s$: the number changes, and the shape never does.",
      experiment: {
        model: "eigenmodes",
        params: { ...STRING, s: 0.5 },
        view: { plots: ["spectrum"], controls: ["s"] },
      },
    },
    {
      title: "Second answer: keep the jumps",
      text: "The integral operator sets $u = 0$ outside, and then compares each point with the whole line. Think of a walker who jumps, and is lost only on landing outside. The spectral walker is lost even if its path merely touches the wall between two landings.",
      prediction: {
        question:
          "The lowest eigenvalue is the rate at which walkers are lost. How does the integral operator’s compare?",
        choices: ["It is smaller", "It is the same", "It is larger"],
        correct: 0,
        answer:
          "It is 1.158: fewer walkers are lost. The mode is no longer a sine, either. Drag $s$ down and it swells towards the walls.",
      },
      experiment: {
        model: "eigenmodes",
        params: { ...STRING, s: 0.5, operator: "integral" },
        view: { plots: ["spectrum"], controls: ["s", "operator"] },
      },
    },
    {
      title: "Back to the membrane",
      text: "The solution of $(-Δ)^s u = 1$ is also the mean time for which a walker survives.",
      prediction: {
        question: "At $s = 1/2$, which operator gives the taller solution?",
        choices: ["The spectral one", "The integral one", "They are equal"],
        correct: 1,
        answer:
          "Its walkers live longer. The heights are 0.535 for the spectral operator (A) and 0.635 for the integral one (B), whose exact solution is a dome of height $2/π$.",
      },
      experiment: {
        model: "poisson",
        params: { s: 0.5, operator: "integral" },
        probes: CENTRE,
        study: { kind: "compare", runs: [{ operator: "spectral" }] },
        view: { plots: ["section"], controls: [] },
      },
    },
    {
      title: "The difference lives at the wall",
      text: "This is the solution against the distance $d$ from the wall, on logarithmic axes. The integral one leaves the wall like $d^s$, here with the slope 0.35. The spectral one goes like $d^{2s}$, until that reaches the slope 1.\n\nSuch steep layers are why these problems need fine cells near the boundary.",
      experiment: {
        model: "poisson",
        params: {
          operator: "integral",
          domain: "interval",
          s: 0.35,
          h: 1 / 150,
          grading: 3,
          against: "operator",
        },
        view: { stage: "layer", plots: [], controls: ["s"] },
      },
    },
    {
      title: "Where they meet",
      text: "Drag $s$ up to 1, and then down to 0. At both ends the two curves close up: towards the ordinary Laplacian, and towards $u = 1$.\n\nIn between they are different models, and a paper that says “the fractional Laplacian” must say which.",
      experiment: {
        model: "poisson",
        params: {
          operator: "integral",
          domain: "interval",
          s: 0.5,
          h: 1 / 100,
          grading: 2,
          against: "operator",
        },
        view: { plots: [], controls: ["s"] },
      },
    },
  ],
};
