import type { Plugin } from "vite";

const [FRONT, BEHIND] = ["\0on-first-call:", "\0called:"];

/** The exports that the solvers and the command line use, of each package that is costly to set up. */
function exportsUsed(name: string): string[] | undefined {
  if (name.startsWith("@stdlib/")) return ["default"];
  if (name === "fflate") return ["deflateSync", "Inflate", "strFromU8", "strToU8", "zipSync"];
  return undefined;
}

/**
 * Sets up a package when one of its functions is first called. Each function of stdlib is a tree of many
 * small modules, and fflate fills its tables as it loads. Most runs call neither.
 */
export function onFirstCall(): Plugin {
  return {
    name: "on-first-call",
    enforce: "pre",
    apply: "build",
    async resolveId(id, importer = "") {
      if (id.startsWith(BEHIND)) return id;
      if (!exportsUsed(id) || importer.includes("node_modules")) return undefined;
      return importer.startsWith(BEHIND) ? this.resolve(id, import.meta.filename) : FRONT + id;
    },
    load(id) {
      const name = id.slice(id.indexOf(":") + 1);
      const names = exportsUsed(name) ?? [];
      // The bundler evaluates a module that is required only when `require` is reached.
      if (id.startsWith(BEHIND)) return `export { ${names.join(", ")} } from "${name}";`;
      if (!id.startsWith(FRONT)) return undefined;
      const fronts = names.map(
        (each, i) => `
          let real${i};
          function front${i}(...operands) {
            real${i} ??= require(${JSON.stringify(BEHIND + name)}).${each};
            return new.target ? new real${i}(...operands) : real${i}(...operands);
          }
          export { front${i} as ${each} };`,
      );
      return fronts.join("");
    },
  };
}
