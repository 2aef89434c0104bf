// Rewrites the parameter table in each model's page from its declaration, and begins a missing page.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { models } from "../src/models/registry.ts";
import { pagePath, withParameterTable } from "./parameter-table.ts";

for (const model of models) {
  const path = pagePath(model);
  const page = existsSync(path)
    ? readFileSync(path, "utf8")
    : `# ${model.title}\n\n$$${model.card.equation}$$\n\n## Parameters\n\n## Results\n\n## Accuracy\n\n## Method\n`;
  writeFileSync(path, await withParameterTable(page, model));
}
