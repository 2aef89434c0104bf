// Written by `npm run kernel` from space.loops.ts.
import { LEAST_BYTES, LoopModule } from "../compiled/module.ts";
import * as plain from "./space.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABHARgA39/fwBgAn9/AXxgBH9/f3wBfGADf398AXwCDwEDZW52Bm1lbW9yeQIAAAMGBQAAAQIDBzMFBnNwcmVhZAAABHBpY2sAAQZub3JtSW4AAgxiZWdpbkRlc2NlbnQABAdkZXNjZW5kAAMKkggFPQEBfwNAIAMgAEEEaygCAEgEQCACIAAgA0ECdGooAgBBA3RqIAEgA0EDdGorAwA5AwAgA0EBaiEDDAELCws9AQF/A0AgAyAAQQRrKAIASARAIAIgA0EDdGogASAAIANBAnRqKAIAQQN0aisDADkDACADQQFqIQMMAQsLC5sCAgN8BX8gACgCACEGIAAoAgQhByAAKAIIIQUgACgCDCEAAnwDQCAJIAFBBGsoAgBIBEAgAyABIAlBA3RqKwMAmSICYwRAIAIhAwVEAAAAAAAA+H8gAiACYg0DGgsgCUEBaiEJDAELCyADCyICRAAAAAAAAPB/YyACRAAAAAAAAAAAZHFFBEAgAg8LA0AgBiAISgRARAAAAAAAAAAAIQMgByAIQQJ0aigCACEJA0AgCSAHIAhBAWpBAnRqKAIASARAIAMgACAJQQN0aisDACABIAUgCUECdGooAgBBA3RqKwMAoqAhAyAJQQFqIQkMAQsLIAQgASAIQQN0aisDACACoyADIAKjoqAhBCAIQQFqIQgMAQsLIAIgBJ+iC6kDAgx/A3wgASgCACEGIAEoAgQhDCABKAIMIQggACgCACEEIAEoAgghASAAKAIEIQcgACgCCCEFIAAoAgwhDgNAIAQgDUoEQEQAAAAAAAAAACESIAcgDUECdGooAgAhACAHIA1BAWpBAnRqKAIAIQ8DQCAAIA9IBEAgEiAOIABBA3RqKwMAIAEgBSAAQQJ0aigCAEEDdGorAwCioCESIABBAWohAAwBCwsgAiANQQN0aiASOQMAIA1BAWohDQwBCwsDQCALIAFBBGsoAgBIBEAgESABIAtBA3QiAGorAwAgACACaisDAKKgIREgC0EBaiELDAELCyADIBGjIREDQCAEIApKBEAgBiAKQQN0IgBqIgUgBSsDACARIAAgAWorAwCioDkDACAAIAxqIgUgBSsDACARIAAgAmorAwCioTkDACAQIAUrAwAiECAQoiAAIAhqKwMAo6AhECAKQQFqIQoMAQsLIBAgA6MhAwNAIAQgCUoEQCABIAlBA3QiAGoiAiAAIAxqKwMAIAAgCGorAwCjIAMgAisDAKKgOQMAIAlBAWohCQwBCwsgEAvLAQIKfwF8IAAoAgAhBSAAKAIEIQYgACgCCCEHIAAoAgwhCCABKAIEIQQgASgCCCEJIAEoAgwhCwNAIAMgBUgEQCAGIANBAnRqKAIAIQADQCAHIABBAnRqKAIAIANHBEAgAEEBaiEADAELCyALIANBA3QiCmoiASAIIABBA3RqKwMAOQMAIAQgCmoiACAAKwMAIAKjOQMAIAkgCmoiDCAAKwMAIAErAwCjOQMAIA0gBCAKaisDACAMKwMAoqAhDSADQQFqIQMMAQsLIA0L",
);

export const spread: typeof plain.spread = (a, b, c) => {
  const bytes = b.byteLength + c.byteLength;
  const compiled = bytes + a.byteLength >= LEAST_BYTES && module.serving(bytes, [a]);
  if (!compiled) return plain.spread(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(loops.spread(heap.fixed(a), heap.read(b), heap.written(c)));
};

export const pick: typeof plain.pick = (a, b, c) => {
  const bytes = b.byteLength + c.byteLength;
  const compiled = bytes + a.byteLength >= LEAST_BYTES && module.serving(bytes, [a]);
  if (!compiled) return plain.pick(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(loops.pick(heap.fixed(a), heap.read(b), heap.written(c)));
};

export const normIn: typeof plain.normIn = (a, b) => {
  const bytes = b.byteLength;
  const compiled =
    bytes + a.starts.byteLength + a.columns.byteLength + a.values.byteLength >= LEAST_BYTES &&
    module.serving(bytes, [a.starts, a.columns, a.values]);
  if (!compiled) return plain.normIn(a, b);
  const { heap, loops } = compiled;
  return heap.after(
    loops.normIn(
      heap.record([], [a.size, heap.fixed(a.starts), heap.fixed(a.columns), heap.fixed(a.values)]),
      heap.read(b),
    ),
  );
};

export const beginDescent: typeof plain.beginDescent = (a, b, c) => {
  const bytes =
    b.u.byteLength + b.residual.byteLength + b.direction.byteLength + b.diagonal.byteLength;
  const compiled =
    bytes + a.starts.byteLength + a.columns.byteLength + a.values.byteLength >= LEAST_BYTES &&
    module.serving(bytes, [a.starts, a.columns, a.values]);
  if (!compiled) return plain.beginDescent(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(
    loops.beginDescent(
      heap.record([], [a.size, heap.fixed(a.starts), heap.fixed(a.columns), heap.fixed(a.values)]),
      heap.record(
        [],
        [
          heap.written(b.u),
          heap.written(b.residual),
          heap.written(b.direction),
          heap.written(b.diagonal),
        ],
      ),
      c,
    ),
  );
};

export const descend: typeof plain.descend = (a, b, c, d) => {
  const bytes =
    b.u.byteLength +
    b.residual.byteLength +
    b.direction.byteLength +
    b.diagonal.byteLength +
    c.byteLength;
  const compiled =
    bytes + a.starts.byteLength + a.columns.byteLength + a.values.byteLength >= LEAST_BYTES &&
    module.serving(bytes, [a.starts, a.columns, a.values]);
  if (!compiled) return plain.descend(a, b, c, d);
  const { heap, loops } = compiled;
  return heap.after(
    loops.descend(
      heap.record([], [a.size, heap.fixed(a.starts), heap.fixed(a.columns), heap.fixed(a.values)]),
      heap.record(
        [],
        [
          heap.written(b.u),
          heap.written(b.residual),
          heap.written(b.direction),
          heap.written(b.diagonal),
        ],
      ),
      heap.scratch(c),
      d,
    ),
  );
};
