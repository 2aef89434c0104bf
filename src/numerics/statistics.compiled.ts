// Written by `npm run kernel` from statistics.loops.ts.
import { LEAST_BYTES, LoopModule } from "./compiled/module.ts";
import * as plain from "./statistics.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABDAJgAn98AXxgAX8BfAIPAQNlbnYGbWVtb3J5AgAAAwMCAAEHHgILbGFyZ2VzdFNpemUAAQxsYXJnZXN0VGltZXMAAAqqAQJaAgJ8AX9EAAAAAAAA8P8hAgNAIAQgAEEEaygCAEgEQCACIAEgACAEQQN0aisDAKIiA2MEQCADIQIFIAMgA2IEQEQAAAAAAAD4fw8LCyAEQQFqIQQMAQsLIAILTQICfAF/A0AgAyAAQQRrKAIASARAIAEgACADQQN0aisDAJkiAmMEQCACIQEFIAIgAmIEQEQAAAAAAAD4fw8LCyADQQFqIQMMAQsLIAEL",
);

export const largestSize: typeof plain.largestSize = (a) => {
  const bytes = a.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.largestSize(a);
  const { heap, loops } = compiled;
  return heap.after(loops.largestSize(heap.read(a)));
};

export const largestTimes: typeof plain.largestTimes = (a, b) => {
  const bytes = a.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.largestTimes(a, b);
  const { heap, loops } = compiled;
  return heap.after(loops.largestTimes(heap.read(a), b));
};
