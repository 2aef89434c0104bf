import { writeFileSync } from "node:fs";
import { assembled } from "./assemble.ts";

for (const { path, text } of await assembled()) writeFileSync(path, text);
