import { parseArgs } from "node:util";
import { toLink } from "../experiment/link.ts";
import { readExperiment } from "./read-experiment.ts";
import { DEFAULT_PORT } from "./serve.ts";

export async function linkCommand(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      set: { type: "string", multiple: true },
      base: { type: "string", default: `http://localhost:${DEFAULT_PORT}/` },
    },
  });
  console.log(toLink(await readExperiment(positionals, values.set), values.base));
}
