// Written by `npm run kernel` from dissection.loops.ts.
import { LEAST_BYTES, LoopModule } from "../compiled/module.ts";
import * as plain from "./dissection.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABGwNgBX9/f39/AGAGf3x8f39/AGAFf39/f38BfwIPAQNlbnYGbWVtb3J5AgAAAwUEAAECAAcYAglzb3J0QWxvbmcAAQhjdXRQYXJ0cwACCsAOBPcBAQR/A0AgBUGACEwEQCAEIAVBAnRqQQA2AgAgBUEBaiEFDAELCwNAIAcgAEEEaygCAEgEQCAEIAAgB0ECdGooAgAgAXVB/wdxQQFqQQJ0aiIFIAUoAgBBAWo2AgAgB0EBaiEHDAELCwNAIAZB/wdIBEAgBCAGQQFqIgVBAnRqIgcgBygCACAEIAZBAnRqKAIAajYCACAFIQYMAQsLA0AgCCAAQQRrKAIASARAIAMgBCAAIAIgCEECdGooAgAiBkECdGooAgAgAXVB/wdxQQJ0aiIFKAIAQQJ0aiAGNgIAIAUgBSgCAEEBajYCACAIQQFqIQgMAQsLC4gDAgN8B38gBCgCACEMIAQoAgQhDSAFKAIAIQsgBSgCCCEJIAUoAgwhCiAFKAIEIg5BBGsoAgAhD0QAAAAAAADwfyEHRAAAAAAAAPD/IQZBACEEA0AgBCAPSARAIAEgACAEQQR0aisDAKIgAiAAIARBAXRBAWpBA3RqKwMAoqAiCCAHpCEHIAYgCKUhBiAEQQFqIQQMAQsLIAYgB2QEfEQAAID////PQSAGIAehowVEAAAAAAAAAAALIQZBACEEA0AgBCAPSARAIARBAnQiBSAOaiABIAAgBEEEdGorAwCiIAIgACAEQQF0QQFqQQN0aisDAKKgIAehIAai/AI2AgAgBSAKaiAENgIAIARBAWohBAwBCwsgDkEAIAogCSALEAAgDkEKIAkgCiALEAAgDkEUIAogCSALEABBACEAA0AgACAPSARAIAwgAyAPbCAAakECdGogCSAAQQJ0aigCADYCACANIAkgAEECdGooAgBBAnQgA2pBAnRqIAA2AgAgAEEBaiEADAELCwvBBQESfyADQQF0IQMDQCAEIA1KIANBAEpxBEAgASgCCCIFIANBAmsiA0ECdGooAgAhBiAFIANBAWpBAnRqKAIAIgwgBmsiBUEITA0BIAUgDWohDSACKAIAIQ4gACgCBCEPIAAoAgghECABKAIAIREgASgCBCESIAYhBQNAIAUgDEgEQEEAIQtBACEIQQAhCUEAIQogDyARIAVBAnRqKAIAIhNBAnRqKAIAIQcgDyATQQFqQQJ0aigCACEUA0AgByAUSARAIAsgEiAQIAdBAnRqKAIAQQJ0IhVBAnRqKAIAIhYgCyAWShshCyAIIBIgFUEBakECdGooAgAiFiAIIBZKGyEIIAkgEiAVQQJqQQJ0aigCACIWIAkgFkobIQkgCiASIBVBA2pBAnRqKAIAIhUgCiAVShshCiAHQQFqIQcMAQsLIA4gE0ECdCIHQQJ0aiALNgIAIA4gB0EBakECdGogCDYCACAOIAdBAmpBAnRqIAk2AgAgDiAHQQNqQQJ0aiAKNgIAIAVBAWohBQwBCwsgASACIAYgDCADEANBACELA0AgC0EESARAIAEoAgAhDiABKAIEIQ8gAigCDCEQIAsgAigCCCIRQQRrKAIAbCESIAEoAggiBSADQQJ0aigCACEJIAUgA0EBakECdGooAgAhCiAGIgchBQNAIAUgDEgEQCAQIAVBAnRqIA4gBSASakECdGooAgA2AgAgBUEBaiEFDAELCyAGIQgDQCAIIAxIBEAgESAQIAhBAnRqKAIAIhNBAnRqKAIAIhQEQCAUQQFGBEAgCSIFQQFqIQkFIAoiBUEBaiEKCwUgByIFQQFqIQcLIA4gBSASakECdGogEzYCACAPIBNBAnQgC2pBAnRqQX8gBSAUQQJGGzYCACAIQQFqIQgMAQsLIAtBAWohCwwBCwsgA0EEaiEDDAELCyADQQF1C/cDAgx/AnwgACgCACELIAAoAgghCSABKAIAIQwgASgCBCEKIAEoAggiEEEEaygCACENRAAAAAAAAPB/IREgAyACa7dEmpmZmZmZyT+im/wCIg4gAmohBkEAIQADQCAFQQRIBEAgAiEBA0AgASADSARAIAogAUECdGpBADYCACABQQFqIQEMAQsLQQAhDyACQQFqIQEDQCABIAMgDmtMBEAgCiAMIAsgBSANbCABakEBa0ECdGooAgBBAnQgBWpBAnRqKAIAQQJ0aiIIIAgoAgBBAWo2AgACQCAPIAogAUEBa0ECdGooAgBqIg9BfHEiCEUgASACIA5qSHINACABIAJrIAhrt0QAAAAAAADgP6AgCLejIAMgAWu3oyISIBFmDQAgEiERIAUhByABIQYgCCEACyABQQFqIQEMAQsLIAVBAWohBQwBCwsgCSAEQQJ0aiAAIAJqIgE2AgAgCSAEQQFqQQJ0aiABIANqIAZrNgIAIAkgBEECakECdGogAjYCACAJIARBA2pBAnRqIAE2AgADQCACIANIBEAgECALIAcgDWwgAmpBAnRqKAIAIgFBAnRqIAIgBk4Ef0EBBUEAQQIgBiAMIAFBAnQgB2pBAnRqKAIASgR/IAAiAUEBayEAIAFBAEoFQQALGws2AgAgAkEBaiECDAELCws=",
);

