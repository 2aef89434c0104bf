// Written by `npm run kernel` from assembly.loops.ts.
import { LEAST_BYTES, LoopModule } from "../compiled/module.ts";
import * as plain from "./assembly.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABKARgBH9/fH8BfGAFf39/f38Bf2AGf39/f39/AGAJf39/f39/f39/AXwCDwEDZW52Bm1lbW9yeQIAAAMFBAABAgMHLgMIYWRkQ2VsbHMAAw5saXN0TmVpZ2hib3VycwACDm51bWJlclVua25vd25zAAEK/g4EiAMCCX8BfCAAKAIEIQUgACgCCCEHA0AgBkEDSARAIAcgAUEDbCIAIAZBAWpBA29qQQJ0aigCAEEBdCEIIAcgACAGQQJqQQNvakECdGooAgBBAXQhCUEAIQADQCAAIAZMBEAgAyAGQQNsIABqQQN0aiIKIAUgCUEDdGorAwAgBSAIQQN0aisDAKEgBSAHIAFBA2wiBCAAQQJqQQNvakECdGooAgBBAXQiC0EDdGorAwAgBSAHIAQgAEEBaiIEQQNvakECdGooAgBBAXQiDEEDdGorAwChoiAFIAlBAWpBA3RqKwMAIAUgCEEBakEDdGorAwChIAUgC0EBakEDdGorAwAgBSAMQQFqQQN0aisDAKGioCACRAAAAAAAABBAoqM5AwAgAyAAQQNsIAZqQQN0aiAKKwMAOQMAIAQhAAwBCwsgBkEBaiEGDAELCyADKwMAIAMrAyCgIANBQGsrAwCgIg0gDSANokQAAAAAAAAIwKBEAAAAAAAAAACln6BEAAAAAAAAGECiIAKjC68BAQV/IAAoAgQhByAAKAIMIQgDQCAGIAhBBGsoAgBIBEAgAiAGQQJ0akF/IAUgAQR/IAYgCGotAAAFQQALGzYCACACIAZBAnRqKAIAQQBOBEAgAyAFQQJ0aiAGNgIAIAQgBUEBdCIJQQN0aiAHIAZBAXQiAEEDdGorAwA5AwAgBCAJQQFqQQN0aiAHIABBAWpBA3RqKwMAOQMAIAVBAWohBQsgBkEBaiEGDAELCyAFC5IFAQt/IAAoAgghCiAAKAIAIgBBAWohDiACQQRrKAIAQQFrIQ8DQCAIIA9MBEAgBCAIQQJ0aiAIQQBKNgIAIAhBAWohCAwBCwsDQCAJIApBBGsoAgBIBEAgASAKIAlBAnRqKAIAQQJ0aigCACIIQQBOBEAgBCAIQQFqQQJ0aiIIIAgoAgAgAGo2AgALIAlBAWohCQwBCwsDQCAGIA9IBEAgBCAGQQFqIgBBAnRqIgggCCgCACAEIAZBAnQiBmooAgBqNgIAIAUgBmogBCAGaigCADYCACAAIQYMAQsLA0AgCyAKQQRrKAIASARAQQAhCQNAIAkgDkgEQCABIAogCSALakECdGooAgBBAnRqKAIAIRBBACEIA0AgCCAOSCAQQQBOcQRAIAEgCiAIIAtqQQJ0aigCAEECdGooAgAhDCAFIBBBAnRqKAIAIQYDQCAGIAQgEEECdGooAgBKBH8gAyAGQQFrQQJ0aigCACAMSgVBAAsEQCAGQQFrIQYMAQsLIAxBAEgEf0EBBSAGIAQgEEECdGooAgBKBH8gAyAGQQFrQQJ0aigCACAMRgVBAAsLRQRAIAUgEEECdGooAgAhAANAIAAgBkoEQCADIABBAnRqIAMgAEEBayIAQQJ0aigCADYCAAwBCwsgAyAGQQJ0aiAMNgIAIAUgEEECdGoiACAAKAIAQQFqNgIACyAIQQFqIQgMAQsLIAlBAWohCQwBCwsgCyAOaiELDAELCwNAIA0gD0gEQCAEIA1BAnRqKAIAIQEDQCABIAUgDUECdGooAgBIBEAgByIAQQFqIQcgAyAAQQJ0aiADIAFBAnRqKAIANgIAIAFBAWohAQwBCwsgAiANQQFqIg1BAnRqIAc2AgAMAQsLC6wFAgh/BHwgAygCBCENIAMoAgghDiAAKAIIIQwgACgCAEEBaiELA0AgByAISARAAnwgACgCBCEDIAAoAgghCSAAKAIAQQJGBEAgAyAJIAdBA2wiCkEBakECdGooAgBBAXQiD0EDdGorAwAgAyAJIApBAnRqKAIAQQF0IhBBA3RqKwMAIhKhIAMgCSAKQQJqQQJ0aigCAEEBdCIJQQFqQQN0aisDACADIBBBAWpBA3RqKwMAIhOhoiADIA9BAWpBA3RqKwMAIBOhIAMgCUEDdGorAwAgEqGioUQAAAAAAADgP6IMAQsgAyAJIAdBAXQiCkEBakECdGooAgBBBHRqKwMAIAMgCSAKQQJ0aigCAEEEdGorAwChCyETIAtBAkYEfEEAIQMDQCADQQRIBEAgBiADQQN0akQAAAAAAADwP0QAAAAAAADwvyADRSADQQNGchsgE6M5AwAgA0EBaiEDDAELC0QAAAAAAAAoQCATIBOiowUgACAHIBMgBhAACyESIAJBBGsoAgBBAEoEfCACIAdBA3RqKwMABUQAAAAAAADwPwshFCATIAsgC0EBamy3oyETQQAhAwNAIAMgC0gEQCABIAwgByALbCADakECdGooAgBBAnRqKAIAIg9BAE4EQCARIBQgEqKlIRFBACEJA0AgCSALSARAIAEgDCAHIAtsIAlqQQJ0aigCAEECdGooAgAiEEEATgRAIA0gD0ECdGooAgAhCgNAIA4gCkECdGooAgAgEEcEQCAKQQFqIQoMAQsLIAQgCkEDdCIKaiIQIBArAwAgEyAToCATIAMgCUYboDkDACAFIApqIgogCisDACAUIAYgAyALbCAJakEDdGorAwCioDkDAAsgCUEBaiEJDAELCwsgA0EBaiEDDAELCyAHQQFqIQcMAQsLIBEL",
);

