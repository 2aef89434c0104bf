import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import wabt from "wabt";
import { compiledLoops } from "./loops/compile.ts";

/** Each WebAssembly text and each file of loops in `src` as a TypeScript module, which a bundler and Node alike can import. */
export async function assembled(): Promise<{ path: string; text: string }[]> {
  const assembler = await wabt();
  const files = readdirSync("src", { recursive: true, encoding: "utf8" });
  const loops = files.filter((file) => file.endsWith(".loops.ts")).map((file) => join("src", file));
  const ofTexts = files
    .filter((file) => file.endsWith(".wat"))
    .map((file) => {
      const source = join("src", file);
      const module = assembler.parseWat(source, readFileSync(source));
      module.validate();
      const code = Buffer.from(module.toBinary({}).buffer).toString("base64");
      return {
        path: source.replace(/\.wat$/, "-bytes.ts"),
        text: `// Written by \`npm run kernel\` from ${basename(file)}.\nexport const CODE =\n  "${code}";\n`,
      };
    });
  return [...ofTexts, ...(await compiledLoops(loops))];
}
