/** The fit that --fit and --data ask for. */
import { Refusal } from "../contract/refusal.ts";
import type { Experiment } from "../experiment/experiment.ts";
import { addressMeant } from "../experiment/later-names.ts";
import { restore } from "../experiment/restore.ts";
import { messageOf, quote } from "../experiment/wording.ts";
import { modelOf } from "../models/registry.ts";
import { readBytes } from "./read-experiment.ts";

export const FIT_OPTIONS = {
  fit: { type: "string" },
  data: { type: "string" },
  columns: { type: "string" },
  quantity: { type: "string" },
  time: { type: "string" },
} as const;

type Options = Partial<Record<keyof typeof FIT_OPTIONS, string>>;

const namesIn = (list: string): string[] =>
  list
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean);

/** The experiment with the fit that the options ask for. Whatever they leave out stays as in its own fit. */
export async function withFitAsked(experiment: Experiment, options: Options): Promise<Experiment> {
  const { fit, data: file, columns, time } = options;
  if ((fit ?? file ?? columns ?? time ?? options.quantity) === undefined) return experiment;
  const model = modelOf(experiment);
  const own = experiment.study?.kind === "fit" ? experiment.study : undefined;
  if (file === undefined && (!own || columns !== undefined))
    throw new Refusal("A fit needs --data, with a file of measurements.");
  const study: Record<string, unknown> = {
    ...own,
    kind: "fit",
    params:
      fit === undefined
        ? own?.params
        : namesIn(fit).map((name) => addressMeant(model, experiment.params, name)),
    quantity: options.quantity ?? own?.quantity,
    time: time ?? own?.time,
  };
  if (file === undefined) return restore({ ...experiment, study });
  const bytes = await readBytes(file);
  const { measuredIn } = await import("./measurements.ts");
  try {
    const names = columns === undefined ? undefined : namesIn(columns);
    Object.assign(
      study,
      measuredIn(bytes, experiment, { quantity: study.quantity, time, columns: names }),
    );
  } catch (cause) {
    throw new Refusal(`In ${quote(file)}: ${messageOf(cause)}`, undefined, { cause });
  }
  return restore({ ...experiment, study });
}
