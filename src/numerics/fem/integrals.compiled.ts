// Written by `npm run kernel` from integrals.loops.ts.
import { LEAST_BYTES, LoopModule } from "../compiled/module.ts";
import * as plain from "./integrals.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABOAdgBH9/f38AYAJ/fwF8YAR/f3x/AGAHf39/f39/fwBgBH9/f3wBfGAEf39/fwF8YAZ/f398f38AAg8BA2VudgZtZW1vcnkCAAADCQgBAgADBAUABgdwBwphZGRNb21lbnRzAAYMYWRkQ29uc3RhbnRzAAcJc3VtTWlzc2VkAAEUaW50ZWdyYWxPZlBvbHlub21pYWwABQ5zcGFuTmVpZ2hib3VycwACDnNjYXR0ZXJTYW1wbGVzAAMLbWlzc2VkU2hhcmUABAq0EwjqAQIDfwJ8IAAoAgQhAiAAKAIIIQMgACgCAEECRgRAIAIgAyABQQNsIgFBAWpBAnRqKAIAQQF0IgRBA3RqKwMAIAIgAyABQQJ0aigCAEEBdCIAQQN0aisDACIFoSACIAMgAUECakECdGooAgBBAXQiAUEBakEDdGorAwAgAiAAQQFqQQN0aisDACIGoaIgAiAEQQFqQQN0aisDACAGoSACIAFBA3RqKwMAIAWhoqFEAAAAAAAA4D+iDwsgAiADIAFBAXQiAEEBakECdGooAgBBBHRqKwMAIAIgAyAAQQJ0aigCAEEEdGorAwChC/oBAgN/BnwgACgCACEFA0AgBEECdCIGIAFBBGsoAgBIBEAgASAEQQV0aisDACACoyILIAEgBkEBakEDdGorAwAgAqMiDKAgASAGQQJqQQN0aisDACACoyIIoCEJIAEgBkEDakEDdGorAwAiCiAFQQFqtyAAIAQQACIHoyAFQQJqtyALIAuiIAwgDKKgIAggCKKgoiAJIAmioaKhIApEgnZJaMIlPD2ioUQAAAAAAAAAAKUhCCADIAMrAwAgCqA5AwAgA0EIaiADKwMIIAigOQMAIANBEGogAysDECAIIAcgByAHoJ8gBUEBRhuioDkDACAEQQFqIQQMAQsLC8UBAQV/IAAoAgghBiAAKAIAIQcDQCAEIAZBBGsoAgBIBEAgBCEAA0AgACAEIAdqTARAIAQhBQNAIAUgBCAHakwEQCACIAYgAEECdGooAgBBA3RqIgggCCsDACABIAYgBUECdGooAgBBA3RqKwMApDkDACADIAYgAEECdGooAgBBA3RqIgggCCsDACABIAYgBUECdGooAgBBA3RqKwMApTkDACAFQQFqIQUMAQsLIABBAWohAAwBCwsgBCAHQQFqaiEEDAELCwvRAwIDfAp/IAAoAgAhDCAAKAIIIQ0gACgCBCEKA0AgCyADQQRrKAIASARAIA0gDEEBaiAObCIRQQJ0aigCACEPIA0gEUEBakECdGooAgAhECANIAwgEWpBAnRqKAIAIRJBACERA0AgAiARSgRAIAMgC0EDdGpEAAAAAAAA8D9EAAAAAAAA8D8gC0EBardExlQgNfUn6D+iIgcgB52hIAemIgehIAcgByAMQQFGBHxEAAAAAAAAAAAFIAtBAWq3RM/zuLQhPOI/oiIHIAedoSAHpgsiCKBEAAAAAAAA8D9kIhMbIgehRAAAAAAAAPA/IAihIAggExsiCaEiCCAKIA9BBHRqKwMAoiAHIAogEEEEdGorAwCioCAJIAogEkEEdGorAwCioDkDACALQQN0IhMgBGogCCAKIA9BAXRBAWpBA3RqKwMAoiAHIAogEEEBdEEBakEDdGorAwCioCAJIAogEkEBdEEBakEDdGorAwCioDkDACAGIBNqIAggASAPQQN0aisDAKIgByABIBBBA3RqKwMAoqAgCSABIBJBA3RqKwMAoqA5AwAgBSATaiAAIA4QADkDACARQQFqIREgC0EBaiELDAELCyAOQQFqIQ4MAQsLC5kBAgV8An8DQCAJIABBBGsoAgBIBEAgACAJQQN0IgpqKwMAIAOjIgUgASAKaisDACADo6EiBplEAAAAAAAA8H9jBEAgByACIApqKwMAIgggBaIgBaKgIQcgBCAIIAaiIAaioCEECyAJQQFqIQkMAQsLIAREAAAAAAAAAABkBHwgBCAHo59EAAAAAAAA8D+kBUQAAAAAAAAAAAsLwAMCDHwHfyAAKAIAIREgACgCCCETIAIrAwAhCyACQQRrKAIAIhVBAUoEfCACKwMIBUQAAAAAAAAAAAshCiAVQQJKBHwgAisDEAVEAAAAAAAAAAALIQkgFUEDSgR8IAIrAxgFRAAAAAAAAAAACyEIIBVBBEoEfCACIBVBAWtBA3RqKwMABUQAAAAAAAAAAAshBANAIBQgE0EEaygCAEgEQCADIBMgFEECdGooAgBBA3RqKwMAIQ4gAyATIBRBAWpBAnRqKAIAQQN0aisDACEHIAMgEyARIBRqQQJ0aigCAEEDdGorAwAhBkQAAAAAAAAAACENQQAhFgNAIBYgAUEEaygCAEgEQCAOIAEgFkEDdGorAwAgByAOoaKgIAEgFkEBakEDdGorAwAgBiAOoaKgIQ8gBCEFIBVBAmshEgNAIBJBBE4EQCAFIA+iIAIgEkEDdGorAwCgIQUgEkEBayESDAELCyANIAEgFkECakEDdGorAwAgBSAPoiAIoCAPoiAJoCAPoiAKoCAPoiALoKKgIQ0gFkEDaiEWDAELCyAMIA0gACAQEACioCEMIBBBAWohECAUIBFBAWpqIRQMAQsLIAwLzQMCC38MfCACKwMAIRIgAisDCCETIAIrAxAhFCACKwMYIRUgAisDICEWIAAoAgAhBiAAKAIEIQwgACgCCCEFA0AgBCAFQQRrKAIASARAIAUgBEECdGooAgAhByAFIARBAWpBAnRqKAIAIQggBSAEIAZqQQJ0aigCACEJIAAgChAAIRdBACECA0AgAiABQQRrKAIASARAIBcgASACQQJqQQN0aisDAKIgEkQAAAAAAADwPyABIAJBA3RqKwMAIg+hIAEgAkEBakEDdGorAwAiEKEiESAMIAdBAXQiDUEDdGorAwCiIA8gDCAIQQF0Ig5BA3RqKwMAoqAgECAMIAlBAXQiC0EDdGorAwCioCIYIBOhIhkgGaIgESAMIA1BAWpBA3RqKwMAoiAPIAwgDkEBakEDdGorAwCioCAQIAwgC0EBakEDdGorAwCioCIZIBShIhogGqKgoiAVIBiioCAWIBmioKIhGCADIAdBA3RqIgsgCysDACARIBiioDkDACADIAhBA3RqIgsgCysDACAPIBiioDkDACADIAlBA3RqIgsgCysDACAQIBiioDkDACACQQNqIQIMAQsLIApBAWohCiAEIAZBAWpqIQQMAQsLC4MCAgV/A3wgACgCAEEBaiEJA0AgCCACQQRrKAIASARAIAIgCEEDdGorAwAiCyALYQRAIAEgCGwhBgNAIAYgCEEBaiABbEgEfyAFQQRrKAIAIAZBAnRKBUEACwRAIAAgBhAAIg0gC6IgCbejIQxBACEHA0AgByAJSARAIAQgACgCCCAGIAlsIAdqQQJ0aigCAEEDdGoiCiAKKwMAIAygOQMAIAUgBkECdCAHakEDdGoiCiAKKwMAIAygOQMAIAdBAWohBwwBCwsgBSAGQQJ0QQNqQQN0aiIHIAcrAwAgDSALIAOjIgyiIAyioDkDACAGQQFqIQYMAQsLCyAIQQFqIQgMAQsLCw==",
);

