// Written by `npm run kernel` from features.loops.ts.
import { LEAST_BYTES, LoopModule } from "../compiled/module.ts";
import * as plain from "./features.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABNgdgA398fwF/YAZ/f3x/f38AYAZ/f39/f38Bf2AEf3x8fwF/YAF/AGABfAF8YAd/f398fH9/AAIbAgRNYXRoBHNpbmgABQNlbnYGbWVtb3J5AgAAAwgHAQACAAMEBgdnBw5kZXNjcmliZUJsb2NrcwAHCWZpbmRTdGVwcwAECWZpbmRUdXJucwACDWZpbmREZXBhcnR1cmUABQ1maWxsRGlzdGFuY2VzAAYLaGFsdmVCbG9ja3MAAQxmaW5kU3VzcGVjdHMAAwqMCgewAQIDfwN8A0AgBiADQQRrKAIASARAIAMgBkEDdGogACABIAZsQQN0aisDACIJIAAgBkEBaiIHIAFsQQN0aisDACILoEQAAAAAAADgP6IiCjkDACAEIAZBAXQiBkEDdCIIaiAJIAIgCiAJoaIiCaA5AwAgBCAGQQFqQQN0IgZqIAogCaE5AwAgBSAIaiAKIAIgCyAKoaIiCaA5AwAgBSAGaiALIAmhOQMAIAchBgwBCwsLjwECBH8BfEEBIQUDQCAFIABBBGsoAgBIBEAgBrcgACAFQQN0aisDACAAIARBA3RqKwMAoSIHokQAAAAAAAAAAGQEfyAFBSAHmSABZAR/IAYEQCACIANBAnRqIAQ2AgAgA0EBaiEDC0EBQX8gB0QAAAAAAAAAAGQbIQYgBQUgBAsLIQQgBUEBaiEFDAELCyADC7QDAgR/BHwDQCAJIARBBGsoAgBIBEAgACAIQQN0aisDACILIAEgCEEAIAFBBGsoAgBBAkobIgdBA3RqKwMAoSABIAdBAWpBA3RqKwMAIAAgCEEBakEDdGorAwAiDKGlIQogBCAJQQN0aisDACINIAtmIgcEQCAMIA1mIQcLIApEAAAAAAAAAABkBH8gBwR/IAAgCEEDdGorAwAgAiAIQQAgAkEEaygCAEECShsiB0EDdGorAwChIAIgB0EBakEDdGorAwAgACAIQQFqQQN0aisDAKGlIgtEAAAAAAAAAABkBH8gCyAKRGZmZmZmZuY/omMgCyAKRJqZmZmZmbk/omRxBUEBCwVBAAsEfyAAIAhBA3RqKwMAIAMgCEEAIANBBGsoAgBBAkobIgdBA3RqKwMAoSADIAdBAWpBA3RqKwMAIAAgCEEBakEDdGorAwChpSILRAAAAAAAAAAAZAR/IAsgCkRmZmZmZmbmP6JjIAsgCkSamZmZmZm5P6JkcQVBAQsFQQALBUEBC0UEQCAFIAZBAnRqIAk2AgAgBkEBaiEGCyAJQQFqIQkgCEECaiEIDAELCyAGC2oBAn9BASEEA0AgBCAAQQRrKAIASAR/IAMgAkEEaygCAEgFQQALBEAgACAEQQN0aisDACAAIARBAWtBA3RqKwMAoZkgAWQEQCACIANBAnRqIAQ2AgAgA0EBaiEDCyAEQQFqIQQMAQsLIAMLWwEBfyADQQBKBH9BAAUgAEEEaygCAEEBawshBANAIARBAE4EfyAEIABBBGsoAgBIBUEACwRAIAAgBEEDdGorAwAgAaGZIAJkBEAgBA8LIAMgBGohBAwBCwtBfwtdAQF/A0AgASAAQQRrKAIASARAIAAgAUEDdGogAUHYHUwEfCABt0T8qfHSTWJgP6IFIAFB2B1rt0R7FK5H4XqUP6JEZmZmZmZmHkCgCxAAOQMAIAFBAWohAQwBCwsL6wECBX8DfANAIAsgBUEEaygCAEgEQCABIAhBA3RqKwMAIg0hDiAIQQFqIQcDQCAHIAIgCGpMBEAgDSABIAdBA3RqKwMAIgykIQ0gDCAOpSEOIAdBAWohBwwBCwsgBiALQQN0IgpqIA0gBCAOIA2hRAAAAAAAADRAo6AiDKE5AwAgBiALQQFqQQN0IglqIA4gDKA5AwAgACACIAhqIgdBA3RqKwMAIAAgCEEDdGorAwAiDaEhDCAFIApqIA0gAyAMoiIMoDkDACAFIAlqIAAgB0EDdGorAwAgDKE5AwAgC0ECaiELIAchCAwBCwsL",
);

export const describeBlocks: typeof plain.describeBlocks = (a, b, c, d, e, f, g) => {
  const bytes = a.byteLength + b.byteLength + f.byteLength + g.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.describeBlocks(a, b, c, d, e, f, g);
  const { heap, loops } = compiled;
  return heap.after(
    loops.describeBlocks(heap.read(a), heap.read(b), c, d, e, heap.written(f), heap.written(g)),
  );
};

export const findSteps: typeof plain.findSteps = (a, b, c) => {
  const bytes = a.byteLength + c.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.findSteps(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(loops.findSteps(heap.read(a), b, heap.written(c)));
};

export const findTurns: typeof plain.findTurns = (a, b, c) => {
  const bytes = a.byteLength + c.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.findTurns(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(loops.findTurns(heap.read(a), b, heap.written(c)));
};

export const findDeparture: typeof plain.findDeparture = (a, b, c, d) => {
  const bytes = a.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.findDeparture(a, b, c, d);
  const { heap, loops } = compiled;
  return heap.after(loops.findDeparture(heap.read(a), b, c, d));
};

export const fillDistances: typeof plain.fillDistances = (a) => {
  const bytes = a.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.fillDistances(a);
  const { heap, loops } = compiled;
  return heap.after(loops.fillDistances(heap.written(a)));
};

export const halveBlocks: typeof plain.halveBlocks = (a, b, c, d, e, f) => {
  const bytes = a.byteLength + d.byteLength + e.byteLength + f.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.halveBlocks(a, b, c, d, e, f);
  const { heap, loops } = compiled;
  return heap.after(
    loops.halveBlocks(heap.read(a), b, c, heap.written(d), heap.written(e), heap.written(f)),
  );
};

export const findSuspects: typeof plain.findSuspects = (a, b, c, d, e, f) => {
  const bytes =
    a.byteLength + b.byteLength + c.byteLength + d.byteLength + e.byteLength + f.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.findSuspects(a, b, c, d, e, f);
  const { heap, loops } = compiled;
  return heap.after(
    loops.findSuspects(
      heap.read(a),
      heap.read(b),
      heap.read(c),
      heap.read(d),
      heap.read(e),
      heap.written(f),
    ),
  );
};
