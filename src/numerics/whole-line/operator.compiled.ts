// Written by `npm run kernel` from operator.loops.ts.
import { LEAST_BYTES, LoopModule } from "../compiled/module.ts";
import * as plain from "./operator.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABUQtgAXwBfGAEf39/fwBgBX9/f39/AGAEf3x/fwBgBX98f3x8AXxgBX9/f3x8AGACfHwBfGADf39/AXxgBX9/f3x/AGACf38AYAd/f39/fHx/AAIyBARNYXRoA2NvcwAABE1hdGgDc2luAAAETWF0aAVhdGFuMgAGA2VudgZtZW1vcnkCAAADDAsBAwIEBQIBBwgJCgeRAQsNZGlmZmVyZW50aWF0ZQAKB3RvTm9kZXMABAthZGRCeVBhcml0eQAMEG11bHRpcGx5QnlQYXJpdHkACAphZGRBbGlhc2VzAA0PYWRkQ2VudHJhbFRlcm1zAAsFcmVjdXIABwtmaWxsV2VpZ2h0cwAJBXR3aXN0AAMKdGFrZUltYWdlcwAFCHNlcmllc0F0AAYK6A4LbwEFfyAAQQRrKAIAIgZBAXUhBwNAIAQgBkgEQCADIAQgB3NBAXQiCEEDdGogACAEQQN0IgVqKwMAIAEgBWorAwCiOQMAIAMgCEEBakEDdGogACAFaisDACACIAVqKwMAojkDACAEQQFqIQQMAQsLC2MBA38gAkEEaygCACEFA0AgBCAFSARAIAMgBEEDdCIGaiACIAZqKwMAIAEgACAFQQFrIAUgBGtxQQF0IgZBA3RqKwMAoCAAIAZBAWpBA3RqKwMAoKI5AwAgBEEBaiEEDAELCwtzAgN/AnwDQCAFIANBBGsoAgBIBEAgASAFQQN0IgZqKwMAIgmaIAAgBUEBdCIHQQFqQQN0aisDAKIhCCADIAZqIAiaIAkgACAHQQN0aisDAKIiCSACGzkDACAEIAZqIAkgCCACGzkDACAFQQFqIQUMAQsLC9UBAgZ8AX8gAyAEmRACIQMgBEQAAAAAAAAAAGMEfCADEACaBSADEAALIQcgAxABIQkgAyADoBAAIQogCSAJoCAHoiEEIABBBGsoAgBBAmshCwNAIAtBAE4EQCAAIAtBA3RqKwMAIAEgCqKgIAggBKKhIAEgBKIgCCAKoqAhCCEBIAAgC0EBakEDdGorAwAgBSAKoqAgBiAEoqEgBSAEoiAGIAqioCEGIQUgC0ECayELDAELCyACBHwgASAFIAeioCAGIAmioQUgCCAFIAmioCAGIAeioAsLTgEBfCAAIAFBAWtBA3RqKwMAIQUDQCABIAJIBEAgACABQQN0aiAFIAUgAyABt0QAAAAAAAAAQKIgBKCjoqEiBTkDACABQQFqIQEMAQsLC6ECAgV/BnwDQCABIAZKBEAgAiAGbCIHIAJqIQhEAAAAAAAAAAAhCkQAAAAAAAAAACELRAAAAAAAAAAAIQxEAAAAAAAAAAAhDUEAIQUDQCACIAVKBEAgCiAAIAUgB2oiCUEDdGorAwAgAyAFQQN0aisDACIOoqAhCiALIAAgCUEBakEDdGorAwAgAyAFQQFqQQN0aisDACIPoqAhCyAMIAAgBSAIaiIJQQN0aisDACAOoqAhDCANIAAgCUEBakEDdGorAwAgD6KgIQ0gBUECaiEFDAELCyAEIAZBAXQiBUEDdGogCjkDACAEIAVBAWpBA3RqIAs5AwAgBCAFQQJqQQN0aiAMOQMAIAQgBUEDakEDdGogDTkDACAGQQJqIQYMAQsLC+0BAgN8BH8DQCAIIABBBGsoAgBIBEBBACEHIAAgCEEDdGorAwAiBSEEA0AgByAAQQRrKAIASARAIAcgCEcEQCAEIAUgACAHQQN0aisDAKGiIQQLIAdBAWohBwwBCwtEAAAAAAAA8D8gBKMhBiABIQcDQCACIAdKBEAgAiAIbCAHaiEKQQAhCSAHtyIEIASiIgUhBANAIAkgAEEEaygCAEgEQCAIIAlHBEAgBCAFIAAgCUEDdGorAwChoiEECyAJQQFqIQkMAQsLIAMgCkEDdGogBiAEojkDACAHQQJqIQcMAQsLIAhBAWohCAwBCwsL8wECBH8CfCACQQRrKAIAQQF1IQRBASEDA0AgA0EBdCIGIARIBEAgByABIANBA3RqKwMAIAAgBkEDdGorAwCioCEHIANBAWohAwwBCwsDQCAEIAVKBEAgAiAFQQN0akQAAAAAAAAAADkDACAFQQFqIQUMAQsLQQEhAQNAIAEgBEwEQCACIARBAXQgAWtBA3RqIAG3IghEAAAAAAAA8L+gIAhEAAAAAAAA8D+goiABQQFqIgMgBEgEfCAAIANBA3RqKwMAIAAgAUEBa0EDdGorAwChBSAAIAFBAWtBA3RqKwMAmguiOQMAIAFBAWohAQwBCwsgBwujAQIDfwJ8IAK3RAAAAAAAABBAoiEIQQAgBEEEaygCAEEBdSIGayEFA0AgBSAGSARAIAQgBSAGakEDdGoiByAHKwMAIABBACAFayAFIAVBAEgbQQN0aisDACADIAggBbeioaIgAUEAIAIgBUEBdGsiB2sgByAHQQBIIgcbQQF1QQN0aisDAKIiCZogCSACQQFxIAdxG6A5AwAgBUEBaiEFDAELCwuHAQEEfyAAQQRrKAIAIQQDQCACQQF0IgMgBEgEQCABIAJBA3RqIgUgBSsDACAAIANBA3RqKwMAIAAgA0EBakEDdGorAwCgoDkDACABIARBAWsgAmtBA3RqIgUgBSsDACAAIAJBBHRqKwMAIAAgA0EBakEDdGorAwChoDkDACACQQFqIQIMAQsLC8IBAgR/AnwgBJogBCACQQFxIggbIQsgBZogBSAIGyEMIAIgCGpBAXUhCCACQQF1IQkgBkEEaygCACICIANsIAJBAXVrIQMDQCACIAdKBEAgBiAHQQN0aiIKIAorAwAgACADIAdqIgpBA3RqKwMAIAsgDCAKt6KhoiABIAogCGtBA3RqKwMAoiAAIAIgA2ogB2siCkEDdGorAwAgBCAFIAq3oqCiIAEgCSAKakEDdGorAwCioKA5AwAgB0EBaiEHDAELCws=",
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

