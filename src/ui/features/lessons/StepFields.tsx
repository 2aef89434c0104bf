import type { ReactNode } from "react";
import type { Prediction, Step } from "../../../experiment/lesson/lesson.ts";
import { LIMITS } from "../../../experiment/limits.ts";
import { ControlsChoice } from "../controls/ChosenControls.tsx";
import { Prose } from "./Prose.tsx";

interface TextProps {
  label: string;
  value: string;
  /** Without it, one line. */
  rows?: number;
  onChange(text: string): void;
}

/** A text, with its mathematics typeset below it. */
export function TextField({ label, value, rows, onChange }: TextProps): ReactNode {
  const field = {
    value,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  };
  return (
    <div>
      <label>
        {label}
        {rows ? (
          <textarea rows={rows} maxLength={LIMITS.stepLength} {...field} />
        ) : (
          <input type="text" maxLength={LIMITS.titleLength} {...field} />
        )}
      </label>
      {value.includes("$") && (
        <div className="preview">
          <Prose text={value} />
        </div>
      )}
    </div>
  );
}

function PredictionFields({
  prediction,
  onChange,
}: {
  prediction: Prediction;
  onChange(next: Prediction): void;
}): ReactNode {
  const { question, choices, correct, answer } = prediction;
  const shown =
    choices.length < LIMITS.choices && choices.at(-1) !== "" ? [...choices, ""] : choices;
  return (
    <>
      <TextField
        label="Question"
        rows={2}
        value={question}
        onChange={(text) => onChange({ ...prediction, question: text })}
      />
      <fieldset className="choices-field">
        <legend>Choices, if any. Mark the right one.</legend>
        {shown.map((choice, i) => (
          <div key={i} className="row">
            <input
              type="checkbox"
              aria-label={`Choice ${i + 1} is right`}
              checked={correct === i}
              disabled={choice === "" && correct !== i}
              onChange={({ target }) =>
                onChange({ ...prediction, correct: target.checked ? i : undefined })
              }
            />
            <input
              type="text"
              aria-label={`Choice ${i + 1}`}
              maxLength={LIMITS.titleLength}
              value={choice}
              onChange={({ target }) =>
                onChange({
                  ...prediction,
                  choices: shown.slice(0, Math.max(choices.length, i + 1)).with(i, target.value),
                })
              }
            />
          </div>
        ))}
      </fieldset>
      <TextField
        label="Answer"
        rows={2}
        value={answer}
        onChange={(text) => onChange({ ...prediction, answer: text })}
      />
    </>
  );
}

export function StepFields({
  step,
  onChange,
}: {
  step: Step;
  onChange(next: Step): void;
}): ReactNode {
  const { experiment, prediction } = step;
  const isBlank = (next: Prediction): boolean =>
    ![next.question, next.answer, ...next.choices].some(Boolean);
  return (
    <>
      <TextField
        label="Title of the step"
        value={step.title}
        onChange={(title) => onChange({ ...step, title })}
      />
      <TextField
        label="Text, with mathematics between dollar signs"
        rows={4}
        value={step.text}
        onChange={(text) => onChange({ ...step, text })}
      />
      <ControlsChoice
        experiment={experiment}
        onChange={(controls) =>
          onChange({
            ...step,
            experiment: { ...experiment, view: { ...experiment.view, controls } },
          })
        }
      />
      <details open={prediction !== undefined || undefined}>
        <summary>A prediction, asked before the figure changes</summary>
        <div className="folded">
          <PredictionFields
            prediction={prediction ?? { question: "", choices: [], answer: "" }}
            onChange={(next) => onChange({ ...step, prediction: isBlank(next) ? undefined : next })}
          />
        </div>
      </details>
    </>
  );
}
