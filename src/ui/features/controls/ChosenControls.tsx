/** The few controls that an embed, a lesson's step or a presentation offers, and their choice. */
import type { ReactNode } from "react";
import type { Experiment } from "../../../experiment/experiment.ts";
import { isInUse } from "../../../contract/formulas.ts";
import { inContext } from "../../../contract/parameters.ts";
import { modelOf } from "../../../models/registry.ts";
import { useExperiment, useModel, useView } from "../../state/lab.ts";
import { Tex } from "../../kit/text/MathText.tsx";
import { ParameterControl } from "./ParameterControl.tsx";

const USUAL_COUNT = 3;

type Problem = Pick<Experiment, "model" | "params">;

function offered(run: Problem): string[] {
  const { parameters } = modelOf(run);
  return Object.keys(parameters).filter(
    (name) =>
      isInUse(parameters, run.params, name) &&
      inContext(parameters[name], run.params).role !== "time",
  );
}

/** Until someone chooses, they are the model's first sliders. */
function chosenNames(run: Problem, chosen: readonly string[] | undefined): string[] {
  const names = offered(run);
  if (chosen) return chosen.filter((name) => names.includes(name));
  const isSlider = (name: string): boolean => {
    const parameter = inContext(modelOf(run).parameters[name], run.params);
    return (
      parameter.role === "physics" && parameter.kind === "number" && parameter.slider !== undefined
    );
  };
  return names.filter(isSlider).slice(0, USUAL_COUNT);
}

export function ChosenControls(): ReactNode {
  const { id, parameters } = useModel();
  const params = useExperiment((experiment) => experiment.params);
  return chosenNames({ model: id, params }, useView("controls")).map((name) => (
    <ParameterControl
      key={`${id} ${name}`}
      name={name}
      parameter={inContext(parameters[name], params)}
      value={params[name]}
    />
  ));
}

export function ControlsChoice({
  experiment,
  onChange,
}: {
  experiment: Experiment;
  onChange(controls: string[]): void;
}): ReactNode {
  const { parameters } = modelOf(experiment);
  const [names, chosen] = [offered(experiment), chosenNames(experiment, experiment.view?.controls)];
  return (
    <fieldset className="controls-choice">
      <legend>Controls to offer</legend>
      {names.map((name) => {
        const { label, symbol } = inContext(parameters[name], experiment.params);
        return (
          <label key={name} className="check">
            <input
              type="checkbox"
              checked={chosen.includes(name)}
              onChange={({ target }) =>
                onChange(
                  names.filter((other) =>
                    other === name ? target.checked : chosen.includes(other),
                  ),
                )
              }
            />
            {label} {symbol && <Tex tex={symbol} />}
          </label>
        );
      })}
    </fieldset>
  );
}