export const sortAlong: typeof plain.sortAlong = (a, b, c, d, e, f) => {
  const bytes =
    a.byteLength +
    e.lists.byteLength +
    e.places.byteLength +
    e.waiting.byteLength +
    f.reach.byteLength +
    f.closing.byteLength +
    f.sides.byteLength +
    f.spare.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.sortAlong(a, b, c, d, e, f);
  const { heap, loops } = compiled;
  return heap.after(
    loops.sortAlong(
      heap.read(a),
      b,
      c,
      d,
      heap.record([], [heap.written(e.lists), heap.written(e.places), heap.written(e.waiting)]),
      heap.record(
        [],
        [
          heap.scratch(f.reach),
          heap.scratch(f.closing),
          heap.scratch(f.sides),
          heap.scratch(f.spare),
        ],
      ),
    ),
  );
};

export const cutParts: typeof plain.cutParts = (a, b, c, d, e) => {
  const bytes =
    b.lists.byteLength +
    b.places.byteLength +
    b.waiting.byteLength +
    c.reach.byteLength +
    c.closing.byteLength +
    c.sides.byteLength +
    c.spare.byteLength;
  const compiled =
    bytes + a.starts.byteLength + a.columns.byteLength >= LEAST_BYTES &&
    module.serving(bytes, [a.starts, a.columns]);
  if (!compiled) return plain.cutParts(a, b, c, d, e);
  const { heap, loops } = compiled;
  return heap.after(
    loops.cutParts(
      heap.record([], [a.size, heap.fixed(a.starts), heap.fixed(a.columns)]),
      heap.record([], [heap.written(b.lists), heap.written(b.places), heap.written(b.waiting)]),
      heap.record(
        [],
        [
          heap.scratch(c.reach),
          heap.scratch(c.closing),
          heap.scratch(c.sides),
          heap.scratch(c.spare),
        ],
      ),
      d,
      e,
    ),
  );
};
