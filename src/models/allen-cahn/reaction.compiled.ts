// Written by `npm run kernel` from reaction.loops.ts.
import { LEAST_BYTES, LoopModule } from "../../numerics/compiled/module.ts";
import * as plain from "./reaction.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABDgJgBH9/f38BfGACf38AAg8BA2VudgZtZW1vcnkCAAADBAMBAAAHNQMIbnVkZ2VBbGwAAA9sYXJnZXN0UXVvdGllbnQAARRpbnRlZ3JhbE9mUG9seW5vbWlhbAACCu0FA08CAn8BfANAIAIgAEEEaygCAEgEQCABIAJBA3QiA2ogACADaisDACIEIASZRAAAAAAAAPA/oET8qfHSTWJQP6KgOQMAIAJBAWohAgwBCwsLdwICfAJ/A0AgByAAQQRrKAIASARAIAEgB0EDdCIGaisDACACIAZqKwMAoSAAIAZqKwMAmUQAAAAAAADwP6BE/Knx0k1iUD+ioyIFIARkBHwgBQUgA0UgBZoiBSAEZHEEfCAFBSAECwshBCAHQQFqIQcMAQsLIAQLogQCCX8HfCAAKAIAIQkgACgCCCEHA0AgBiAHQQRrKAIASARAIAMgByAGQQJ0aigCAEEDdGorAwAhEyADIAcgBkEBakECdGooAgBBA3RqKwMAIRAgAyAHIAYgCWpBAnRqKAIAQQN0aisDACERRAAAAAAAAAAAIQ1BACEEA0AgBCABQQRrKAIASARAIBMgASAEQQN0aisDACAQIBOhoqAgASAEQQFqQQN0aisDACARIBOhoqAhEiACIAJBBGsoAgAiBUEBa0EDdGorAwAhDiAFQQJrIQUDQCAFQQBOBEAgDiASoiACIAVBA3RqKwMAoCEOIAVBAWshBQwBCwsgDSABIARBAmpBA3RqKwMAIA6ioCENIARBA2ohBAwBCwsgDyANAnwgACgCBCEEIAAoAgghCiAAKAIAQQJGBEAgBCAKIAhBA2wiBUEBakECdGooAgBBAXQiC0EDdGorAwAgBCAKIAVBAnRqKAIAQQF0IgxBA3RqKwMAIg2hIAQgCiAFQQJqQQJ0aigCAEEBdCIFQQFqQQN0aisDACAEIAxBAWpBA3RqKwMAIg6hoiAEIAtBAWpBA3RqKwMAIA6hIAQgBUEDdGorAwAgDaGioUQAAAAAAADgP6IMAQsgBCAKIAhBAXQiBUEBakECdGooAgBBBHRqKwMAIAQgCiAFQQJ0aigCAEEEdGorAwChC6KgIQ8gCEEBaiEIIAYgCUEBamohBgwBCwsgDws=",
);

export const nudgeAll: typeof plain.nudgeAll = (a, b) => {
  const bytes = a.byteLength + b.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.nudgeAll(a, b);
  const { heap, loops } = compiled;
  return heap.after(loops.nudgeAll(heap.read(a), heap.written(b)));
};

export const largestQuotient: typeof plain.largestQuotient = (a, b, c, d) => {
  const bytes = a.byteLength + b.byteLength + c.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.largestQuotient(a, b, c, d);
  const { heap, loops } = compiled;
  return heap.after(loops.largestQuotient(heap.read(a), heap.read(b), heap.read(c), Number(d)));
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
