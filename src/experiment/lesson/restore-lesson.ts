import { Refusal } from "../../contract/refusal.ts";
import { FORMAT_VERSION } from "../experiment.ts";
import { LIMITS } from "../limits.ts";
import { fromLink } from "../link.ts";
import { isObject, namedEntries } from "../names.ts";
import { asNumber } from "../read-number.ts";
import { checkVersion, readText, restore } from "../restore.ts";
import { messageOf, quote } from "../wording.ts";
import type { Lesson, Prediction, Step } from "./lesson.ts";

function partsOf(given: unknown, names: string[], what: string): Record<string, unknown> {
  if (isObject(given)) return namedEntries(given, names, `part of a ${what}`);
  throw new Refusal(`A ${what} must hold names and values in braces, not ${quote(given)}.`);
}

function listOf(name: string, given: unknown, most: number): unknown[] {
  if (!Array.isArray(given)) throw new Refusal(`"${name}" must be a list, not ${quote(given)}.`);
  if (given.length <= most) return given;
  throw new Refusal(`There are ${given.length} ${name}, and the limit is ${most}.`);
}

function restorePrediction(given: unknown): Prediction {
  const parts = partsOf(given, ["question", "choices", "correct", "answer"], "prediction");
  const choices = listOf("choices", parts.choices ?? [], LIMITS.choices).map((choice) =>
    readText("choices", choice, LIMITS.titleLength),
  );
  const correct = asNumber(parts.correct);
  if (correct !== undefined && (typeof correct !== "number" || !(correct in choices)))
    throw new Refusal(`"correct" must be the index of a choice, from 0, not ${quote(correct)}.`);
  return {
    question: readText("question", parts.question, LIMITS.stepLength),
    choices,
    ...(correct !== undefined && { correct }),
    answer: readText("answer", parts.answer, LIMITS.stepLength),
  };
}

function restoreStep(given: unknown, index: number): Step {
  try {
    const parts = partsOf(given, ["title", "text", "prediction", "experiment"], "step");
    const { experiment, prediction } = parts;
    if (experiment === undefined) throw new Refusal('It needs an "experiment", or a link to one.');
    return {
      title: readText("title", parts.title, LIMITS.titleLength),
      text: readText("text", parts.text, LIMITS.stepLength),
      ...(prediction !== undefined && { prediction: restorePrediction(prediction) }),
      experiment: typeof experiment === "string" ? fromLink(experiment) : restore(experiment),
    };
  } catch (cause) {
    throw new Refusal(`In step ${index + 1}: ${messageOf(cause)}`, undefined, { cause });
  }
}

/** The door for a lesson from anywhere. Each of its experiments goes through `restore`. */
export function restoreLesson(input: unknown): Lesson {
  if (isObject(input)) checkVersion(input, "lesson");
  const parts = partsOf(input, ["version", "title", "summary", "steps"], "lesson");
  return {
    version: FORMAT_VERSION,
    title: readText("title", parts.title, LIMITS.titleLength),
    summary: readText("summary", parts.summary, LIMITS.stepLength),
    steps: listOf("steps", parts.steps, LIMITS.steps).map(restoreStep),
  };
}
