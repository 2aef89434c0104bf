import { Refusal } from "../../contract/refusal.ts";
import type { Source } from "../../experiment/file.ts";
import { linkTo } from "../../experiment/link-to.ts";
import type { MeasuredTable } from "../../experiment/measurements/read-table.ts";
import { isLesson, restore } from "../../experiment/restore.ts";
import { useLab } from "./lab.ts";
import { goTo } from "./unlinked.ts";

export { checkFileSize, sourceInFile, sourceInText } from "../../experiment/file.ts";
export { holdsShape } from "../../experiment/shapes/holds-shape.ts";

const TABLE_NAMES = /\.(csv|tsv|tab|txt|dat|xy|prn|xlsx?|ods)$/i;

/** Goes to the experiment or the lesson that a file or a text holds. */
export function openSource(source: Source): void {
  if (source.link === undefined && !isLesson(source.document)) goTo(restore(source.document));
  else location.assign(linkTo(source));
}

export function requireLab(): void {
  if (!useLab.getState().experiment)
    throw new Refusal(
      "It looks like a table of measurements. Open a model first, and then bring it again to fit that model.",
    );
}

/** The file's measurements, if that is what it holds, or with `isCertain` in any case. */
export async function tableToFit(
  name: string,
  bytes: Uint8Array,
  isCertain: boolean,
): Promise<MeasuredTable | undefined> {
  if (!isCertain && !TABLE_NAMES.test(name)) return undefined;
  const [{ measurementsInFile }, { tableInFile }] = await Promise.all([
    import("../../experiment/measurements/holds-measurements.ts"),
    import("../../experiment/measurements/read-table.ts"),
  ]);
  const table = isCertain ? tableInFile(bytes) : measurementsInFile(name, bytes);
  if (table) requireLab();
  return table;
}
