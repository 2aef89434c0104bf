import { parseArgs } from "node:util";
import { LIMITS } from "../experiment/limits.ts";
import { toLink } from "../experiment/link.ts";
import { linkTo } from "../experiment/link-to.ts";
import { loadModels } from "../models/registry.ts";
import { FIT_OPTIONS, withFitAsked } from "./fit.ts";
import { print } from "./output.ts";
import { DOMAIN_OPTIONS, experimentWith, readSource } from "./read-experiment.ts";
import { LOCAL_ADDRESS } from "./address.ts";

export async function linkCommand(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      set: { type: "string", multiple: true },
      ...DOMAIN_OPTIONS,
      ...FIT_OPTIONS,
      base: { type: "string", default: LOCAL_ADDRESS },
    },
  });
  await loadModels();
  const source = await readSource(positionals);
  const link = Object.keys(values).some((name) => name !== "base")
    ? toLink(await withFitAsked(await experimentWith(source, values), values))
    : linkTo(source);
  const address = values.base.replace(/#.*/s, "") + link;
  if (address.length > LIMITS.chatLength)
    console.error(
      `Warning: This link has ${address.length} characters: too long for many chats. Send the file instead.`,
    );
  await print(`${address}\n`);
}
