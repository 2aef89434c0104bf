import { readFileSync } from "node:fs";
import wabt from "wabt";

export const KERNEL = "src/numerics/fourier/stockham";

/** The FFT's WebAssembly as a TypeScript module, which a bundler and Node alike can import. */
export async function assembled(): Promise<string> {
  const module = (await wabt()).parseWat(KERNEL, readFileSync(`${KERNEL}.wat`));
  module.validate();
  const text = Buffer.from(module.toBinary({}).buffer).toString("base64");
  return `// Written by \`npm run kernel\` from stockham.wat.\nexport const STOCKHAM =\n  "${text}";\n`;
}
