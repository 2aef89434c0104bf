// Written by `npm run kernel` from densities.loops.ts.
import { LEAST_BYTES, LoopModule } from "../compiled/module.ts";
import * as plain from "./densities.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABHARgA39/fwBgA39/fwF8YAJ/fwF8YAR/f398AXwCDwEDZW52Bm1lbW9yeQIAAAMGBQECAAMABzYEBXN3ZWVwAAIIbGltaXRBbGwABA93ZWlnaHRlZFNxdWFyZXMAAA13ZWlnaHRlZEJlbmRzAAEKmAkFSQICfwF8IAIhAwNAIABBBGsoAgAgAiADakoEQCAFIAEgA0EDdCIEaisDACAAIARqKwMAIgWiIAWioCEFIANBAWohAwwBCwsgBQtvAgJ/AnxBASECA0AgAkEBaiIDIABBBGsoAgBIBEAgACACQQFrQQN0aisDACAAIAJBA3QiAmorAwBEAAAAAAAAAECioSAAIANBA3RqKwMAoCEEIAUgASACaisDACAEoiAEoqAhBSADIQIMAQsLIAULuwMCCHwFfyABQQRrKAIAQQFrIQ4gASsDACEDIAIrAwAhBANAIAsgDkwEQCABIAtBAWoiDCALIAsgDkgbQQN0Ig9qKwMAIQUgACANQQVqQQN0aisDACAGoiAAIA1BBmpBA3RqKwMAIASioCAAIA1BB2pBA3RqKwMAIAIgD2orAwAiB6KgIAAgDUEIakEDdGorAwAgCqKgIQogC0EDdCILIAFqIAAgDUEDdGorAwAgCKIgACANQQFqQQN0aisDACADoqAgACANQQJqQQN0aisDACAFoqAgACANQQNqQQN0aisDACAJoqAiCTkDACACIAtqIAo5AwAgAyEIIAQhBiAFIQMgByEEIAwhCyANQQpqIQ0MAQsLIA5BCmwhDQNAIA5BAE4EQCAOQQN0IgsgAmorAwAgACANQQlqQQN0aisDACAKoqAhAyABIAtqKwMAIAAgDUEEakEDdGorAwAgCaKgIglEWfP4wh9upQFjBEBEAAAAAAAAAAAhCQsgDkEDdCIMIAFqIAk5AwAgAiAMakQAAAAAAAAAACADIANEWfP4wh9upQFjGyIKOQMAIA5BAWshDiANQQprIQ0MAQsLC6YDAgh8BX8gAiAAKAIAIgwgAUEGbCIPQQJ0aigCAEEDdGorAwAhCCACIAwgD0EBaiIQQQJ0aigCAEEDdGorAwAhCSACIAwgD0ECaiIBQQJ0aigCAEEDdGorAwAhBCACIAwgD0EDaiINQQJ0aigCAEEDdGorAwAhBSACIAwgD0EEaiIOQQJ0aigCAEEDdGorAwAhByACIAwgD0EFaiICQQJ0aigCAEEDdGorAwAhCiAAKAIEIgAgD0EDdGorAwAgCKIgACAQQQN0aisDACAJoqAgACABQQN0aisDACAEoqAgACANQQN0aisDACAFoqAgACAOQQN0aisDACAHoqAgACACQQN0aisDACAKoqAiBiAEoSAFIAahokQAAAAAAAAAAGQEQCAGDwsgBCAFpCADIAggCSAJoKEgBKAiCCAJIAQgBKChIAWgIgmkIAQgBSAFoKEgB6AiCyAFIAcgB6ChIAqgIgekpEQAAAAAAADgP6KkRAAAAAAAAAAApaEgBCAFpSADIAggCaUgByALpaVEAAAAAAAA4L+ipEQAAAAAAAAAAKWgIAakpQt3AQN/IAAoAgAhBANAIAMgAkEEaygCAEgEQCACIANBA3RqIAAgAyABIAEgBCADQQZsIgVBAmpBAnRqKAIAQQN0aisDACABIAQgBUEDakECdGooAgBBA3RqKwMApJlEexSuR+F6lD+iEAM5AwAgA0EBaiEDDAELCws=",
);

export const sweep: typeof plain.sweep = (a, b, c) => {
  const bytes = b.byteLength + c.byteLength;
  const compiled = bytes + a.byteLength >= LEAST_BYTES && module.serving(bytes, [a]);
  if (!compiled) return plain.sweep(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(loops.sweep(heap.fixed(a), heap.written(b), heap.written(c)));
};

export const limitAll: typeof plain.limitAll = (a, b, c) => {
  const bytes = b.byteLength + c.byteLength;
  const compiled =
    bytes + a.nodes.byteLength + a.weights.byteLength + a.shares.byteLength >= LEAST_BYTES &&
    module.serving(bytes, [a.nodes, a.weights, a.shares]);
  if (!compiled) return plain.limitAll(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(
    loops.limitAll(
      heap.record([], [heap.fixed(a.nodes), heap.fixed(a.weights), heap.fixed(a.shares)]),
      heap.read(b),
      heap.written(c),
    ),
  );
};

export const weightedSquares: typeof plain.weightedSquares = (a, b, c) => {
  const bytes = a.byteLength;
  const compiled = bytes + b.byteLength >= LEAST_BYTES && module.serving(bytes, [b]);
  if (!compiled) return plain.weightedSquares(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(loops.weightedSquares(heap.read(a), heap.fixed(b), c));
};

export const weightedBends: typeof plain.weightedBends = (a, b) => {
  const bytes = a.byteLength;
  const compiled = bytes + b.byteLength >= LEAST_BYTES && module.serving(bytes, [b]);
  if (!compiled) return plain.weightedBends(a, b);
  const { heap, loops } = compiled;
  return heap.after(loops.weightedBends(heap.read(a), heap.fixed(b)));
};
