import type { ReactNode } from "react";
import { useModel } from "../state/lab.ts";
import { MathText, Tex } from "../kit/text/MathText.tsx";

export function Explanation(): ReactNode {
  const { id, card, explanation } = useModel();
  const { idea, tries, method, source } = explanation;
  return (
    <details>
      <summary>What am I seeing?</summary>
      <div className="folded">
        {idea.map((paragraph) => (
          <p key={paragraph}>
            <MathText text={paragraph} />
          </p>
        ))}
        <p>
          <strong>The equation.</strong> <Tex tex={card.equation} />
        </p>
        <strong>Three things to try</strong>
        <ul className="tries">
          {tries.map(({ text, query }) => (
            <li key={query}>
              <a href={`#/${id}?${query}`}>
                <MathText text={text} />
              </a>
            </li>
          ))}
        </ul>
        <p>
          <strong>Method.</strong> <MathText text={method} />
        </p>
        <p>
          <strong>Source.</strong> {source}
        </p>
      </div>
    </details>
  );
}
