/** The experiments in which published rows and figures open. */
import type { Params } from "../../contract/parameters.ts";
import type { Figure, Row } from "../../published/declarations.ts";
import { modelOf } from "../../models/registry.ts";
import type { Experiment } from "../experiment.ts";
import { restore } from "../restore.ts";
import { differing } from "../study/study.ts";
import { keyOf, planOfRow } from "./plan.ts";

export function experimentOfFigure({ opens }: Figure, title: string): Experiment {
  const { model, preset: id, params, study, view } = opens;
  const preset = modelOf(opens).presets.find((each) => each.id === id);
  if (id !== undefined && !preset) throw new RangeError(`${model} has no preset "${id}".`);
  return restore({
    model,
    title,
    params: { ...preset?.params, ...params },
    probes: preset?.probes,
    study,
    view: view ?? preset?.view,
  });
}

/** The study that varies the one number in which these runs differ, if there is just one. */
function studyOf(model: string, runs: Params[], quantity?: string): object | undefined {
  const [param, ...others] = differing(runs);
  if (others.length > 0 || typeof runs[0][param] !== "number") return undefined;
  const values = runs.map((params) => params[param]);
  const refinements = modelOf({ model }).studies.refinements(runs[0]);
  return refinements.some((each) => each.param === param)
    ? { kind: "convergence", param, values }
    : { kind: "sweep", param, values, quantity };
}

/**
 * The row's first run, with a study of all its runs or else of each entry's last. There is none if
 * the model refuses the row.
 */
export function experimentOfRow(row: Row, title: string): Experiment | undefined {
  const { runs } = planOfRow(row);
  if (runs.length === 0) return undefined;
  const { model, measure } = runs[0].request;
  const lasts = row.entries.flatMap((entry) => entry.runs.slice(-1).map(keyOf));
  const quantity = measure === undefined ? row.entries[0].scalar : undefined;
  const [all, each] = [runs, runs.filter(({ key }) => lasts.includes(key))].map((chosen) => {
    const params = chosen.map(({ request }) => request.params);
    return { params: params[0], study: studyOf(model, params, quantity) };
  });
  return restore({ model, title, ...(all.study ? all : each) });
}
