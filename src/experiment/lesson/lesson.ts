import type { Experiment, FORMAT_VERSION } from "../experiment.ts";

/** Asked while the figure still shows the step before. */
export interface Prediction {
  question: string;
  /** Without any, the class answers aloud. */
  choices: string[];
  /** The index of the right choice, if one is right. */
  correct?: number;
  answer: string;
}

/** Its texts may hold mathematics between dollar signs. Nothing else in them has any meaning. */
export interface Step {
  title: string;
  text: string;
  prediction?: Prediction;
  /** Its view's `controls` are the ones that the step offers. */
  experiment: Experiment;
}

/** The file, the link's payload, and the form of the built-in lessons. */
export interface Lesson {
  version: typeof FORMAT_VERSION;
  title: string;
  summary: string;
  steps: Step[];
}

/** A lesson as it may be written. */
export interface WrittenLesson extends Omit<Lesson, "version" | "steps"> {
  version: number;
  steps: (Omit<Step, "experiment"> & { experiment: object })[];
}
