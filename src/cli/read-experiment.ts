import { createReadStream, existsSync } from "node:fs";
import type { Experiment } from "../experiment/experiment.ts";
import { checkFileSize, experimentIn, sourceInFile, type Source } from "../experiment/file.ts";
import { readAssignments } from "../experiment/link.ts";
import { Refusal } from "../contract/refusal.ts";
import { withParams } from "../experiment/restore.ts";
import { routeOf } from "../experiment/route.ts";
import { fileFault } from "./file-fault.ts";

async function readBytes(source: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of source === "-" ? process.stdin : createReadStream(source)) {
      checkFileSize((size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(`Cannot read ${JSON.stringify(source)}: ${fileFault(error)}.`);
  }
  return Buffer.concat(chunks);
}

/** What the one file, link or standard input named holds. */
export async function readSource(sources: string[]): Promise<Source> {
  if (sources.length !== 1) {
    throw new Refusal("Name one experiment: a file, a link in quotes, or - for standard input.");
  }
  const [source] = sources;
  const isLink = !existsSync(source) && (routeOf(source) !== undefined || /^https?:/.test(source));
  return isLink ? { link: source } : sourceInFile(await readBytes(source));
}

/** Its experiment, with the changes of --set. */
export function experimentWith(source: Source, settings: string[] = []): Experiment {
  const experiment = experimentIn(source);
  // A later --set overrides an earlier one, as flags usually do.
  return withParams(experiment, Object.assign({}, ...settings.map((s) => readAssignments([s]))));
}
