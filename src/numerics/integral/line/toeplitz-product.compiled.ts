// Written by `npm run kernel` from toeplitz-product.loops.ts.
import { LEAST_BYTES, LoopModule } from "../../compiled/module.ts";
import * as plain from "./toeplitz-product.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABCAFgBH9/f38AAg8BA2VudgZtZW1vcnkCAAADAgEABxIBDmFjdE9uVHJhbnNmb3JtAAAKqQEBpgEBBn8gAEEEaygCACEFA0AgBCAFSARAIAMgBUEBayAFIARrcUEBdCIJQQN0IgdqIAAgBEEDdCIGaisDACACIARBAXQiCEEDdGorAwCiIAEgBmorAwAgAiAJQQFqQQN0IglqKwMAoqA5AwAgAyAJaiAAIAZqKwMAIAIgCEEBakEDdGorAwCiIAEgBmorAwAgAiAHaisDAKKgOQMAIARBAWohBAwBCwsL",
);

export const actOnTransform: typeof plain.actOnTransform = (a, b, c, d) => {
  const bytes = c.byteLength + d.byteLength;
  const compiled =
    bytes + a.byteLength + b.byteLength >= LEAST_BYTES && module.serving(bytes, [a, b]);
  if (!compiled) return plain.actOnTransform(a, b, c, d);
  const { heap, loops } = compiled;
  return heap.after(
    loops.actOnTransform(heap.fixed(a), heap.fixed(b), heap.read(c), heap.written(d)),
  );
};
