// Written by `npm run kernel` from operator.loops.ts.
import { LEAST_BYTES, LoopModule } from "../compiled/module.ts";
import * as plain from "./operator.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABLgZgBH98f38AYAV/f39/fwBgA39/fwF8YAV/f398fwBgAn9/AGAHf39/f3x8fwACDwEDZW52Bm1lbW9yeQIAAAMHBgABAgMEBQdbBg1kaWZmZXJlbnRpYXRlAAIHdG9Ob2RlcwAAC2FkZEJ5UGFyaXR5AAQQbXVsdGlwbHlCeVBhcml0eQABCmFkZEFsaWFzZXMABQ9hZGRDZW50cmFsVGVybXMAAwrvCAZjAQN/IAJBBGsoAgAhBQNAIAQgBUgEQCADIARBA3QiBmogAiAGaisDACABIAAgBUEBayAFIARrcUEBdCIGQQN0aisDAKAgACAGQQFqQQN0aisDAKCiOQMAIARBAWohBAwBCwsLoQICBX8GfANAIAEgBkoEQCACIAZsIgcgAmohCEQAAAAAAAAAACEKRAAAAAAAAAAAIQtEAAAAAAAAAAAhDEQAAAAAAAAAACENQQAhBQNAIAIgBUoEQCAKIAAgBSAHaiIJQQN0aisDACADIAVBA3RqKwMAIg6ioCEKIAsgACAJQQFqQQN0aisDACADIAVBAWpBA3RqKwMAIg+ioCELIAwgACAFIAhqIglBA3RqKwMAIA6ioCEMIA0gACAJQQFqQQN0aisDACAPoqAhDSAFQQJqIQUMAQsLIAQgBkEBdCIFQQN0aiAKOQMAIAQgBUEBakEDdGogCzkDACAEIAVBAmpBA3RqIAw5AwAgBCAFQQNqQQN0aiANOQMAIAZBAmohBgwBCwsL8wECBH8CfCACQQRrKAIAQQF1IQRBASEDA0AgA0EBdCIGIARIBEAgByABIANBA3RqKwMAIAAgBkEDdGorAwCioCEHIANBAWohAwwBCwsDQCAEIAVKBEAgAiAFQQN0akQAAAAAAAAAADkDACAFQQFqIQUMAQsLQQEhAQNAIAEgBEwEQCACIARBAXQgAWtBA3RqIAG3IghEAAAAAAAA8L+gIAhEAAAAAAAA8D+goiABQQFqIgMgBEgEfCAAIANBA3RqKwMAIAAgAUEBa0EDdGorAwChBSAAIAFBAWtBA3RqKwMAmguiOQMAIAFBAWohAQwBCwsgBwujAQIDfwJ8IAK3RAAAAAAAABBAoiEIQQAgBEEEaygCAEEBdSIGayEFA0AgBSAGSARAIAQgBSAGakEDdGoiByAHKwMAIABBACAFayAFIAVBAEgbQQN0aisDACADIAggBbeioaIgAUEAIAIgBUEBdGsiB2sgByAHQQBIIgcbQQF1QQN0aisDAKIiCZogCSACQQFxIAdxG6A5AwAgBUEBaiEFDAELCwuHAQEEfyAAQQRrKAIAIQQDQCACQQF0IgMgBEgEQCABIAJBA3RqIgUgBSsDACAAIANBA3RqKwMAIAAgA0EBakEDdGorAwCgoDkDACABIARBAWsgAmtBA3RqIgUgBSsDACAAIAJBBHRqKwMAIAAgA0EBakEDdGorAwChoDkDACACQQFqIQIMAQsLC8IBAgR/AnwgBJogBCACQQFxIggbIQsgBZogBSAIGyEMIAIgCGpBAXUhCCACQQF1IQkgBkEEaygCACICIANsIAJBAXVrIQMDQCACIAdKBEAgBiAHQQN0aiIKIAorAwAgACADIAdqIgpBA3RqKwMAIAsgDCAKt6KhoiABIAogCGtBA3RqKwMAoiAAIAIgA2ogB2siCkEDdGorAwAgBCAFIAq3oqCiIAEgCSAKakEDdGorAwCioKA5AwAgB0EBaiEHDAELCws=",
);

export const differentiate: typeof plain.differentiate = (a, b, c) => {
  const bytes = a.byteLength + c.byteLength;
  const compiled = bytes + b.byteLength >= LEAST_BYTES && module.serving(bytes, [b]);
  if (!compiled) return plain.differentiate(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(loops.differentiate(heap.read(a), heap.fixed(b), heap.written(c)));
};

export const toNodes: typeof plain.toNodes = (a, b, c, d) => {
  const bytes = a.byteLength + d.byteLength;
  const compiled = bytes + c.byteLength >= LEAST_BYTES && module.serving(bytes, [c]);
  if (!compiled) return plain.toNodes(a, b, c, d);
  const { heap, loops } = compiled;
  return heap.after(loops.toNodes(heap.read(a), b, heap.fixed(c), heap.written(d)));
};

export const addByParity: typeof plain.addByParity = (a, b) => {
  const bytes = a.byteLength + b.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.addByParity(a, b);
  const { heap, loops } = compiled;
  return heap.after(loops.addByParity(heap.read(a), heap.written(b)));
};

export const multiplyByParity: typeof plain.multiplyByParity = (a, b, c, d, e) => {
  const bytes = d.byteLength + e.byteLength;
  const compiled = bytes + a.byteLength >= LEAST_BYTES && module.serving(bytes, [a]);
  if (!compiled) return plain.multiplyByParity(a, b, c, d, e);
  const { heap, loops } = compiled;
  return heap.after(loops.multiplyByParity(heap.fixed(a), b, c, heap.read(d), heap.written(e)));
};

export const addAliases: typeof plain.addAliases = (a, b, c, d, e, f, g) => {
  const bytes = g.byteLength;
  const compiled =
    bytes + a.byteLength + b.byteLength >= LEAST_BYTES && module.serving(bytes, [a, b]);
  if (!compiled) return plain.addAliases(a, b, c, d, e, f, g);
  const { heap, loops } = compiled;
  return heap.after(loops.addAliases(heap.fixed(a), heap.fixed(b), c, d, e, f, heap.written(g)));
};

export const addCentralTerms: typeof plain.addCentralTerms = (a, b, c, d, e) => {
  const bytes = e.byteLength;
  const compiled =
    bytes + a.byteLength + b.byteLength >= LEAST_BYTES && module.serving(bytes, [a, b]);
  if (!compiled) return plain.addCentralTerms(a, b, c, d, e);
  const { heap, loops } = compiled;
  return heap.after(loops.addCentralTerms(heap.fixed(a), heap.fixed(b), c, d, heap.written(e)));
};
