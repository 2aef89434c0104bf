// Written by `npm run kernel` from product.loops.ts.
import { LEAST_BYTES, LoopModule } from "../compiled/module.ts";
import * as plain from "./product.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABBwFgA39/fwACDwEDZW52Bm1lbW9yeQIAAAMCAQAHEQENbXVsdGlwbHlGaXhlZAAACqcBAaQBAgZ/AXwgACgCACEFIAAoAgQhBCAAKAIIIQYgACgCDCEHA0AgAyAFSARARAAAAAAAAAAAIQkgBCADQQJ0aigCACEAIAQgA0EBakECdGooAgAhCANAIAAgCEgEQCAJIAcgAEEDdGorAwAgASAGIABBAnRqKAIAQQN0aisDAKKgIQkgAEEBaiEADAELCyACIANBA3RqIAk5AwAgA0EBaiEDDAELCws=",
);

export const multiplyFixed: typeof plain.multiplyFixed = (a, b, c) => {
  const bytes = b.byteLength + c.byteLength;
  const compiled =
    bytes + a.starts.byteLength + a.columns.byteLength + a.values.byteLength >= LEAST_BYTES &&
    module.serving(bytes, [a.starts, a.columns, a.values]);
  if (!compiled) return plain.multiplyFixed(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(
    loops.multiplyFixed(
      heap.record([], [a.size, heap.fixed(a.starts), heap.fixed(a.columns), heap.fixed(a.values)]),
      heap.read(b),
      heap.written(c),
    ),
  );
};