export const addMoments: typeof plain.addMoments = (a, b, c, d) => {
  const bytes =
    a.points.byteLength + a.cells.byteLength + a.boundary.byteLength + b.byteLength + d.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.addMoments(a, b, c, d);
  const { heap, loops } = compiled;
  return heap.after(
    loops.addMoments(
      heap.record(
        [],
        [a.dimension, heap.read(a.points), heap.read(a.cells), heap.read(a.boundary)],
      ),
      heap.read(b),
      heap.record([c.square, c.x0, c.y0, c.slopeX, c.slopeY], []),
      heap.written(d),
    ),
  );
};

export const addConstants: typeof plain.addConstants = (a, b, c, d, e, f) => {
  const bytes =
    a.points.byteLength +
    a.cells.byteLength +
    a.boundary.byteLength +
    c.byteLength +
    e.byteLength +
    f.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.addConstants(a, b, c, d, e, f);
  const { heap, loops } = compiled;
  return heap.after(
    loops.addConstants(
      heap.record(
        [],
        [a.dimension, heap.read(a.points), heap.read(a.cells), heap.read(a.boundary)],
      ),
      b,
      heap.read(c),
      d,
      heap.written(e),
      heap.written(f),
    ),
  );
};

export const sumMissed: typeof plain.sumMissed = (a, b, c, d) => {
  const bytes =
    a.points.byteLength + a.cells.byteLength + a.boundary.byteLength + b.byteLength + d.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.sumMissed(a, b, c, d);
  const { heap, loops } = compiled;
  return heap.after(
    loops.sumMissed(
      heap.record(
        [],
        [a.dimension, heap.read(a.points), heap.read(a.cells), heap.read(a.boundary)],
      ),
      heap.read(b),
      c,
      heap.written(d),
    ),
  );
};

