// Written by `npm run kernel` from combinations.loops.ts.
import { LoopModule } from "../compiled/module.ts";
import * as plain from "./combinations.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABKwdgAn98AGACf38BfGADf39/AGACf38AYAV/fH98fwBgA398fABgA398fwACDwEDZW52Bm1lbW9yeQIAAAMLCgMABAECAQAFBgIHaQoDZG90AAUHZG90RWFjaAAECmRvdE9mU2l6ZXMAAwthZGRNdWx0aXBsZQAIDmFkZENvbWJpbmF0aW9uAAkGZGl2aWRlAAYKbXVsdGlwbHlCeQABA21peAACBXdlaWdoAAAFY2xhbXAABwruCQo7AQN/A0AgAiAAQQRrKAIASARAIAAgAkEDdCIDaiIEIAQrAwAgASADaisDAKI5AwAgAkEBaiECDAELCwszAQJ/A0AgAiAAQQRrKAIASARAIAAgAkEDdGoiAyADKwMAIAGiOQMAIAJBAWohAgwBCwsLQgECfwNAIAUgAEEEaygCAEgEQCAAIAVBA3QiBmogASACIAZqKwMAoiADIAQgBmorAwCioDkDACAFQQFqIQUMAQsLCz4CAn8BfANAIAIgAEEEaygCAEgEQCAEIAAgAkEDdCIDaisDACABIANqKwMAmaKgIQQgAkEBaiECDAELCyAEC60DAgh/BXwDQCADQQRqIgQgAEEEaygCAEwEQEEAIQhEAAAAAAAAAAAhDkQAAAAAAAAAACENRAAAAAAAAAAAIQxEAAAAAAAAAAAhCyAAIANBA3RqKAIAIQcgACADQQFqQQN0aigCACEGIAAgA0ECakEDdGooAgAhBSAAIANBA2pBA3RqKAIAIQkDQCAIIAFBBGsoAgBIBEAgASAIQQN0IgpqKwMAIQ8gDiAHIApqKwMAIA+ioCEOIA0gBiAKaisDACAPoqAhDSAMIAUgCmorAwAgD6KgIQwgCyAJIApqKwMAIA+ioCELIAhBAWohCAwBCwsgAiADQQN0aiAOOQMAIAIgA0EBakEDdGogDTkDACACIANBAmpBA3RqIAw5AwAgAiADQQNqQQN0aiALOQMAIAQhAwwBCwsDQCADIABBBGsoAgBIBEAgACADQQN0aigCACEFRAAAAAAAAAAAIQtBACEEA0AgBCAFQQRrKAIASARAIAsgBSAEQQN0IgZqKwMAIAEgBmorAwCioCELIARBAWohBAwBCwsgAiADQQN0aiALOQMAIANBAWohAwwBCwsLPQICfwF8A0AgAiAAQQRrKAIASARAIAQgACACQQN0IgNqKwMAIAEgA2orAwCioCEEIAJBAWohAgwBCwsgBAszAQJ/A0AgAiAAQQRrKAIASARAIAAgAkEDdGoiAyADKwMAIAGjOQMAIAJBAWohAgwBCwsLNgECfwNAIAMgAEEEaygCAEgEQCAAIANBA3RqIgQgAiABIAQrAwClpDkDACADQQFqIQMMAQsLCz4BA38DQCADIAJBBGsoAgBIBEAgACADQQN0IgRqIgUgBSsDACABIAIgBGorAwCioDkDACADQQFqIQMMAQsLC+ICAgp/BHwDQCADQQRqIgQgAUEEaygCAEwEQEEAIQkgASADQQN0IgdqKAIAIQggASADQQFqQQN0IgZqKAIAIQUgASADQQJqQQN0IgpqKAIAIQsgASADQQNqQQN0IgNqKAIAIQwgAiAHaisDACEPIAIgBmorAwAhDiACIApqKwMAIQ0gAiADaisDACEQA0AgCSAIQQRrKAIASARAIAAgCUEDdCIDaiIGIAYrAwAgDyADIAhqKwMAoiAOIAMgBWorAwCioCANIAMgC2orAwCioCAQIAMgDGorAwCioKA5AwAgCUEBaiEJDAELCyAEIQMMAQsLA0AgAyABQQRrKAIASARAIAIgA0EDdCIEaisDACENIAEgBGooAgAhBUEAIQQDQCAEIAVBBGsoAgBIBEAgACAEQQN0IgZqIgcgBysDACANIAUgBmorAwCioDkDACAEQQFqIQQMAQsLIANBAWohAwwBCwsL",
);

export const dot = /* @__PURE__ */ module.loop("dot", plain.dot, ["read", "read"]);
export const dotEach = /* @__PURE__ */ module.loop("dotEach", plain.dotEach, [
  "list",
  "read",
  "written",
]);
export const dotOfSizes = /* @__PURE__ */ module.loop("dotOfSizes", plain.dotOfSizes, [
  "read",
  "read",
]);
export const addMultiple = /* @__PURE__ */ module.loop("addMultiple", plain.addMultiple, [
  "written",
  "number",
  "read",
]);
export const addCombination = /* @__PURE__ */ module.loop("addCombination", plain.addCombination, [
  "written",
  "list",
  "read",
]);
export const divide = /* @__PURE__ */ module.loop("divide", plain.divide, ["written", "number"]);
export const multiplyBy = /* @__PURE__ */ module.loop("multiplyBy", plain.multiplyBy, [
  "written",
  "number",
]);
export const mix = /* @__PURE__ */ module.loop("mix", plain.mix, [
  "written",
  "number",
  "read",
  "number",
  "read",
]);
export const weigh = /* @__PURE__ */ module.loop("weigh", plain.weigh, ["written", "read"]);
export const clamp = /* @__PURE__ */ module.loop("clamp", plain.clamp, [
  "written",
  "number",
  "number",
]);
