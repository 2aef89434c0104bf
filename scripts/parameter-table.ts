import { format } from "prettier";
import { describeParameters } from "../src/contract/describe.ts";
import type { Model } from "../src/contract/model.ts";

export function pagePath(model: Model): string {
  return `docs/models/${model.id}.md`;
}

/** The model's page, with the table under "## Parameters" written from its declaration. */
export function withParameterTable(page: string, model: Model): Promise<string> {
  const rows = describeParameters(model).map(({ name, default: value, allowed, meaning }) =>
    [`\`${name}\``, value === "" ? "empty" : `\`${value}\``, allowed, meaning].map((cell) =>
      cell.replaceAll("|", "\\|"),
    ),
  );
  const table = [["Name", "Default", "Allowed", "Meaning"], Array(4).fill("---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |\n`)
    .join("");
  const updated = page.replace(
    /(## Parameters\n\n)(\|.*\n)*/,
    (_, heading) => `${heading}${table}\n`,
  );
  return format(updated, { parser: "markdown", embeddedLanguageFormatting: "off" });
}
