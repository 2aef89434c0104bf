// Written by `npm run kernel` from toeplitz-product.loops.ts.
import { LoopModule } from "../../compiled/module.ts";
import * as plain from "./toeplitz-product.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABCAFgBH9/f38AAg8BA2VudgZtZW1vcnkCAAADAgEABxIBDmFjdE9uVHJhbnNmb3JtAAAKqQEBpgEBBn8gAEEEaygCACEFA0AgBCAFSARAIAMgBUEBayAFIARrcUEBdCIJQQN0IgdqIAAgBEEDdCIGaisDACACIARBAXQiCEEDdGorAwCiIAEgBmorAwAgAiAJQQFqQQN0IglqKwMAoqA5AwAgAyAJaiAAIAZqKwMAIAIgCEEBakEDdGorAwCiIAEgBmorAwAgAiAHaisDAKKgOQMAIARBAWohBAwBCwsL",
);

export const actOnTransform = /* @__PURE__ */ module.loop("actOnTransform", plain.actOnTransform, [
  "fixed",
  "fixed",
  "read",
  "written",
]);
