import { basename, dirname, relative } from "node:path";
import asc from "assemblyscript/asc";
import { format, resolveConfig } from "prettier";
import ts from "typescript";
import { frontOf } from "./front.ts";
import { Translation } from "./translate.ts";

const OPTIONS = {
  optimizeLevel: 3,
  runtime: "stub",
  importMemory: true,
  noExportMemory: true,
  noAssert: true,
};

async function binaryOf(path: string, text: string): Promise<Uint8Array> {
  const { error, stderr, binary, text: listing } = await asc.compileString(text, OPTIONS);
  if (error || !binary) throw new Error(`${path} cannot be compiled.\n${stderr.toString()}`);
  // Either would give other results than the same lines give in JavaScript.
  if (listing?.includes("i32.div"))
    throw new Error(`${path} divides two whole numbers. Make one a number.`);
  if (listing?.includes("(data "))
    throw new Error(`${path} needs tables or text, as ** and most of Math do. See FROM_ENGINE.`);
  return binary;
}

/** For each `.loops.ts` file, the `.compiled.ts` file that has its functions in WebAssembly. */
export async function compiledLoops(paths: string[]): Promise<{ path: string; text: string }[]> {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...config.compilerOptions, types: [] },
    ".",
  );
  const program = ts.createProgram(paths, options);
  const files = [];
  for (const source of paths) {
    const { text, exported } = new Translation(program, source);
    const code = Buffer.from(await binaryOf(source, text)).toString("base64");
    const path = source.replace(/\.loops\.ts$/, ".compiled.ts");
    const module = relative(dirname(source), "src/numerics/compiled/module.ts").replaceAll(
      "\\",
      "/",
    );
    const lines = [
      `// Written by \`npm run kernel\` from ${basename(source)}.`,
      `import { LEAST_BYTES, LoopModule } from "${module.startsWith(".") ? "" : "./"}${module}";`,
      `import * as plain from "./${basename(source)}";\n`,
      `const module = /* @__PURE__ */ new LoopModule("${code}");\n`,
      ...Object.entries(exported).map(([name, passings]) => frontOf(name, passings)),
    ];
    files.push({
      path,
      text: await format(lines.join("\n"), { ...(await resolveConfig(path)), filepath: path }),
    });
  }
  return files;
}
