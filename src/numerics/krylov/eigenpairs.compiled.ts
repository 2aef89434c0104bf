// Written by `npm run kernel` from eigenpairs.loops.ts.
import { LEAST_BYTES, LoopModule } from "../compiled/module.ts";
import * as plain from "./eigenpairs.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABIARgA39/fwBgAnx8AXxgBn9/f39/fwF/YAZ/f39/f38AAhwCBE1hdGgFaHlwb3QAAQNlbnYGbWVtb3J5AgAAAwQDAAIDByACDnRyaWRpYWdvbmFsaXNlAAELZGlhZ29uYWxpc2UAAgqDCQPwAwIKfwN8A0AgBCAAQQJrSARAIARBAWohBiAEQQJqIQUDQCAAIAVKBEAgASAAIAZsIgcgBGpBA3RqKwMAIg0gDaIgASAAIAVsIgggBGpBA3RqKwMAIg4gDqKgnyIPRAAAAAAAAAAAYSAORAAAAAAAAAAAYXJFBEAgACAEayEJIA0gD6MhDSAOIA+jIQ4gBCAHaiEKIAQgCGohC0EAIQMDQCADIAlIBEAgASADIApqQQN0aiIMKwMAIQ8gDCANIA+iIA4gASADIAtqIgxBA3RqKwMAoqA5AwAgASAMQQN0aiIMIA0gDCsDAKIgDiAPoqE5AwAgA0EBaiEDDAELCyAAIARsIgMgBmohCiADIAVqIQtBACEDA0AgAyAAIAlsSARAIAEgAyAKakEDdGoiDCsDACEPIAwgDSAPoiAOIAEgAyALaiIMQQN0aisDAKKgOQMAIAEgDEEDdGoiDCANIAwrAwCiIA4gD6KhOQMAIAAgA2ohAwwBCwtBACEDA0AgACADSgRAIAIgAyAHakEDdGoiCSsDACEPIAkgDSAPoiAOIAIgAyAIaiIJQQN0aisDAKKgOQMAIAIgCUEDdGoiCSANIAkrAwCiIA4gD6KhOQMAIANBAWohAwwBCwsLIAVBAWohBQwBCwsgBEEBaiEEDAELCwuUAQEDfwNAIAVBAEogBEEASnEEQCAEIQYDQCAGQQBKBH8gASAGQQFrIgdBA3QiCGorAwCZIAAgCGorAwCZIAAgB0EBakEDdGorAwCZoEQAAAAAAACwPKJlBUEBC0UEQCAGQQFrIQYMAQsLIAQgBkYEQCAEQQFrIQQFIAAgASACIAMgBiAEEAMgBUEBayEFCwwBCwsgBAv4AwIFfwV8IAAgBUEBa0EDdCIGaisDACAAIAVBA3RqKwMAoUQAAAAAAADgP6IiCyABIAZqKwMAEAAhDCAAIARBA3QiB2orAwAgACAFQQN0aisDAKEgASAGaisDACINIA2iIAsgDKEgCyAMoCALRAAAAAAAAAAAYxujoCELIAEgB2orAwAhDCAEIQYDQCAFIAZKBEAgCyALIAuiIAwgDKKgnyILo0QAAAAAAADwPyALRAAAAAAAAAAAZCIHGyEOIAQgBkgEQCABIAZBAWtBA3RqIAs5AwALIAwgC6NEAAAAAAAAAAAgBxsiDSAAIAZBAWoiB0EDdGorAwAgACAGQQN0IghqIgkrAwAiC6GiIA4gDqAgASAIaiIIKwMAoqAhDyAJIAsgDSAPoiILoDkDACAAIAdBA3QiCWoiCiAKKwMAIAuhOQMAIAggDiAPoiAIKwMAoSILOQMAIAUgB0oEQCANIAEgCWoiBysDAKIhDCAHIAcrAwAgDqI5AwALIAMgBmwhCCAGQQFqIgcgA2whCUEAIQYDQCADIAZKBEAgAiAGIAhqQQN0aiIKKwMAIQ8gCiAOIA+iIA0gAiAGIAlqIgpBA3RqKwMAoqA5AwAgAiAKQQN0aiIKIA4gCisDAKIgDSAPoqE5AwAgBkEBaiEGDAELCyAHIQYMAQsLCw==",
);

export const tridiagonalise: typeof plain.tridiagonalise = (a, b, c) => {
  const bytes = b.byteLength + c.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.tridiagonalise(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(loops.tridiagonalise(a, heap.written(b), heap.written(c)));
};

export const diagonalise: typeof plain.diagonalise = (a, b, c, d, e, f) => {
  const bytes = a.byteLength + b.byteLength + c.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.diagonalise(a, b, c, d, e, f);
  const { heap, loops } = compiled;
  return heap.after(loops.diagonalise(heap.written(a), heap.written(b), heap.written(c), d, e, f));
};
