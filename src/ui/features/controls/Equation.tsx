import type { ReactNode } from "react";
import { useExperiment, useModel } from "../../state/lab.ts";
import { Tex } from "../../kit/text/MathText.tsx";

export function Equation(): ReactNode {
  const model = useModel();
  const params = useExperiment((experiment) => experiment.params);
  return (
    <div className="equation">
      {model.equation(params).map((line, i) => (
        <p key={i}>
          <Tex tex={line} />
        </p>
      ))}
    </div>
  );
}
