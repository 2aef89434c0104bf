// Written by `npm run kernel` from on-arrays.loops.ts.
import { LEAST_BYTES, LoopModule } from "../numerics/compiled/module.ts";
import * as plain from "./on-arrays.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABGQRgAXwBfGACfHwBfGAEf39/fwBgA39/fwACUwcETWF0aANleHAAAARNYXRoA3NpbgAABE1hdGgDcG93AAEETWF0aANsb2cAAARNYXRoA2NvcwAABE1hdGgFYXRhbjIAAQNlbnYGbWVtb3J5AgAAAwQDAwICByADB2NvbWJpbmUABwVyYWlzZQAGCmFwcGx5VXN1YWwACArgBgOaAQIDfAJ/IAArAwAhAyAAKwMIIQRBf0EAIAAoAhAiB0EEaygCAEEBShshAANAIAYgAkEEaygCAEgEQCADIAcgACAGcUEDdGorAwCiIASgIQUgAiAGQQN0aiABQQFHBHwgAUECRgR8IAUgBaIFIAFBA0YEfCAFIAWiIAWiBSAFIAWiIgUgBaILCwUgBQs5AwAgBkEBaiEGDAELCwvtAgIFfAN/IAErAwAhBCABKwMIIQUgAisDACEGIAIrAwghB0F/QQAgASgCECIBQQRrKAIAQQFKGyEJQX9BACACKAIQIgJBBGsoAgBBAUobIQogA0EEaygCACELIABBAkYEQEEAIQADQCAAIAtIBEAgAyAAQQN0aiAEIAEgACAJcUEDdGorAwCiIAWgIAYgAiAAIApxQQN0aisDAKIgB6CiOQMAIABBAWohAAwBCwsFRAAAAAAAAPC/RAAAAAAAAPA/IABBAUYbIQggAEEDRgRAQQAhAANAIAAgC0gEQCADIABBA3RqIAQgASAAIAlxQQN0aisDAKIgBaAgBiACIAAgCnFBA3RqKwMAoiAHoKM5AwAgAEEBaiEADAELCwVBACEAA0AgACALSARAIAMgAEEDdGogBCABIAAgCXFBA3RqKwMAoiAFoCAIIAYgAiAAIApxQQN0aisDAKIgB6CioDkDACAAQQFqIQAMAQsLCwsL0gICA38CfEF/QQAgASgCEEEEaygCAEEBShshBUF/QQAgAigCEEEEaygCAEEBShshBgNAIAQgA0EEaygCAEgEQCABKwMAIAEoAhAgBCAFcUEDdGorAwCiIAErAwigIQcgAisDACACKAIQIAQgBnFBA3RqKwMAoiACKwMIoCEIIAAEQCAAQQFGBEAgAyAEQQN0aiAHmTkDAAUgAEECRgRAIAMgBEEDdGogBxAAOQMABSAAQQNGBEAgAyAEQQN0aiAHEAM5AwAFIABBBEYEQCADIARBA3RqIAcQATkDAAUgAEEFRgRAIAMgBEEDdGogBxAEOQMABSAAQQZGBEAgAyAEQQN0aiAHIAgQBTkDAAUgAyAEQQN0aiAHRGlXFIsKvwVAYQR8IAgQAAUgByAIEAILOQMACwsLCwsLBSADIARBA3RqIAefOQMACyAEQQFqIQQMAQsLCw==",
);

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
