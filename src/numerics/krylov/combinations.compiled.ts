// Written by `npm run kernel` from combinations.loops.ts.
import { LEAST_BYTES, LoopModule } from "../compiled/module.ts";
import * as plain from "./combinations.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABKwdgAn98AGACf38BfGADf39/AGACf38AYAV/fH98fwBgA398fABgA398fwACDwEDZW52Bm1lbW9yeQIAAAMLCgMABAECAQAFBgIHaQoDZG90AAUHZG90RWFjaAAECmRvdE9mU2l6ZXMAAwthZGRNdWx0aXBsZQAIDmFkZENvbWJpbmF0aW9uAAkGZGl2aWRlAAYKbXVsdGlwbHlCeQABA21peAACBXdlaWdoAAAFY2xhbXAABwr5CQo7AQN/A0AgAiAAQQRrKAIASARAIAAgAkEDdCIDaiIEIAQrAwAgASADaisDAKI5AwAgAkEBaiECDAELCwszAQJ/A0AgAiAAQQRrKAIASARAIAAgAkEDdGoiAyADKwMAIAGiOQMAIAJBAWohAgwBCwsLQgECfwNAIAUgAEEEaygCAEgEQCAAIAVBA3QiBmogASACIAZqKwMAoiADIAQgBmorAwCioDkDACAFQQFqIQUMAQsLCz4CAn8BfANAIAIgAEEEaygCAEgEQCAEIAAgAkEDdCIDaisDACABIANqKwMAmaKgIQQgAkEBaiECDAELCyAEC60DAgh/BXwDQCADQQRqIgQgAEEEaygCAEwEQEEAIQhEAAAAAAAAAAAhDkQAAAAAAAAAACENRAAAAAAAAAAAIQxEAAAAAAAAAAAhCyAAIANBAnRqKAIAIQcgACADQQFqQQJ0aigCACEGIAAgA0ECakECdGooAgAhBSAAIANBA2pBAnRqKAIAIQkDQCAIIAFBBGsoAgBIBEAgASAIQQN0IgpqKwMAIQ8gDiAHIApqKwMAIA+ioCEOIA0gBiAKaisDACAPoqAhDSAMIAUgCmorAwAgD6KgIQwgCyAJIApqKwMAIA+ioCELIAhBAWohCAwBCwsgAiADQQN0aiAOOQMAIAIgA0EBakEDdGogDTkDACACIANBAmpBA3RqIAw5AwAgAiADQQNqQQN0aiALOQMAIAQhAwwBCwsDQCADIABBBGsoAgBIBEAgACADQQJ0aigCACEFRAAAAAAAAAAAIQtBACEEA0AgBCAFQQRrKAIASARAIAsgBSAEQQN0IgZqKwMAIAEgBmorAwCioCELIARBAWohBAwBCwsgAiADQQN0aiALOQMAIANBAWohAwwBCwsLPQICfwF8A0AgAiAAQQRrKAIASARAIAQgACACQQN0IgNqKwMAIAEgA2orAwCioCEEIAJBAWohAgwBCwsgBAszAQJ/A0AgAiAAQQRrKAIASARAIAAgAkEDdGoiAyADKwMAIAGjOQMAIAJBAWohAgwBCwsLNgECfwNAIAMgAEEEaygCAEgEQCAAIANBA3RqIgQgAiABIAQrAwClpDkDACADQQFqIQMMAQsLCz4BA38DQCADIAJBBGsoAgBIBEAgACADQQN0IgRqIgUgBSsDACABIAIgBGorAwCioDkDACADQQFqIQMMAQsLC+0CAgp/BHwDQCADQQRqIgQgAUEEaygCAEwEQEEAIQkgASADQQJ0aigCACEIIAEgA0EBaiIHQQJ0aigCACEGIAEgA0ECaiIFQQJ0aigCACEKIAEgA0EDaiILQQJ0aigCACEMIAIgA0EDdGorAwAhDyACIAdBA3RqKwMAIQ4gAiAFQQN0aisDACENIAIgC0EDdGorAwAhEANAIAkgCEEEaygCAEgEQCAAIAlBA3QiA2oiBSAFKwMAIA8gAyAIaisDAKIgDiADIAZqKwMAoqAgDSADIApqKwMAoqAgECADIAxqKwMAoqCgOQMAIAlBAWohCQwBCwsgBCEDDAELCwNAIAMgAUEEaygCAEgEQCACIANBA3RqKwMAIQ0gASADQQJ0aigCACEFQQAhBANAIAQgBUEEaygCAEgEQCAAIARBA3QiBmoiByAHKwMAIA0gBSAGaisDAKKgOQMAIARBAWohBAwBCwsgA0EBaiEDDAELCws=",
);

export const dot: typeof plain.dot = (a, b) => {
  const bytes = a.byteLength + b.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.dot(a, b);
  const { heap, loops } = compiled;
  return heap.after(loops.dot(heap.read(a), heap.read(b)));
};

export const dotEach: typeof plain.dotEach = (a, b, c) => {
  const bytes = b.byteLength + c.byteLength;
  const compiled =
    bytes + a.length * (a[0]?.byteLength ?? 0) >= LEAST_BYTES && module.serving(bytes, a);
  if (!compiled) return plain.dotEach(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(loops.dotEach(heap.list(a), heap.read(b), heap.written(c)));
};

export const dotOfSizes: typeof plain.dotOfSizes = (a, b) => {
  const bytes = a.byteLength + b.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.dotOfSizes(a, b);
  const { heap, loops } = compiled;
  return heap.after(loops.dotOfSizes(heap.read(a), heap.read(b)));
};

export const addMultiple: typeof plain.addMultiple = (a, b, c) => {
  const bytes = a.byteLength + c.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.addMultiple(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(loops.addMultiple(heap.written(a), b, heap.read(c)));
};

export const addCombination: typeof plain.addCombination = (a, b, c) => {
  const bytes = a.byteLength + c.byteLength;
  const compiled =
    bytes + b.length * (b[0]?.byteLength ?? 0) >= LEAST_BYTES && module.serving(bytes, b);
  if (!compiled) return plain.addCombination(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(loops.addCombination(heap.written(a), heap.list(b), heap.read(c)));
};

export const divide: typeof plain.divide = (a, b) => {
  const bytes = a.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.divide(a, b);
  const { heap, loops } = compiled;
  return heap.after(loops.divide(heap.written(a), b));
};

export const multiplyBy: typeof plain.multiplyBy = (a, b) => {
  const bytes = a.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.multiplyBy(a, b);
  const { heap, loops } = compiled;
  return heap.after(loops.multiplyBy(heap.written(a), b));
};

export const mix: typeof plain.mix = (a, b, c, d, e) => {
  const bytes = a.byteLength + c.byteLength + e.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.mix(a, b, c, d, e);
  const { heap, loops } = compiled;
  return heap.after(loops.mix(heap.written(a), b, heap.read(c), d, heap.read(e)));
};

export const weigh: typeof plain.weigh = (a, b) => {
  const bytes = a.byteLength + b.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.weigh(a, b);
  const { heap, loops } = compiled;
  return heap.after(loops.weigh(heap.written(a), heap.read(b)));
};

export const clamp: typeof plain.clamp = (a, b, c) => {
  const bytes = a.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.clamp(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(loops.clamp(heap.written(a), b, c));
};
