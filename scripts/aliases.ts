import { fileURLToPath } from "node:url";

/** The entry of ml-matrix is one CommonJS file. From its modules, a solver gets only the decomposition that it uses. */
export const ALIASES = {
  "ml-matrix": fileURLToPath(new URL("../node_modules/ml-matrix/src/index.js", import.meta.url)),
};
