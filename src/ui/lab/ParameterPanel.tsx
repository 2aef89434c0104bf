import { memo, type ReactNode } from "react";
import { isInUse } from "../../models/formulas.ts";
import { inContext, type Parameter } from "../../models/parameters.ts";
import { ParameterControl } from "../controls/ParameterControl.tsx";
import { useExperiment, useModel } from "../state/lab.ts";
import { MathText, Tex } from "../text/MathText.tsx";
import { usePreset } from "./use-preset.ts";

function Controls({ role, group }: Pick<Parameter, "role" | "group">): ReactNode {
  const { parameters } = useModel();
  const params = useExperiment((experiment) => experiment.params);
  return Object.entries(parameters)
    .map(([name, parameter]) => [name, inContext(parameter, params)] as const)
    .filter(([, parameter]) => parameter.role === role && parameter.group === group)
    .filter(([name]) => isInUse(parameters, params, name))
    .map(([name, parameter]) => (
      <ParameterControl key={name} name={name} parameter={parameter} value={params[name]} />
    ));
}

function Equation(): ReactNode {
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

export const ParameterPanel = memo(function ParameterPanel(): ReactNode {
  const model = useModel();
  const title = useExperiment((experiment) => experiment.title);
  const notes = useExperiment((experiment) => experiment.notes);
  const preset = usePreset();
  const { idea, method, source } = model.explanation;
  const groups = new Set(Object.values(model.parameters).flatMap(({ group }) => group ?? []));
  return (
    <section className="panel parameters" aria-label="Parameters">
      <h1>{title ?? model.title}</h1>
      <Equation />
      <Controls role="physics" />
      {notes && <p className="notes">{notes}</p>}
      {preset && !notes && (
        <p className="notes muted">
          <MathText text={preset.description} />
        </p>
      )}
      {[...groups].map((group) => (
        <details key={group}>
          <summary>{group}</summary>
          <div className="folded">
            <Controls role="physics" group={group} />
          </div>
        </details>
      ))}
      <details>
        <summary>Numerics</summary>
        <div className="folded">
          <Controls role="numerics" />
          <Controls role="reading" />
        </div>
      </details>
      <details>
        <summary>What am I seeing?</summary>
        <div className="folded">
          {idea.map((paragraph) => (
            <p key={paragraph}>
              <MathText text={paragraph} />
            </p>
          ))}
          <p>
            <strong>Method.</strong> <MathText text={method} />
          </p>
          <p>
            <strong>Source.</strong> {source}
          </p>
        </div>
      </details>
    </section>
  );
});
