// Written by `npm run kernel` from on-arrays.loops.ts.
import { LEAST_BYTES, LoopModule } from "../numerics/compiled/module.ts";
import * as plain from "./on-arrays.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABHgVgAXwBfGACfHwBfGAEf39/fwBgA39/fwBgAX8BfwJTBwRNYXRoA2V4cAAABE1hdGgDc2luAAAETWF0aANwb3cAAQRNYXRoA2xvZwAABE1hdGgDY29zAAAETWF0aAVhdGFuMgABA2VudgZtZW1vcnkCAAADBQQDBAICBykEBm1hc2tPZgAHB2NvbWJpbmUACAVyYWlzZQAGCmFwcGx5VXN1YWwACQr2BgSaAQIDfAJ/IAArAwAhAyAAKwMIIQRBf0EAIAAoAhAiB0EEaygCAEEBShshAANAIAYgAkEEaygCAEgEQCADIAcgACAGcUEDdGorAwCiIASgIQUgAiAGQQN0aiABQQFHBHwgAUECRgR8IAUgBaIFIAFBA0YEfCAFIAWiIAWiBSAFIAWiIgUgBaILCwUgBQs5AwAgBkEBaiEGDAELCwsVAEF/QQAgACgCEEEEaygCAEEBShsL7QICBXwDfyABKwMAIQQgASsDCCEFIAIrAwAhBiACKwMIIQdBf0EAIAEoAhAiAUEEaygCAEEBShshCUF/QQAgAigCECICQQRrKAIAQQFKGyEKIANBBGsoAgAhCyAAQQJGBEBBACEAA0AgACALSARAIAMgAEEDdGogBCABIAAgCXFBA3RqKwMAoiAFoCAGIAIgACAKcUEDdGorAwCiIAegojkDACAAQQFqIQAMAQsLBUQAAAAAAADwv0QAAAAAAADwPyAAQQFGGyEIIABBA0YEQEEAIQADQCAAIAtIBEAgAyAAQQN0aiAEIAEgACAJcUEDdGorAwCiIAWgIAYgAiAAIApxQQN0aisDAKIgB6CjOQMAIABBAWohAAwBCwsFQQAhAANAIAAgC0gEQCADIABBA3RqIAQgASAAIAlxQQN0aisDAKIgBaAgCCAGIAIgACAKcUEDdGorAwCiIAegoqA5AwAgAEEBaiEADAELCwsLC9ICAgN/AnxBf0EAIAEoAhBBBGsoAgBBAUobIQVBf0EAIAIoAhBBBGsoAgBBAUobIQYDQCAEIANBBGsoAgBIBEAgASsDACABKAIQIAQgBXFBA3RqKwMAoiABKwMIoCEHIAIrAwAgAigCECAEIAZxQQN0aisDAKIgAisDCKAhCCAABEAgAEEBRgRAIAMgBEEDdGogB5k5AwAFIABBAkYEQCADIARBA3RqIAcQADkDAAUgAEEDRgRAIAMgBEEDdGogBxADOQMABSAAQQRGBEAgAyAEQQN0aiAHEAE5AwAFIABBBUYEQCADIARBA3RqIAcQBDkDAAUgAEEGRgRAIAMgBEEDdGogByAIEAU5AwAFIAMgBEEDdGogB0RpVxSLCr8FQGEEfCAIEAAFIAcgCBACCzkDAAsLCwsLCwUgAyAEQQN0aiAHnzkDAAsgBEEBaiEEDAELCws=",
);

export const maskOf: typeof plain.maskOf = (a) => {
  const bytes = a.values.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.maskOf(a);
  const { heap, loops } = compiled;
  return heap.after(loops.maskOf(heap.record([a.scale, a.shift], [heap.read(a.values)])));
};

export const combine: typeof plain.combine = (a, b, c, d) => {
  const bytes = b.values.byteLength + c.values.byteLength + d.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.combine(a, b, c, d);
  const { heap, loops } = compiled;
  return heap.after(
    loops.combine(
      a,
      heap.record([b.scale, b.shift], [heap.read(b.values)]),
      heap.record([c.scale, c.shift], [heap.read(c.values)]),
      heap.written(d),
    ),
  );
};

export const raise: typeof plain.raise = (a, b, c) => {
  const bytes = a.values.byteLength + c.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.raise(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(
    loops.raise(heap.record([a.scale, a.shift], [heap.read(a.values)]), b, heap.written(c)),
  );
};

export const applyUsual: typeof plain.applyUsual = (a, b, c, d) => {
  const bytes = b.values.byteLength + c.values.byteLength + d.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.applyUsual(a, b, c, d);
  const { heap, loops } = compiled;
  return heap.after(
    loops.applyUsual(
      a,
      heap.record([b.scale, b.shift], [heap.read(b.values)]),
      heap.record([c.scale, c.shift], [heap.read(c.values)]),
      heap.written(d),
    ),
  );
};
