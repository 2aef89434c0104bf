// Rewrites the parameter table in each model's page from its declaration.
import { readFileSync, writeFileSync } from "node:fs";
import { models } from "../src/models/registry.ts";
import { pagePath, withParameterTable } from "./parameter-table.ts";

for (const model of models) {
  const path = pagePath(model);
  writeFileSync(path, await withParameterTable(readFileSync(path, "utf8"), model));
}
