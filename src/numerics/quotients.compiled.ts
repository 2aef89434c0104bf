// Written by `npm run kernel` from quotients.loops.ts.
import { LEAST_BYTES, LoopModule } from "./compiled/module.ts";
import * as plain from "./quotients.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABDgJgAn9/AGAEf39/fwF8Ag8BA2VudgZtZW1vcnkCAAADBAMAAAEHKgMGc3RlcFVwAAALc3RlcElud2FyZHMAAQ9sYXJnZXN0UXVvdGllbnQAAgqQAgNIAQJ/A0AgAiAAQQRrKAIASARAIAEgAkEDdCIDaiAAIANqKwMAmUQAAAAAAADwP6BE/Knx0k1iUD+iOQMAIAJBAWohAgwBCwsLYgICfwF8A0AgAiAAQQRrKAIASARAIAEgAkEDdCIDakR7FK5H4XqEv0R7FK5H4XqEPyAAIANqKwMAIgREAAAAAAAA4D9kGyAEmUQAAAAAAADwP6WiOQMAIAJBAWohAgwBCwsLYgICfAJ/A0AgByAAQQRrKAIASARAIAEgB0EDdCIGaisDACACIAZqKwMAoSAAIAZqKwMAoyIFIARkBHwgBQUgA0UgBZoiBSAEZHEEfCAFBSAECwshBCAHQQFqIQcMAQsLIAQL",
);

export const stepUp: typeof plain.stepUp = (a, b) => {
  const bytes = a.byteLength + b.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.stepUp(a, b);
  const { heap, loops } = compiled;
  return heap.after(loops.stepUp(heap.read(a), heap.written(b)));
};

export const stepInwards: typeof plain.stepInwards = (a, b) => {
  const bytes = a.byteLength + b.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.stepInwards(a, b);
  const { heap, loops } = compiled;
  return heap.after(loops.stepInwards(heap.read(a), heap.written(b)));
};

export const largestQuotient: typeof plain.largestQuotient = (a, b, c, d) => {
  const bytes = a.byteLength + b.byteLength + c.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.largestQuotient(a, b, c, d);
  const { heap, loops } = compiled;
  return heap.after(loops.largestQuotient(heap.read(a), heap.read(b), heap.read(c), Number(d)));
};
