import { FROM_ABOVE } from "../../../contract/view.ts";
import type { WrittenLesson } from "../lesson.ts";

const DISC = { s: 0.8, eps2: 0.003, h: 0.018, dt: 0.1 };
const NOISE = { ...DISC, T: 30, u0: "0.3 noise(0.12)", seed: 6 };
const AS_MAP = { playing: true, cameras: { field: FROM_ABOVE } };
const KINK = { domain: "interval", h: 1 / 512, eps2: 0.02, T: 12, u0: "0.1 sin(pi x)" };

export const phases: WrittenLesson = {
  version: 1,
  title: "Phase separation",
  summary:
    "How noise turns into a pattern, why islands shrink, and what jumps and memory do to both.",
  steps: [
    {
      title: "Two ways to settle",
      text: "The reaction $u - u^3$ pushes any positive value to $+1$, and any negative one to $-1$. These are the two phases.\n\nA faint ripple is enough to decide. Diffusion then keeps the change between them from being a jump: drag $ε^2$ to see it set the width.",
      experiment: {
        model: "allen-cahn",
        params: { ...KINK, s: 1, eps2: 0.005 },
        view: { playing: true, plots: [], controls: ["eps2"] },
      },
    },
    {
      title: "From noise to a pattern",
      text: "In the plane, noise first splits into patches. Then a slower stage begins. Every border costs energy, so borders straighten and small patches vanish.\n\nThe energy can only fall: from 0.77 to 0.25 in this run. Another seed gives another pattern, with the same story.",
      experiment: {
        model: "allen-cahn",
        params: NOISE,
        view: { ...AS_MAP, plots: ["energy", "interface"], controls: ["seed"] },
      },
    },
    {
      title: "One island",
      text: "With ordinary diffusion, a border moves inwards at a speed proportional to its curvature. A smaller circle is more curved, but has less border.",
      prediction: {
        question: "How does the area of a round island fall?",
        choices: ["Ever more slowly", "At a constant rate", "Ever faster"],
        correct: 1,
        answer:
          "The two effects cancel. The island loses the area $2πε^2$ in each unit of time: we measure 0.018, within 3% of that.",
      },
      experiment: {
        model: "allen-cahn",
        params: { ...DISC, s: 1, T: 48, dt: 0.08, u0: "tanh((0.5 - r)/sqrt(2 eps2))" },
        view: { ...AS_MAP, plots: ["shares"], controls: ["s"] },
      },
    },
    {
      title: "Diffusion by jumps",
      text: "Back on the line, we lower the order $s$, so that each point also feels points far away.",
      prediction: {
        question: "What happens to the border between the phases?",
        choices: ["It gets wider", "It gets narrower"],
        correct: 1,
        answer:
          "A lower $s$ charges less for a sudden change, and the border narrows to about $2ε^{1/s}$. Curve A has $s = 1$. The far pull shows in another way: B creeps up to its phases more slowly.",
      },
      experiment: {
        model: "allen-cahn",
        params: { ...KINK, s: 0.5 },
        study: { kind: "compare", runs: [{ s: 1 }] },
        view: { plots: [], controls: ["s"] },
      },
    },
    {
      title: "Near order zero",
      text: "As $s$ tends to 0, $(-Δ)^s u$ tends to $u$ itself. Take $ε^2 = 1/2$.",
      prediction: {
        question: "At which value does the upper phase settle?",
        choices: ["At $1$, as always", "At $\\sqrt{1/2}$", "At $1/2$"],
        correct: 1,
        answer:
          "The balance is now $ε^2 u = u - u^3$, so $u = \\sqrt{1 - ε^2}$. At $s = 0.005$ the probe reads 0.705.",
      },
      experiment: {
        model: "allen-cahn",
        params: { domain: "interval", h: 2 / 999, s: 0.005, eps2: 0.5, T: 12, u0: "0.5 sign(x)" },
        probes: [[0.5]],
        view: { playing: true, plots: [], controls: ["eps2"] },
      },
    },
    {
      title: "With memory",
      text: "The same noise as before, in a material that remembers its past: $β = 1/2$.",
      prediction: {
        question: "At $t = 30$, which has more border left?",
        choices: ["The one with memory", "The one without"],
        correct: 0,
        answer:
          "Memory slows the coarsening. The border is 6.9 long with it (B), and 6.0 without (A).",
      },
      experiment: {
        model: "allen-cahn",
        params: { ...NOISE, beta: 0.5 },
        study: { kind: "compare", runs: [{ beta: 1 }] },
        view: { ...AS_MAP, plots: ["interface"], controls: ["beta"] },
      },
    },
    {
      title: "Paint your own",
      text: "Paint a shape and let go. Try a thin line, a ring, and two blobs close together.\n\nWhich parts go first? Do the blobs merge sooner when $s$ is lower?",
      experiment: {
        model: "allen-cahn",
        params: { ...DISC, T: 20, u0: "-1" },
        view: {
          ...AS_MAP,
          playing: false,
          time: 0,
          brush: true,
          plots: ["shares"],
          controls: ["s", "strokes"],
        },
      },
    },
  ],
};
