// Written by `npm run kernel` from mesh.loops.ts.
import { LoopModule } from "../compiled/module.ts";
import * as plain from "./mesh.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABHgVgA39/fwBgAn9/AXxgAX8BfGACf38AYAR/f39/AAIPAQNlbnYGbWVtb3J5AgAAAwcGAQIAAwQAB0IFCGZpbGxHcmlkAAQMdG90YWxNZWFzdXJlAAENc2hhcmVNZWFzdXJlcwADCWJvdW5kUnVucwAFCHRha2VBeGlzAAIKvQgG6gECA38CfCAAKAIIIQIgACgCECEDIAAoAgBBAkYEQCACIAMgAUEDbCIBQQFqQQJ0aigCAEEBdCIEQQN0aisDACACIAMgAUECdGooAgBBAXQiAEEDdGorAwAiBaEgAiADIAFBAmpBAnRqKAIAQQF0IgFBAWpBA3RqKwMAIAIgAEEBakEDdGorAwAiBqGiIAIgBEEBakEDdGorAwAgBqEgAiABQQN0aisDACAFoaKhRAAAAAAAAOA/og8LIAIgAyABQQF0IgBBAWpBAnRqKAIAQQR0aisDACACIAMgAEECdGooAgBBBHRqKwMAoQs5AgF/AXwDQCAAKAIQQQRrKAIAIAAoAgBBAWogAWxKBEAgAiAAIAEQAKAhAiABQQFqIQEMAQsLIAILOgEBfwNAIAMgAkEEaygCAEgEQCACIANBA3RqIAAgA0EBdCABakEDdGorAwA5AwAgA0EBaiEDDAELCwt5AgR/AXwgACgCAEEBaiEEA0AgAiAEbCIDIAAoAhBBBGsoAgBIBEAgACACEAAgBLejIQYDQCADIAQgAkEBamxIBEAgASAAKAIQIANBAnRqKAIAQQN0aiIFIAUrAwAgBqA5AwAgA0EBaiEDDAELCyACQQFqIQIMAQsLC/ICAQ5/IAMoAgghDCADKAIQIQkgAygCGCENIABBBGsoAgBBAWshCiABQQRrKAIAQQFrIQsDQCAHIAtMBEAgCiACayAKIAcgCyACa0obIQ4gBUEAIQYDQCAGIA5MBEAgDCAFQQF0Ig9BA3RqIAAgBkEDdGorAwA5AwAgDCAPQQFqQQN0aiABIAdBA3RqKwMAOQMAQQEgByALIAJrTiAGIAogAmtOIg8gDxsgB0UgBkVyIAYgCkZyIAcgC0ZyGwRAIAUgDWpBAToAAAsgB0UgBkVyRQRAIAkgCEECdGogBCAGaiIPQQFrIhA2AgAgCEEBaiIIQQFqIREgCSAIQQJ0aiAPNgIAIAkgEUECdGogBTYCACARQQFqIghBAWohDyAJIAhBAnRqIBA2AgAgCSAPQQJ0aiAFNgIAIA9BAWoiD0EBaiEIIAkgD0ECdGogBUEBazYCAAsgBkEBaiEGIAVBAWohBQwBCwshBCAHQQFqIQcMAQsLC+sBAgN8BX8gACgCCCEKIAAoAhAhByABIAAoAgBBAWpsIQkDQCAGIAdBBGsoAgBIBEBBACEBA0AgAUECSARARAAAAAAAAPB/IQNEAAAAAAAA8P8hBSAGIQADQCAAIAYgCWpIBH8gACAHQQRrKAIASAVBAAsEQCADIAogByAAQQJ0aigCAEEBdCABakEDdGorAwAiBGQEQCAEIQMLIAQgBSAEIAVkGyEFIABBAWohAAwBCwsgAiAIQQN0aiADOQMAIAIgCEEBakEDdGogBTkDACABQQFqIQEgCEECaiEIDAELCyAGIAlqIQYMAQsLCw==",
);

export const fillGrid = /* @__PURE__ */ module.loop("fillGrid", plain.fillGrid, [
  "read",
  "read",
  "int",
  { dimension: "int", points: "written", cells: "written", boundary: "written" },
]);
export const totalMeasure = /* @__PURE__ */ module.loop("totalMeasure", plain.totalMeasure, [
  { dimension: "int", points: "read", cells: "read", boundary: "read" },
]);
export const shareMeasures = /* @__PURE__ */ module.loop("shareMeasures", plain.shareMeasures, [
  { dimension: "int", points: "read", cells: "read", boundary: "read" },
  "written",
]);
export const boundRuns = /* @__PURE__ */ module.loop("boundRuns", plain.boundRuns, [
  { dimension: "int", points: "read", cells: "read", boundary: "read" },
  "int",
  "written",
]);
export const takeAxis = /* @__PURE__ */ module.loop("takeAxis", plain.takeAxis, [
  "read",
  "int",
  "written",
]);
