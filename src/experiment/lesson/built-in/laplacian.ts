import type { WrittenLesson } from "../lesson.ts";

/** The plot's own range ends just short of the probe at x = 4. */
const WITH_PROBES = { x: [-5, 5], y: [-1.05, 2.15] };

function bump(alpha: number, view: object = {}): object {
  return {
    model: "line-operator",
    params: { alpha, u: "exp(-x^2)" },
    probes: [[0], [4]],
    view: { plots: [], controls: ["alpha"], windows: { result: WITH_PROBES }, ...view },
  };
}

export const laplacian: WrittenLesson = {
  version: 1,
  title: "What a fractional Laplacian is",
  summary:
    "An operator halfway between a function and its second derivative, which feels what happens far away.",
  steps: [
    {
      title: "The ordinary one is short-sighted",
      text: "The Laplacian $-u''$ asks: is $u$ higher here than right next door? On top of this bump it is, and the answer is 2. On the flanks the curve bends the other way, and the answer is negative.\n\nOut at $x = 4$, where the bump has died away, the answer is practically 0.",
      experiment: bump(2, { controls: [] }),
    },
    {
      title: "Looking further",
      text: "The fractional Laplacian of order $α$ compares $u$ here with $u$ everywhere else. A point at the distance $r$ has the weight $1/r^{1+α}$.",
      prediction: {
        question: "Take $α = 1$. What is the result at $x = 4$, far from the bump?",
        choices: ["Still practically 0", "Clearly positive", "Clearly negative"],
        correct: 2,
        answer:
          "It is −0.039. Next door all is flat, but in the distance stands a hill, and this point lies lower than that. The operator is nonlocal.",
      },
      experiment: bump(1),
    },
    {
      title: "How far does it reach?",
      text: "Here is the same result on logarithmic axes, where a power is a straight line. From far away the bump looks like a point, so the result falls just as the weight does, like $1/x^{1+α}$. The measured slope is −2.00.\n\nDrag $α$, and watch the slope follow.",
      experiment: bump(1, { stage: "tail" }),
    },
    {
      title: "Towards order zero",
      text: "The lower $α$, the more the far points count, and nearly all of those have $u = 0$.",
      prediction: {
        question: "What does the result look like when $α$ is near 0?",
        choices: ["Like the bump itself", "Flat, at 0", "Like the bump upside down"],
        correct: 0,
        answer:
          "Comparing $u$ with 0 gives $u$. At $α = 0.2$ the top is already 0.965. So the order 0 leaves a function alone, as a zeroth derivative should.",
      },
      experiment: bump(0.2),
    },
    {
      title: "Every order at once",
      text: "This surface holds all the orders, from $u$ at one edge to $-u''$ at the other. Drag it to turn it.\n\nIn terms of waves the rule is simple: a wave of frequency $ξ$ is multiplied by $|ξ|^α$. Nothing special happens at $α = 1$.",
      experiment: bump(1, { stage: "orders" }),
    },
    {
      title: "A function of your own",
      text: "These two humps have no known formula for their result, so the error is estimated. Type any function that settles down on both sides.\n\nTry a kink, exp(-|x|), and raise $α$ past 1. Why does the result grow a spike?",
      experiment: {
        model: "line-operator",
        params: { alpha: 0.8, u: "sech(x-2) + sech(2x+3)/2" },
        view: { plots: ["tail"], controls: ["alpha", "u"] },
      },
    },
  ],
};
