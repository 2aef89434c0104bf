// Written by `npm run kernel` from riemann.loops.ts.
import { LEAST_BYTES, LoopModule } from "../../numerics/compiled/module.ts";
import * as plain from "./riemann.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABEgJgA39/fwBgCH9/f39/f39/AAIPAQNlbnYGbWVtb3J5AgAAAwMCAAEHHgIOYWRkQWxvbmdTdHJpZGUAAQlkaXN0YW5jZXMAAAr2BwJpAgJ/AXwDQCAEIAJBBGsoAgBIBEAgBEEDdCIDIAAoAgBqKwMAIAEoAgAgA2orAwChIQUgAiADaiAFIAWiIAAoAgQgA2orAwAgASgCBCADaisDAKEiBSAFoqCfOQMAIARBAWohBAwBCwsLiQcDB34KfwJ8IAIoAgQhFSAHKAIAIRMgBygCBCESIAIoAgAiFEEEaygCACEXIAYoAgBBBGsoAgAhFgNAIAMgBEgEQEEAIQIDQCACIBZIBEAgAkEDdCIHIAYoAgBqRAAAAAAAAAAAOQMAIAYoAgQgB2pEAAAAAAAAAAA5AwAgAkEBaiECDAELC0EAIQIDQCACIAFBBGsoAgBIBEACfCAAIAJBAnRqKAIAIge3IAO3oiIaIBqdoSAapiAXtyIZmUQAAAAAAADwP2ENABogGb0iDEI0iEL/D4MhDSAMQgGGIgpQIBq9IglCNIhC/w+DIg5C/w9RciAZIBlicgRAIBogGaIiGSAZowwBCyAJQgGGIgggClgEQCAaIAggClK4ogwBCyAJQj+IIQsgDlAEfiAJQgEgDiAJQgyGeX0iDn2GBSAJQv////////8Hg0KAgICAgICACIQLIQggDVAEfiAMQgEgDSAMQgyGeX0iDX2GBSAMQv////////8Hg0KAgICAgICACIQLIQkDQCANIA5TBEAgCCAJWgR+IBpEAAAAAAAAAACiIAggCVENAxogCCAJfQUgCAtCAYYhCCAOQgF9IQ4MAQsLIAggCVoEQCAaRAAAAAAAAAAAoiAIIAlRDQEaIAggCX0hCAsgDiAIQguGeSIKfSEJIAggCoYhCCAJQgBVBH4gCEKAgICAgICACH0gCUI0hoQFIAhCASAJfYgLIAtCP4aEvwshGSAGKAIAIAcgFm9BA3RqIgcgBysDACABIAJBA3RqKwMAIBn8AkEDdCIPIBRqKwMAoqA5AwAgBigCBCAAIAJBAnRqKAIAIBZvQQN0aiIHIAcrAwAgASACQQN0aisDACAPIBVqKwMAoqA5AwAgAkEBaiECDAELC0EAIRgDQCAWIBhKBEAgGEEDdCICIAYoAgBqKwMAIRogBigCBCACaisDACEZIAMhAkEAIQcDQCACIBdIBH8gGUQAAAAAAAAAAGIgGkQAAAAAAAAAAGJyBUEACwRAIAJBA3QiESATaiIPIA8rAwAgGiAHQQN0IhAgFGorAwCiIBkgECAVaisDAKKhoDkDACARIBJqIg8gDysDACAaIBAgFWorAwCiIBkgECAUaisDAKKgoDkDACAXIAcgBSAYbGoiB0wEQCAHIBdrIQcLIAIgBWohAgwBCwsgGEEBaiEYDAELCyADQQFqIQMMAQsLCw==",
);

export const addAlongStride: typeof plain.addAlongStride = (a, b, c, d, e, f, g, h) => {
  const bytes =
    a.byteLength +
    b.byteLength +
    g.re.byteLength +
    g.im.byteLength +
    h.re.byteLength +
    h.im.byteLength;
  const compiled =
    bytes + c.cos.byteLength + c.sin.byteLength >= LEAST_BYTES &&
    module.serving(bytes, [c.cos, c.sin]);
  if (!compiled) return plain.addAlongStride(a, b, c, d, e, f, g, h);
  const { heap, loops } = compiled;
  return heap.after(
    loops.addAlongStride(
      heap.read(a),
      heap.read(b),
      heap.record([], [heap.fixed(c.cos), heap.fixed(c.sin)]),
      d,
      e,
      f,
      heap.record([], [heap.scratch(g.re), heap.scratch(g.im)]),
      heap.record([], [heap.written(h.re), heap.written(h.im)]),
    ),
  );
};

export const distances: typeof plain.distances = (a, b, c) => {
  const bytes =
    a.re.byteLength + a.im.byteLength + b.re.byteLength + b.im.byteLength + c.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.distances(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(
    loops.distances(
      heap.record([], [heap.read(a.re), heap.read(a.im)]),
      heap.record([], [heap.read(b.re), heap.read(b.im)]),
      heap.written(c),
    ),
  );
};
