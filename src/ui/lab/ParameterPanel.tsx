import { memo, type ReactNode } from "react";
import { parametersOf, valuesOf } from "../../contract/constants.ts";
import { isInUse } from "../../contract/formulas.ts";
import { inContext, type Parameter } from "../../contract/parameters.ts";
import { Equation } from "../features/controls/Equation.tsx";
import { ParameterControl } from "../features/controls/ParameterControl.tsx";
import { UndoButtons } from "../features/controls/UndoButtons.tsx";
import { MathText } from "../kit/text/MathText.tsx";
import { useExperiment, useModel } from "../state/lab.ts";
import { Explanation } from "./Explanation.tsx";
import { useOpenedPreset } from "./use-preset.ts";

function Controls({ role, group }: Pick<Parameter, "role" | "group">): ReactNode {
  const model = useModel();
  const params = useExperiment((experiment) => experiment.params);
  const values = valuesOf(params);
  return Object.entries(parametersOf(model, params))
    .map(([name, parameter]) => [name, inContext(parameter, params)] as const)
    .filter(([, parameter]) => parameter.role === role && parameter.group === group)
    .filter(([name]) => isInUse(model.parameters, params, name))
    .map(([name, parameter]) => (
      <ParameterControl key={name} name={name} parameter={parameter} value={values[name]} />
    ));
}

export const ParameterPanel = memo(function ParameterPanel(): ReactNode {
  const model = useModel();
  const title = useExperiment((experiment) => experiment.title);
  const notes = useExperiment((experiment) => experiment.notes);
  const preset = useOpenedPreset();
  const groups = new Set(Object.values(model.parameters).flatMap(({ group }) => group ?? []));
  return (
    <section className="panel parameters" aria-label="Parameters">
      <div className="panel-head">
        <h1>{title ?? model.title}</h1>
        <UndoButtons />
      </div>
      <Equation />
      {notes && <p className="notes">{notes}</p>}
      {preset && !notes && (
        <p className="notes muted">
          <MathText text={preset.description} />
        </p>
      )}
      <Controls role="physics" />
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
      <Explanation />
    </section>
  );
});
