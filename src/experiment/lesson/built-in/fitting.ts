import type { WrittenLesson } from "../lesson.ts";

/*
 * These data are generated, not measured. They are the exact mass for s = 0.7, β = 0.8 and D = 0.5, with normal errors of
 * deviation 0.004. A test makes them again.
 */
const TIMES = [
  0.004, 0.00503, 0.00631, 0.00793, 0.00997, 0.0125, 0.0157, 0.0198, 0.0248, 0.0312, 0.0392, 0.0493,
  0.0619, 0.0778, 0.0977, 0.123, 0.154, 0.194, 0.244, 0.306, 0.384, 0.483, 0.607, 0.763, 0.958, 1.2,
  1.51, 1.9, 2.39, 3,
];
const FROM_FULL = [
  0.9163, 0.9013, 0.8904, 0.8698, 0.8552, 0.847, 0.816, 0.8, 0.7715, 0.7454, 0.7153, 0.6778, 0.6507,
  0.6149, 0.5666, 0.5285, 0.4818, 0.4244, 0.3812, 0.3333, 0.2839, 0.2467, 0.1946, 0.1605, 0.117,
  0.0984, 0.075, 0.0603, 0.0455, 0.0385,
];
const FROM_ONE_MODE = [
  0.6147, 0.6198, 0.6141, 0.6047, 0.5934, 0.5941, 0.5709, 0.5682, 0.5637, 0.5394, 0.5186, 0.5031,
  0.482, 0.4544, 0.4293, 0.392, 0.3715, 0.3297, 0.2883, 0.2539, 0.2185, 0.1803, 0.149, 0.1234,
  0.0975, 0.0748, 0.0604, 0.0441, 0.038, 0.028,
];

function rod(params: string[], controls: string[], u0 = "1", value = FROM_FULL): object {
  return {
    model: "heat",
    params: { domain: { shape: "interval", from: 0, to: 1 }, s: 1, D: 0.1, u0, T: 3, h: 0.005 },
    study: {
      kind: "fit",
      params,
      quantity: "scalars.mass",
      headings: ["Time", "Tracer (generated)"],
      data: { t: TIMES, value, error: TIMES.map(() => 0.004) },
    },
    view: { plots: [], controls },
  };
}

export const fitting: WrittenLesson = {
  version: 1,
  title: "Which orders fit my data?",
  summary:
    "Fitting a model to measurements, and telling whether to believe the result. The data are generated.",
  steps: [
    {
      title: "Thirty measurements",
      text: "A rod full of tracer lies in clean water, and the dots show how much is left. They are generated, not measured: an exact solution with random errors, whose parameters stay secret for now.\n\nThe curve is ordinary diffusion. Drag $D$, and try to bring it through the dots.",
      experiment: rod([], ["D"]),
    },
    {
      title: "The best ordinary model",
      text: "A fit does the dragging for you. It finds the $D$ with the smallest squared distances from the dots. Those distances, the residuals, have a plot of their own.",
      prediction: {
        question: "The errors are about 0.004. How large will the residuals of the best $D$ be?",
        choices: ["About as large", "Twice as large", "Ten times as large"],
        correct: 2,
        answer:
          "They are 0.04, and they make a smooth wave. Errors of measurement would scatter, so a pattern means that the model is wrong. The fit warns of it.",
      },
      experiment: rod(["D"], []),
    },
    {
      title: "Add memory",
      text: "The tracer leaves quickly at first and then lingers, which suggests long waits. With $β$ set free too, the residuals fall to 0.012.\n\nAnother parameter always helps a little, so ΔAIC charges for each. Above 10 it rules a model out, as it does the classical one here. Yet the residuals still have a pattern.",
      experiment: rod(["beta", "D"], []),
    },
    {
      title: "Add long jumps",
      text: "Now $s$ is free as well, and the residuals only scatter. The fit gives $s$ = 0.70 and $β$ = 0.80.\n\nThe data were made with $s = 7/10$, $β = 4/5$ and $D = 1/2$, and each lies within its interval. The row “With $β$” has a narrow interval that misses: an interval is only as good as its model.",
      experiment: rod(["s", "beta", "D"], []),
    },
    {
      title: "What data cannot tell",
      text: "These generated data are of the same rod, but the tracer began as one smooth arch, which keeps its shape.",
      prediction: {
        question: "Will the fit find all three parameters again?",
        choices: ["Yes", "Only the order in time", "None of them"],
        correct: 1,
        answer:
          "One arch decays at the rate $Dπ^{2s}$, so any $s$ fits if $D$ makes up for it. The curve is perfect, and only $β$ = 0.80 means anything. The warning says so. To see $s$, data must hold more than one length.",
      },
      experiment: rod(["s", "beta", "D"], [], "sin(pi x)", FROM_ONE_MODE),
    },
    {
      title: "Your own data",
      text: "Drop a CSV file on any model, or paste cells from a spreadsheet. Say what the columns are, and tick what to fit.\n\nHere is the rod again, with a probe in its middle. For a breakthrough curve, search the gallery for “column”.",
      experiment: {
        model: "heat",
        params: {
          domain: { shape: "interval", from: 0, to: 1 },
          s: 0.7,
          beta: 0.8,
          D: 0.5,
          u0: "1",
          T: 3,
          h: 0.005,
        },
        probes: [[0.5]],
        view: { stage: "probes", plots: [], controls: ["s", "beta", "D"] },
      },
    },
  ],
};
