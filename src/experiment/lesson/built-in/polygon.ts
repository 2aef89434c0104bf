import type { WrittenLesson } from "../lesson.ts";

function ring(params: object, view: object = {}): object {
  return {
    model: "vortex-polygon",
    params: { geometry: "euclidean", sides: 3, p: 0, q: 1, ...params },
    view: { plots: [], controls: ["sides"], ...view },
  };
}

export const polygon: WrittenLesson = {
  version: 1,
  title: "From a polygon to Riemann’s function",
  summary: "A triangular smoke ring does number theory, and its corner draws a famous fractal.",
  steps: [
    {
      title: "A smoke ring with corners",
      text: "A thin vortex moves sideways wherever it is bent, the faster the sharper the bend. A circle just rises. But what does a triangle do, with straight sides and infinitely sharp corners?\n\nIt rises too, at the mean speed 0.764, and it writhes. After one period it is the same triangle again.",
      experiment: ring({}, { playing: true, controls: [] }),
    },
    {
      title: "A third of the period",
      text: "Let us stop the motion at exactly a third of its period.",
      prediction: {
        question: "What do we see?",
        choices: ["A smooth curve", "A triangle", "A polygon with more sides"],
        correct: 2,
        answer:
          "A skew polygon of 9 equal sides. At the time $p/q$, with $q$ odd, each side has become $q$ sides. Type 1/5 or 2/7 in the field of the time.",
      },
      experiment: ring({ p: 1, q: 3 }),
    },
    {
      title: "A quarter",
      text: "Now an even denominator: a quarter of the period.",
      prediction: {
        question: "How many sides has the triangle now?",
        choices: ["6", "12", "24"],
        correct: 0,
        answer:
          "Only 6. Each corner’s strength is a Gauss sum, a sum of $q$ roots of unity, and for even $q$ every second one cancels.",
      },
      experiment: ring({ p: 1, q: 4 }),
    },
    {
      title: "Can that be true?",
      text: "All of this came from formulas. Here is a plain simulation instead: 128 points a side, moved in small steps by the equation alone.\n\nIt knows nothing of fractions, and yet at a third of the period it lands on the nine sides. It is never more than 0.021 from the exact curve.",
      experiment: ring(
        { p: 1, q: 3, method: "finite-difference", nodesPerSide: 128 },
        { playing: true, speed: 2, plots: ["distance"], controls: ["nodesPerSide"] },
      ),
    },
    {
      title: "Between the fractions",
      text: "Most times are near no simple fraction. This one is $4181/6765$, next to the golden ratio, and the curve has 20295 sides.\n\nWe draw only their directions, as points on a sphere. Zoom in: the pattern repeats at every scale.",
      experiment: ring({ p: 4181, q: 6765 }, { stage: "tangent", controls: [] }),
    },
    {
      title: "The path of a corner",
      text: "Follow one corner, and take away its steady rise. It traces a closed curve with loops on loops.\n\nThe dashed curve is Riemann’s function, $\\sum e^{2πik^2t}/k^2$, from the 1860s: continuous, but with a slope almost nowhere. For the triangle the two differ by up to 0.25.",
      experiment: ring({}, { stage: "trajectory", playing: true, controls: [] }),
    },
    {
      title: "More sides",
      text: "A polygon with many sides is nearly a circle, and a circle’s points move smoothly.",
      prediction: {
        question:
          "With 24 sides, and magnified to the same size, what becomes of the corner’s path?",
        choices: ["It smooths out", "It stays as it is", "It closes in on Riemann’s function"],
        correct: 2,
        answer:
          "The gap is down to 0.003. A function invented as a counterexample is the path of a point in a fluid.",
      },
      experiment: ring({ sides: 24 }, { stage: "trajectory" }),
    },
  ],
};