export const recur: typeof plain.recur = (a, b, c, d, e) => {
  const bytes = a.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.recur(a, b, c, d, e);
  const { heap, loops } = compiled;
  return heap.after(loops.recur(heap.written(a), b, c, d, e));
};

export const fillWeights: typeof plain.fillWeights = (a, b, c, d) => {
  const bytes = a.byteLength + d.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.fillWeights(a, b, c, d);
  const { heap, loops } = compiled;
  return heap.after(loops.fillWeights(heap.read(a), b, c, heap.written(d)));
};

export const twist: typeof plain.twist = (a, b, c, d) => {
  const bytes = a.byteLength + d.byteLength;
  const compiled =
    bytes + b.byteLength + c.byteLength >= LEAST_BYTES && module.serving(bytes, [b, c]);
  if (!compiled) return plain.twist(a, b, c, d);
  const { heap, loops } = compiled;
  return heap.after(loops.twist(heap.read(a), heap.fixed(b), heap.fixed(c), heap.written(d)));
};

export const takeImages: typeof plain.takeImages = (a, b, c, d, e) => {
  const bytes = a.byteLength + d.byteLength + e.byteLength;
  const compiled = bytes + b.byteLength >= LEAST_BYTES && module.serving(bytes, [b]);
  if (!compiled) return plain.takeImages(a, b, c, d, e);
  const { heap, loops } = compiled;
  return heap.after(
    loops.takeImages(heap.read(a), heap.fixed(b), Number(c), heap.written(d), heap.written(e)),
  );
};

export const seriesAt: typeof plain.seriesAt = (a, b, c, d, e) => {
  const bytes = a.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.seriesAt(a, b, c, d, e);
  const { heap, loops } = compiled;
  return heap.after(loops.seriesAt(heap.read(a), b, Number(c), d, e));
};
