import type { ReactNode } from "react";
import { differing } from "../../../experiment/study/study.ts";
import { valueInWords } from "../../../contract/describe.ts";
import { useExperiment, useModel } from "../../state/lab.ts";
import { useComparison } from "../../state/study.ts";
import { Tex } from "../../kit/text/MathText.tsx";

/** A compared run's values of the parameters in which the runs differ. */
export function Differences({ run }: { run: number }): ReactNode {
  const { parameters } = useModel();
  const runs = [...(useComparison()?.runs ?? []), useExperiment(({ params }) => params)];
  if (!runs[run]) return null;
  return differing(runs).map((name) => {
    const { symbol, label, kind } = parameters[name];
    const text = valueInWords(parameters[name], runs[run][name]);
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
