import type { ReactNode } from "react";
import { declarationOf, valuesOf } from "../../../contract/constants.ts";
import { valueInWords } from "../../../contract/describe.ts";
import { differing } from "../../../experiment/study/study.ts";
import { Tex } from "../../kit/text/MathText.tsx";
import { useExperiment, useModel } from "../../state/lab.ts";
import { useComparison } from "../../state/study.ts";

/** A compared run's values of the parameters in which the runs differ. */
export function Differences({ run }: { run: number }): ReactNode {
  const model = useModel();
  const runs = [...(useComparison()?.runs ?? []), useExperiment(({ params }) => params)];
  if (!runs[run]) return null;
  return differing(runs).map((name) => {
    const parameter = declarationOf(model, name);
    const { symbol, label, kind } = parameter;
    const text = valueInWords(parameter, valuesOf(runs[run])[name]);
    return (
      <span key={name} className="differs" title={`${label}: ${text}`}>
        {symbol ? (
          <Tex tex={`${symbol} =`} />
        ) : (
          (kind !== "choice" || text === "auto") && `${label}:`
        )}{" "}
        {text}
      </span>
    );
  });
}
