import { memo, useCallback, type ReactNode } from "react";
import { parametersOf, valuesOf } from "../../contract/constants.ts";
import { isInUse } from "../../contract/formulas.ts";
import { inContext, type Parameter } from "../../contract/parameters.ts";
import { Equation } from "../features/controls/Equation.tsx";
import { ParameterControl } from "../features/controls/ParameterControl.tsx";
import { useHasSheet } from "../kit/use-media.ts";
import { useExperiment, useLab, useModel, useRestingParams } from "../state/lab.ts";
import { EditEquation } from "./EditEquation.tsx";
import { Examples } from "./Examples.tsx";
import { Explanation } from "./Explanation.tsx";
import { Description } from "./Description.tsx";
import { PresetMenu } from "./Menus.tsx";

function Controls({ role, group }: Pick<Parameter, "role" | "group">): ReactNode {
  const model = useModel();
  const params = useRestingParams();
  const values = valuesOf(params);
  const shown = Object.entries(parametersOf(model, params))
    .map(([name, parameter]) => [name, inContext(parameter, params)] as const)
    .filter(([, parameter]) => parameter.role === role && parameter.group === group)
    .filter(([name]) => isInUse(model.parameters, params, name));
  const lead =
    role === "physics" && !group && shown.find(([, each]) => each.kind === "number" && each.slider);
  return shown.map(([name, parameter]) => (
    <ParameterControl
      key={name}
      name={name}
      parameter={parameter}
      value={values[name]}
      hint={lead && lead[0] === name ? model.plainWords(params).slider : undefined}
    />
  ));
}

/** It opens by itself for an experiment in which one of its parameters is not at its default. */
function Group({ title }: { title: string }): ReactNode {
  const { parameters } = useModel();
  const opened = useLab((lab) => lab.opened);
  const unfold = useCallback(
    (details: HTMLDetailsElement | null) => {
      // On the way from a lesson, the panel may be put in place just after the lesson has closed its experiment.
      const params = useLab.getState().experiment?.params;
      if (!details || !params) return;
      const isChanged = Object.entries(parameters).some(
        ([name, own]) => own.group === title && String(params[name]) !== String(own.default),
      );
      if (isChanged) details.open = true;
    },
    [parameters, title],
  );
  return (
    <details key={opened} ref={unfold}>
      <summary>{title}</summary>
      <div className="folded">
        <Controls role="physics" group={title} />
      </div>
    </details>
  );
}

export const ParameterPanel = memo(function ParameterPanel(): ReactNode {
  const model = useModel();
  const title = useExperiment((experiment) => experiment.title);
  const hasSheet = useHasSheet();
  const groups = new Set(Object.values(model.parameters).flatMap(({ group }) => group ?? []));
  return (
    <section className="panel parameters" aria-label="Parameters">
      <h1>{title ?? model.title}</h1>
      <Equation />
      <EditEquation />
      <Examples />
      {hasSheet && <PresetMenu />}
      <Description />
      <Controls role="physics" />
      {[...groups].map((group) => (
        <Group key={group} title={group} />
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
