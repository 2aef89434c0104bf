import { parseArgs } from "node:util";
import { toJson } from "../experiment/file.ts";
import { findModel } from "../experiment/restore.ts";
import { describeParameters } from "../contract/describe.ts";
import type { Model } from "../contract/model.ts";
import { loadModels, modelTitles } from "../models/registry.ts";
import { print } from "./output.ts";

function listing(model: Model): string {
  return [
    `${model.id}: ${model.title}`,
    `  ${model.card.hook}`,
    `\n  Presets, for "#/${model.id}?preset=NAME":`,
    ...model.presets.map(({ id, title }) => `    ${id.padEnd(16)}${title}`),
    "\n  Parameters:",
    ...describeParameters(model).flatMap(({ name, allowed, meaning, default: value }) => [
      `    ${name.padEnd(16)}${allowed}; default ${value === "" ? "empty" : value}`,
      `    ${"".padEnd(16)}${meaning.replaceAll("$", "")}`,
    ]),
  ].join("\n");
}

export async function modelsCommand(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { json: { type: "boolean" } },
  });
  await loadModels();
  const chosen = (positionals.length > 0 ? positionals : modelTitles.map(({ id }) => id)).map(
    findModel,
  );
  const data = chosen.map((model) => ({
    id: model.id,
    title: model.title,
    presets: model.presets.map(({ id, title, params }) => ({ id, title, params })),
    parameters: describeParameters(model),
  }));
  await print(`${values.json ? toJson(data) : chosen.map(listing).join("\n\n")}\n`);
}
