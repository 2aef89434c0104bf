// Written by `npm run kernel` from elimination.loops.ts.
import { LoopModule } from "../compiled/module.ts";
import * as plain from "./elimination.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABFgNgA39/fwBgAn9/AGAGf39/f39/AX8CDwEDZW52Bm1lbW9yeQIAAAMEAwABAgcfAwllbnRlclJvd3MAAgZpbnZlcnQAAQZsYXlPdXQAAArqBAOKAQEDfwNAIAQgAEEEaygCAEgEQCABIARBAWpBAnRqIAEgBEECdCIDaigCACAAIANqIgUoAgBqNgIAIAUgASADaigCAEEEajYCAEEAIQMDQCADQQRIBEAgAiABIARBAnQiBWooAgAgA2pBAnRqIAMgBWo2AgAgA0EBaiEDDAELCyAEQQFqIQQMAQsLCzQBAX8DQCACIABBBGsoAgBIBEAgASAAIAJBAnRqKAIAQQJ0aiACNgIAIAJBAWohAgwBCwsLpgMBEX8gACgCACEMIAAoAgghCSAAKAIQIQ0gAygCACEKIAMoAgghCCADKAIQIQ4gAygCKCEPIAMoAjAhECADKAIYIhFBBGsoAgBBAEohCyADKAIgIhIgBEEDakF8cWooAgAiFCEAA0AgBCAMSCAAIBRrIAVIcQRAIARBAnUhBiAJIAEgBEECdGooAgAiA0ECdGooAgAhByAJIANBAWpBAnRqKAIAIRMDQCAHIBNIBEAgAiANIAdBAnRqKAIAQQJ0aigCAEECdSEDA0AgAyAGSAR/IAggA0ECdGooAgAgBEcFQQALBEAgCiADQQJ0aiIVKAIARQRAIBUgBjYCAAsgDiADQQJ0aiIWKAIAIRUgFiAVQQFqNgIAIAsEQCARIBVBAnRqIAQ2AgALIAggA0ECdGooAgBBAnUgBkcEQCALBEAgDyAAQQJ0IhZqIAM2AgAgECAWaiAVNgIACyAAQQFqIQALIAggA0ECdCIDaiAENgIAIAMgCmooAgAhAwwBCwsgB0EBaiEHDAELCyASIAZBAWpBAnRqIAA2AgAgBEEBaiEEDAELCyAECw==",
);

export const enterRows = /* @__PURE__ */ module.loop("enterRows", plain.enterRows, [
  { size: "int", starts: "fixed", columns: "fixed" },
  "fixed",
  "fixed",
  {
    parents: "written",
    lastRows: "written",
    nextSlots: "written",
    rows: "written",
    updateStarts: "written",
    updatePanels: "written",
    updateSlots: "written",
  },
  "int",
  "int",
]);
export const invert = /* @__PURE__ */ module.loop("invert", plain.invert, ["fixed", "written"]);
export const layOut = /* @__PURE__ */ module.loop("layOut", plain.layOut, [
  "written",
  "written",
  "written",
]);
