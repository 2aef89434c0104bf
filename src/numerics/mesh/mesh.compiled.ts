// Written by `npm run kernel` from mesh.loops.ts.
import { LEAST_BYTES, LoopModule } from "../compiled/module.ts";
import * as plain from "./mesh.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABHgVgA39/fwBgAn9/AXxgAX8BfGACf38AYAR/f39/AAIPAQNlbnYGbWVtb3J5AgAAAwcGAQIAAwQAB0IFCGZpbGxHcmlkAAQMdG90YWxNZWFzdXJlAAENc2hhcmVNZWFzdXJlcwADCWJvdW5kUnVucwAFCHRha2VBeGlzAAIKvQgG6gECA38CfCAAKAIEIQIgACgCCCEDIAAoAgBBAkYEQCACIAMgAUEDbCIBQQFqQQJ0aigCAEEBdCIEQQN0aisDACACIAMgAUECdGooAgBBAXQiAEEDdGorAwAiBaEgAiADIAFBAmpBAnRqKAIAQQF0IgFBAWpBA3RqKwMAIAIgAEEBakEDdGorAwAiBqGiIAIgBEEBakEDdGorAwAgBqEgAiABQQN0aisDACAFoaKhRAAAAAAAAOA/og8LIAIgAyABQQF0IgBBAWpBAnRqKAIAQQR0aisDACACIAMgAEECdGooAgBBBHRqKwMAoQs5AgF/AXwDQCAAKAIIQQRrKAIAIAAoAgBBAWogAWxKBEAgAiAAIAEQAKAhAiABQQFqIQEMAQsLIAILOgEBfwNAIAMgAkEEaygCAEgEQCACIANBA3RqIAAgA0EBdCABakEDdGorAwA5AwAgA0EBaiEDDAELCwt5AgR/AXwgACgCAEEBaiEEA0AgAiAEbCIDIAAoAghBBGsoAgBIBEAgACACEAAgBLejIQYDQCADIAQgAkEBamxIBEAgASAAKAIIIANBAnRqKAIAQQN0aiIFIAUrAwAgBqA5AwAgA0EBaiEDDAELCyACQQFqIQIMAQsLC/ICAQ5/IAMoAgQhDCADKAIIIQkgAygCDCENIABBBGsoAgBBAWshCiABQQRrKAIAQQFrIQsDQCAHIAtMBEAgCiACayAKIAcgCyACa0obIQ4gBUEAIQYDQCAGIA5MBEAgDCAFQQF0Ig9BA3RqIAAgBkEDdGorAwA5AwAgDCAPQQFqQQN0aiABIAdBA3RqKwMAOQMAQQEgByALIAJrTiAGIAogAmtOIg8gDxsgB0UgBkVyIAYgCkZyIAcgC0ZyGwRAIAUgDWpBAToAAAsgB0UgBkVyRQRAIAkgCEECdGogBCAGaiIPQQFrIhA2AgAgCEEBaiIIQQFqIREgCSAIQQJ0aiAPNgIAIAkgEUECdGogBTYCACARQQFqIghBAWohDyAJIAhBAnRqIBA2AgAgCSAPQQJ0aiAFNgIAIA9BAWoiD0EBaiEIIAkgD0ECdGogBUEBazYCAAsgBkEBaiEGIAVBAWohBQwBCwshBCAHQQFqIQcMAQsLC+sBAgN8BX8gACgCBCEKIAAoAgghByABIAAoAgBBAWpsIQkDQCAGIAdBBGsoAgBIBEBBACEBA0AgAUECSARARAAAAAAAAPB/IQNEAAAAAAAA8P8hBSAGIQADQCAAIAYgCWpIBH8gACAHQQRrKAIASAVBAAsEQCADIAogByAAQQJ0aigCAEEBdCABakEDdGorAwAiBGQEQCAEIQMLIAQgBSAEIAVkGyEFIABBAWohAAwBCwsgAiAIQQN0aiADOQMAIAIgCEEBakEDdGogBTkDACABQQFqIQEgCEECaiEIDAELCyAGIAlqIQYMAQsLCw==",
);

export const fillGrid: typeof plain.fillGrid = (a, b, c, d) => {
  const bytes =
    a.byteLength + b.byteLength + d.points.byteLength + d.cells.byteLength + d.boundary.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.fillGrid(a, b, c, d);
  const { heap, loops } = compiled;
  return heap.after(
    loops.fillGrid(
      heap.read(a),
      heap.read(b),
      c,
      heap.record(
        [],
        [d.dimension, heap.written(d.points), heap.written(d.cells), heap.written(d.boundary)],
      ),
    ),
  );
};

export const totalMeasure: typeof plain.totalMeasure = (a) => {
  const bytes = a.points.byteLength + a.cells.byteLength + a.boundary.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.totalMeasure(a);
  const { heap, loops } = compiled;
  return heap.after(
    loops.totalMeasure(
      heap.record(
        [],
        [a.dimension, heap.read(a.points), heap.read(a.cells), heap.read(a.boundary)],
      ),
    ),
  );
};

export const shareMeasures: typeof plain.shareMeasures = (a, b) => {
  const bytes = a.points.byteLength + a.cells.byteLength + a.boundary.byteLength + b.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.shareMeasures(a, b);
  const { heap, loops } = compiled;
  return heap.after(
    loops.shareMeasures(
      heap.record(
        [],
        [a.dimension, heap.read(a.points), heap.read(a.cells), heap.read(a.boundary)],
      ),
      heap.written(b),
    ),
  );
};

export const boundRuns: typeof plain.boundRuns = (a, b, c) => {
  const bytes = a.points.byteLength + a.cells.byteLength + a.boundary.byteLength + c.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.boundRuns(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(
    loops.boundRuns(
      heap.record(
        [],
        [a.dimension, heap.read(a.points), heap.read(a.cells), heap.read(a.boundary)],
      ),
      b,
      heap.written(c),
    ),
  );
};

export const takeAxis: typeof plain.takeAxis = (a, b, c) => {
  const bytes = a.byteLength + c.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.takeAxis(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(loops.takeAxis(heap.read(a), b, heap.written(c)));
};
