import { useState } from "react";
import { fromPreset, type Experiment } from "../../experiment/experiment.ts";
import type { Preset } from "../../contract/model.ts";
import { isInUse } from "../../contract/formulas.ts";
import { modelOf } from "../../models/registry.ts";
import { useExperiment, useLab } from "../state/lab.ts";

/** The preset that has these parameters. A preset that plays matches at any time. */
function presetOf(experiment: Experiment): Preset | undefined {
  const model = modelOf(experiment);
  const fits = (preset: Preset, atAnyTime: boolean): boolean => {
    const { params } = fromPreset(model, preset);
    return Object.entries(model.parameters).every(
      ([name, { role }]) =>
        JSON.stringify(params[name]) === JSON.stringify(experiment.params[name]) ||
        !isInUse(model.parameters, experiment.params, name) ||
        role === "reading" ||
        (atAnyTime && role === "time"),
    );
  };
  return (
    model.presets.find((preset) => fits(preset, false)) ??
    model.presets.find((preset) => preset.view?.playing && fits(preset, true))
  );
}

export function usePreset(): Preset | undefined {
  return useExperiment(presetOf);
}

/** The preset that the experiment was when it was opened. Its hints still serve once a slider has moved. */
export function useOpenedPreset(): Preset | undefined {
  const [preset, opened] = [usePreset(), useLab((lab) => lab.opened)];
  const [first, setFirst] = useState({ opened, preset });
  if (first.opened === opened) return first.preset;
  setFirst({ opened, preset });
  return preset;
}