export const integralOfPolynomial: typeof plain.integralOfPolynomial = (a, b, c, d) => {
  const bytes =
    a.points.byteLength +
    a.cells.byteLength +
    a.boundary.byteLength +
    b.byteLength +
    c.byteLength +
    d.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.integralOfPolynomial(a, b, c, d);
  const { heap, loops } = compiled;
  return heap.after(
    loops.integralOfPolynomial(
      heap.record(
        [],
        [a.dimension, heap.read(a.points), heap.read(a.cells), heap.read(a.boundary)],
      ),
      heap.read(b),
      heap.read(c),
      heap.read(d),
    ),
  );
};

export const spanNeighbours: typeof plain.spanNeighbours = (a, b, c, d) => {
  const bytes =
    a.points.byteLength +
    a.cells.byteLength +
    a.boundary.byteLength +
    b.byteLength +
    c.byteLength +
    d.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.spanNeighbours(a, b, c, d);
  const { heap, loops } = compiled;
  return heap.after(
    loops.spanNeighbours(
      heap.record(
        [],
        [a.dimension, heap.read(a.points), heap.read(a.cells), heap.read(a.boundary)],
      ),
      heap.read(b),
      heap.written(c),
      heap.written(d),
    ),
  );
};

export const scatterSamples: typeof plain.scatterSamples = (a, b, c, d, e, f, g) => {
  const bytes =
    a.points.byteLength +
    a.cells.byteLength +
    a.boundary.byteLength +
    b.byteLength +
    d.byteLength +
    e.byteLength +
    f.byteLength +
    g.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.scatterSamples(a, b, c, d, e, f, g);
  const { heap, loops } = compiled;
  return heap.after(
    loops.scatterSamples(
      heap.record(
        [],
        [a.dimension, heap.read(a.points), heap.read(a.cells), heap.read(a.boundary)],
      ),
      heap.read(b),
      c,
      heap.written(d),
      heap.written(e),
      heap.written(f),
      heap.written(g),
    ),
  );
};

export const missedShare: typeof plain.missedShare = (a, b, c, d) => {
  const bytes = a.byteLength + b.byteLength + c.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.missedShare(a, b, c, d);
  const { heap, loops } = compiled;
  return heap.after(loops.missedShare(heap.read(a), heap.read(b), heap.read(c), d));
};
