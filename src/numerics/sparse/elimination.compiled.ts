// Written by `npm run kernel` from elimination.loops.ts.
import { LEAST_BYTES, LoopModule } from "../compiled/module.ts";
import * as plain from "./elimination.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABFgNgA39/fwBgAn9/AGAGf39/f39/AX8CDwEDZW52Bm1lbW9yeQIAAAMEAwABAgcfAwllbnRlclJvd3MAAgZpbnZlcnQAAQZsYXlPdXQAAArqBAOKAQEDfwNAIAQgAEEEaygCAEgEQCABIARBAWpBAnRqIAEgBEECdCIDaigCACAAIANqIgUoAgBqNgIAIAUgASADaigCAEEEajYCAEEAIQMDQCADQQRIBEAgAiABIARBAnQiBWooAgAgA2pBAnRqIAMgBWo2AgAgA0EBaiEDDAELCyAEQQFqIQQMAQsLCzQBAX8DQCACIABBBGsoAgBIBEAgASAAIAJBAnRqKAIAQQJ0aiACNgIAIAJBAWohAgwBCwsLpgMBEX8gACgCACEMIAAoAgQhCSAAKAIIIQ0gAygCACEKIAMoAgQhCCADKAIIIQ4gAygCFCEPIAMoAhghECADKAIMIhFBBGsoAgBBAEohCyADKAIQIhIgBEEDakF8cWooAgAiFCEAA0AgBCAMSCAAIBRrIAVIcQRAIARBAnUhBiAJIAEgBEECdGooAgAiA0ECdGooAgAhByAJIANBAWpBAnRqKAIAIRMDQCAHIBNIBEAgAiANIAdBAnRqKAIAQQJ0aigCAEECdSEDA0AgAyAGSAR/IAggA0ECdGooAgAgBEcFQQALBEAgCiADQQJ0aiIVKAIARQRAIBUgBjYCAAsgDiADQQJ0aiIWKAIAIRUgFiAVQQFqNgIAIAsEQCARIBVBAnRqIAQ2AgALIAggA0ECdGooAgBBAnUgBkcEQCALBEAgDyAAQQJ0IhZqIAM2AgAgECAWaiAVNgIACyAAQQFqIQALIAggA0ECdCIDaiAENgIAIAMgCmooAgAhAwwBCwsgB0EBaiEHDAELCyASIAZBAWpBAnRqIAA2AgAgBEEBaiEEDAELCyAECw==",
);

export const enterRows: typeof plain.enterRows = (a, b, c, d, e, f) => {
  const bytes =
    d.parents.byteLength +
    d.lastRows.byteLength +
    d.nextSlots.byteLength +
    d.rows.byteLength +
    d.updateStarts.byteLength +
    d.updatePanels.byteLength +
    d.updateSlots.byteLength;
  const compiled =
    bytes + a.starts.byteLength + a.columns.byteLength + b.byteLength + c.byteLength >=
      LEAST_BYTES && module.serving(bytes, [a.starts, a.columns, b, c]);
  if (!compiled) return plain.enterRows(a, b, c, d, e, f);
  const { heap, loops } = compiled;
  return heap.after(
    loops.enterRows(
      heap.record([], [a.size, heap.fixed(a.starts), heap.fixed(a.columns)]),
      heap.fixed(b),
      heap.fixed(c),
      heap.record(
        [],
        [
          heap.written(d.parents),
          heap.written(d.lastRows),
          heap.written(d.nextSlots),
          heap.written(d.rows),
          heap.written(d.updateStarts),
          heap.written(d.updatePanels),
          heap.written(d.updateSlots),
        ],
      ),
      e,
      f,
    ),
  );
};

export const invert: typeof plain.invert = (a, b) => {
  const bytes = b.byteLength;
  const compiled = bytes + a.byteLength >= LEAST_BYTES && module.serving(bytes, [a]);
  if (!compiled) return plain.invert(a, b);
  const { heap, loops } = compiled;
  return heap.after(loops.invert(heap.fixed(a), heap.written(b)));
};

export const layOut: typeof plain.layOut = (a, b, c) => {
  const bytes = a.byteLength + b.byteLength + c.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.layOut(a, b, c);
  const { heap, loops } = compiled;
  return heap.after(loops.layOut(heap.written(a), heap.written(b), heap.written(c)));
};
