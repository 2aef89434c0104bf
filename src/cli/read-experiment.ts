import { createReadStream, existsSync, readFileSync, statSync } from "node:fs";
import type { Parameter } from "../contract/parameters.ts";
import type { Experiment } from "../experiment/experiment.ts";
import { checkFileSize, experimentIn, sourceInFile, type Source } from "../experiment/file.ts";
import { assignmentsMeant } from "../experiment/later-names.ts";
import { readAssignments } from "../experiment/link.ts";
import { Refusal } from "../contract/refusal.ts";
import { withParams } from "../experiment/restore.ts";
import { routeOf } from "../experiment/route.ts";
import { modelOf, withModels } from "../models/registry.ts";
import { fileFault } from "./file-fault.ts";

export async function readBytes(source: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const file = source === "-" ? undefined : statSync(source);
    if (file?.isFile()) {
      checkFileSize(file.size);
      return readFileSync(source);
    }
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

export const DOMAIN_OPTIONS = {
  domain: { type: "string" },
  coordinates: { type: "string" },
} as const;

interface Options {
  set?: string[];
  domain?: string;
  coordinates?: string;
}

/** Its experiment, with the changes of --set and --domain. */
export async function experimentWith(
  source: Source,
  { set = [], domain: file, coordinates }: Options,
): Promise<Experiment> {
  const experiment = await withModels(() => experimentIn(source));
  const model = modelOf(experiment);
  // A later --set overrides an earlier one, as flags usually do.
  const given = assignmentsMeant(
    model,
    experiment.params,
    Object.assign({}, ...set.map((s) => readAssignments([s]))),
  );
  if (file === undefined) {
    if (coordinates !== undefined) throw new Refusal("--coordinates goes with --domain.");
    return withParams(experiment, given);
  }
  const parameter = model.parameters.domain as Parameter | undefined;
  if (parameter?.kind !== "domain")
    throw new Refusal(`The model ${model.id} has no domain for --domain to set.`);
  if ("domain" in given) throw new Refusal("Give --domain or --set domain, not both.");
  const { domainIn } = await import("./domain.ts");
  const domain = domainIn(await readBytes(file), coordinates);
  const changes = { ...parameter.sets?.(domain, experiment.params), ...given, domain };
  try {
    return withParams(experiment, changes);
  } catch (error) {
    const { sizedBy = "" } = parameter;
    if (!(error instanceof Refusal) || error.parameter !== sizedBy || sizedBy in given) throw error;
    console.error(
      `Note: The experiment's ${sizedBy} is too small for this shape, so it was made automatic.`,
    );
    return withParams(experiment, { ...changes, [sizedBy]: "auto" });
  }
}
