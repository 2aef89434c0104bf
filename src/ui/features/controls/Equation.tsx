import type { ReactNode } from "react";
import { Tex } from "../../kit/text/MathText.tsx";
import { useParamsNow } from "../../runs/steering.ts";
import { useModel } from "../../state/lab.ts";

export function Equation(): ReactNode {
  const model = useModel();
  const params = useParamsNow();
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