export const addCells: typeof plain.addCells = (a, b, c, d, e, f, g, h, i) => {
  const bytes =
    a.points.byteLength +
    a.cells.byteLength +
    a.boundary.byteLength +
    b.byteLength +
    c.byteLength +
    d.starts.byteLength +
    d.columns.byteLength +
    e.byteLength +
    f.byteLength +
    g.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.addCells(a, b, c, d, e, f, g, h, i);
  const { heap, loops } = compiled;
  return heap.after(
    loops.addCells(
      heap.record(
        [],
        [a.dimension, heap.read(a.points), heap.read(a.cells), heap.read(a.boundary)],
      ),
      heap.read(b),
      heap.read(c),
      heap.record([], [d.size, heap.read(d.starts), heap.read(d.columns)]),
      heap.written(e),
      heap.written(f),
      heap.scratch(g),
      h,
      i,
    ),
  );
};

export const listNeighbours: typeof plain.listNeighbours = (a, b, c, d, e, f) => {
  const bytes =
    a.points.byteLength +
    a.cells.byteLength +
    a.boundary.byteLength +
    b.byteLength +
    c.byteLength +
    d.byteLength +
    e.byteLength +
    f.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.listNeighbours(a, b, c, d, e, f);
  const { heap, loops } = compiled;
  return heap.after(
    loops.listNeighbours(
      heap.record(
        [],
        [a.dimension, heap.read(a.points), heap.read(a.cells), heap.read(a.boundary)],
      ),
      heap.read(b),
      heap.written(c),
      heap.written(d),
      heap.scratch(e),
      heap.scratch(f),
    ),
  );
};

export const numberUnknowns: typeof plain.numberUnknowns = (a, b, c, d, e) => {
  const bytes =
    a.points.byteLength +
    a.cells.byteLength +
    a.boundary.byteLength +
    c.byteLength +
    d.byteLength +
    e.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.numberUnknowns(a, b, c, d, e);
  const { heap, loops } = compiled;
  return heap.after(
    loops.numberUnknowns(
      heap.record(
        [],
        [a.dimension, heap.read(a.points), heap.read(a.cells), heap.read(a.boundary)],
      ),
      Number(b),
      heap.written(c),
      heap.written(d),
      heap.written(e),
    ),
  );
};
