import { Check, X } from "lucide-react";
import type { ReactNode } from "react";
import type { Prediction } from "../../../experiment/lesson/lesson.ts";
import { MathText } from "../../kit/text/MathText.tsx";
import { Prose } from "./Prose.tsx";

interface Props {
  prediction: Prediction;
  /** The index of the choice made; null if the answer was shown without one; undefined until then. */
  guess: number | null | undefined;
  onGuess(guess: number | null): void;
}

export function PredictionView({
  prediction: { question, choices, correct, answer },
  guess,
  onGuess,
}: Props): ReactNode {
  const isAnswered = guess !== undefined;
  const verdict =
    guess === null || correct === undefined ? "" : guess === correct ? "Right." : "Not quite.";
  return (
    <section className="prediction" aria-label="Prediction">
      <Prose text={question} />
      {choices.map((choice, i) => {
        const mark = !isAnswered
          ? undefined
          : i === correct
            ? "right"
            : i === guess
              ? "chosen"
              : "other";
        return (
          choice.trim() && (
            <button
              key={i}
              className="button"
              data-mark={mark}
              aria-disabled={isAnswered}
              onClick={() => isAnswered || onGuess(i)}
            >
              <span>
                <MathText text={choice} />
              </span>
              {mark === "right" && <Check aria-label="The right answer" role="img" />}
              {mark === "chosen" && correct !== undefined && (
                <X aria-label="Your answer" role="img" />
              )}
            </button>
          )
        );
      })}
      <div role="status">{isAnswered && <Prose text={`${verdict} ${answer}`} />}</div>
    </section>
  );
}
