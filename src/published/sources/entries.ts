/** Ways to write a source's numbers down. */
import { fitLine } from "../../numerics/statistics.ts";
import type { Params } from "../../contract/parameters.ts";
import type { Entry, Tolerance } from "../declarations.ts";

/** Where the meshes are not the source's, errors count as the same within this… */
export const OTHER_MESH: Tolerance = { relative: 0.1 };
/** …and so do rates, unless a table has a tolerance of its own. */
export const SAME_RATE: Tolerance = { absolute: 0.1 };

/** An entry for each of the printed numbers, which are set apart by spaces. */
export function entriesOf(
  printed: string,
  describe: (index: number) => Omit<Entry, "printed">,
): Entry[] {
  return printed.split(" ").map((number, i) => ({ printed: number, ...describe(i) }));
}

/** The least-squares slope on log axes. */
export function orderOf(steps: number[], errors: number[]): number {
  return fitLine(steps.map(Math.log), errors.map(Math.log)).slope;
}

/** The order of these entries in their steps. If the source prints none, its errors are fitted too. */
export function rateOf(
  entries: Entry[],
  steps: number[],
  printed?: string,
  tolerance = SAME_RATE,
): Entry {
  const errors = entries.map((entry) => Number(entry.printed));
  return {
    label: printed ? "Rate" : "Fitted rate",
    printed: printed ?? orderOf(steps, errors).toFixed(2),
    tolerance,
    scalar: entries[0].scalar,
    runs: entries.flatMap(({ runs }) => runs),
    combine: (values) => orderOf(steps, values),
  };
}

export function presetParams(
  presets: readonly { id: string; params: object }[],
  id: string,
): Partial<Params> {
  const preset = presets.find((each) => each.id === id);
  if (!preset) throw new RangeError(`There is no preset "${id}".`);
  return preset.params;
}
