// Written by `npm run kernel` from space.loops.ts.
import { LoopModule } from "../compiled/module.ts";
import * as plain from "./space.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABHARgA39/fwBgAn9/AXxgBH9/f3wBfGADf398AXwCDwEDZW52Bm1lbW9yeQIAAAMGBQAAAQIDBzMFBnNwcmVhZAAABHBpY2sAAQZub3JtSW4AAgxiZWdpbkRlc2NlbnQABAdkZXNjZW5kAAMKkggFPQEBfwNAIAMgAEEEaygCAEgEQCACIAAgA0ECdGooAgBBA3RqIAEgA0EDdGorAwA5AwAgA0EBaiEDDAELCws9AQF/A0AgAyAAQQRrKAIASARAIAIgA0EDdGogASAAIANBAnRqKAIAQQN0aisDADkDACADQQFqIQMMAQsLC5sCAgN8BX8gACgCACEGIAAoAgghByAAKAIQIQUgACgCGCEAAnwDQCAJIAFBBGsoAgBIBEAgAyABIAlBA3RqKwMAmSICYwRAIAIhAwVEAAAAAAAA+H8gAiACYg0DGgsgCUEBaiEJDAELCyADCyICRAAAAAAAAPB/YyACRAAAAAAAAAAAZHFFBEAgAg8LA0AgBiAISgRARAAAAAAAAAAAIQMgByAIQQJ0aigCACEJA0AgCSAHIAhBAWpBAnRqKAIASARAIAMgACAJQQN0aisDACABIAUgCUECdGooAgBBA3RqKwMAoqAhAyAJQQFqIQkMAQsLIAQgASAIQQN0aisDACACoyADIAKjoqAhBCAIQQFqIQgMAQsLIAIgBJ+iC6kDAgx/A3wgASgCACEGIAEoAgghDCABKAIYIQggACgCACEEIAEoAhAhASAAKAIIIQcgACgCECEFIAAoAhghDgNAIAQgDUoEQEQAAAAAAAAAACESIAcgDUECdGooAgAhACAHIA1BAWpBAnRqKAIAIQ8DQCAAIA9IBEAgEiAOIABBA3RqKwMAIAEgBSAAQQJ0aigCAEEDdGorAwCioCESIABBAWohAAwBCwsgAiANQQN0aiASOQMAIA1BAWohDQwBCwsDQCALIAFBBGsoAgBIBEAgESABIAtBA3QiAGorAwAgACACaisDAKKgIREgC0EBaiELDAELCyADIBGjIREDQCAEIApKBEAgBiAKQQN0IgBqIgUgBSsDACARIAAgAWorAwCioDkDACAAIAxqIgUgBSsDACARIAAgAmorAwCioTkDACAQIAUrAwAiECAQoiAAIAhqKwMAo6AhECAKQQFqIQoMAQsLIBAgA6MhAwNAIAQgCUoEQCABIAlBA3QiAGoiAiAAIAxqKwMAIAAgCGorAwCjIAMgAisDAKKgOQMAIAlBAWohCQwBCwsgEAvLAQIKfwF8IAAoAgAhBSAAKAIIIQYgACgCECEHIAAoAhghCCABKAIIIQQgASgCECEJIAEoAhghCwNAIAMgBUgEQCAGIANBAnRqKAIAIQADQCAHIABBAnRqKAIAIANHBEAgAEEBaiEADAELCyALIANBA3QiCmoiASAIIABBA3RqKwMAOQMAIAQgCmoiACAAKwMAIAKjOQMAIAkgCmoiDCAAKwMAIAErAwCjOQMAIA0gBCAKaisDACAMKwMAoqAhDSADQQFqIQMMAQsLIA0L",
);

export const spread = /* @__PURE__ */ module.loop("spread", plain.spread, [
  "fixed",
  "read",
  "written",
]);
export const pick = /* @__PURE__ */ module.loop("pick", plain.pick, ["fixed", "read", "written"]);
export const normIn = /* @__PURE__ */ module.loop("normIn", plain.normIn, [
  { size: "int", starts: "fixed", columns: "fixed", values: "fixed" },
  "read",
]);
export const beginDescent = /* @__PURE__ */ module.loop("beginDescent", plain.beginDescent, [
  { size: "int", starts: "fixed", columns: "fixed", values: "fixed" },
  { u: "written", residual: "written", direction: "written", diagonal: "written" },
  "number",
]);
export const descend = /* @__PURE__ */ module.loop("descend", plain.descend, [
  { size: "int", starts: "fixed", columns: "fixed", values: "fixed" },
  { u: "written", residual: "written", direction: "written", diagonal: "written" },
  "scratch",
  "number",
]);
