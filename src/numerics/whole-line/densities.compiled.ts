// Written by `npm run kernel` from densities.loops.ts.
import { LEAST_BYTES, LoopModule } from "../compiled/module.ts";
import * as plain from "./densities.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABHARgA39/fwBgBH9/f3wBfGADf39/AXxgAn9/AXwCDwEDZW52Bm1lbW9yeQIAAAMGBQECAwAAB0AFBXN3ZWVwAAMHbGltaXRlZAAACGxpbWl0QWxsAAQPd2VpZ2h0ZWRTcXVhcmVzAAENd2VpZ2h0ZWRCZW5kcwACCpgJBaYDAgh8BX8gAiAAKAIAIgwgAUEGbCIPQQJ0aigCAEEDdGorAwAhCCACIAwgD0EBaiIQQQJ0aigCAEEDdGorAwAhCSACIAwgD0ECaiIBQQJ0aigCAEEDdGorAwAhBCACIAwgD0EDaiINQQJ0aigCAEEDdGorAwAhBSACIAwgD0EEaiIOQQJ0aigCAEEDdGorAwAhByACIAwgD0EFaiICQQJ0aigCAEEDdGorAwAhCiAAKAIEIgAgD0EDdGorAwAgCKIgACAQQQN0aisDACAJoqAgACABQQN0aisDACAEoqAgACANQQN0aisDACAFoqAgACAOQQN0aisDACAHoqAgACACQQN0aisDACAKoqAiBiAEoSAFIAahokQAAAAAAAAAAGQEQCAGDwsgBCAFpCADIAggCSAJoKEgBKAiCCAJIAQgBKChIAWgIgmkIAQgBSAFoKEgB6AiCyAFIAcgB6ChIAqgIgekpEQAAAAAAADgP6KkRAAAAAAAAAAApaEgBCAFpSADIAggCaUgByALpaVEAAAAAAAA4L+ipEQAAAAAAAAAAKWgIAakpQtJAgJ/AXwgAiEDA0AgAEEEaygCACACIANqSgRAIAUgASADQQN0IgRqKwMAIAAgBGorAwAiBaIgBaKgIQUgA0EBaiEDDAELCyAFC28CAn8CfEEBIQIDQCACQQFqIgMgAEEEaygCAEgEQCAAIAJBAWtBA3RqKwMAIAAgAkEDdCICaisDAEQAAAAAAAAAQKKhIAAgA0EDdGorAwCgIQQgBSABIAJqKwMAIASiIASioCEFIAMhAgwBCwsgBQu7AwIIfAV/IAFBBGsoAgBBAWshDiABKwMAIQMgAisDACEEA0AgCyAOTARAIAEgC0EBaiIMIAsgCyAOSBtBA3QiD2orAwAhBSAAIA1BBWpBA3RqKwMAIAaiIAAgDUEGakEDdGorAwAgBKKgIAAgDUEHakEDdGorAwAgAiAPaisDACIHoqAgACANQQhqQQN0aisDACAKoqAhCiALQQN0IgsgAWogACANQQN0aisDACAIoiAAIA1BAWpBA3RqKwMAIAOioCAAIA1BAmpBA3RqKwMAIAWioCAAIA1BA2pBA3RqKwMAIAmioCIJOQMAIAIgC2ogCjkDACADIQggBCEGIAUhAyAHIQQgDCELIA1BCmohDQwBCwsgDkEKbCENA0AgDkEATgRAIA5BA3QiCyACaisDACAAIA1BCWpBA3RqKwMAIAqioCEDIAEgC2orAwAgACANQQRqQQN0aisDACAJoqAiCURZ8/jCH26lAWMEQEQAAAAAAAAAACEJCyAOQQN0IgwgAWogCTkDACACIAxqRAAAAAAAAAAAIAMgA0RZ8/jCH26lAWMbIgo5AwAgDkEBayEOIA1BCmshDQwBCwsLdwEDfyAAKAIAIQQDQCADIAJBBGsoAgBIBEAgAiADQQN0aiAAIAMgASABIAQgA0EGbCIFQQJqQQJ0aigCAEEDdGorAwAgASAEIAVBA2pBAnRqKAIAQQN0aisDAKSZRHsUrkfhepQ/ohAAOQMAIANBAWohAwwBCwsL",
);

export const sweep: typeof plain.sweep = (a, b, c) => {
  const bytes = b.byteLength + c.byteLength;
  const compiled = bytes + a.byteLength >= LEAST_BYTES && module.serving(bytes, [a]);
  if (!compiled) return plain.sweep(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(loops.sweep(heap.fixed(a), heap.written(b), heap.written(c)));
};

export const limited: typeof plain.limited = (a, b, c, d) => {
  const bytes = a.nodes.byteLength + a.weights.byteLength + a.shares.byteLength + c.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.limited(a, b, c, d);
  const { heap, loops } = compiled;
  return heap.after(
    loops.limited(
      heap.record([], [heap.read(a.nodes), heap.read(a.weights), heap.read(a.shares)]),
      b,
      heap.read(c),
      d,
    ),
  );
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
