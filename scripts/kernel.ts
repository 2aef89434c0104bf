import { writeFileSync } from "node:fs";
import { assembled, KERNEL } from "./assemble.ts";

writeFileSync(`${KERNEL}-bytes.ts`, await assembled());
