// Written by `npm run kernel` from on-arrays.loops.ts.
import { LoopModule } from "../numerics/compiled/module.ts";
import * as plain from "./on-arrays.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABEwNgA39/fwBgAX8Bf2AEf39/fwACDwEDZW52Bm1lbW9yeQIAAAMEAwABAgccAwZtYXNrT2YAAQdjb21iaW5lAAIFcmFpc2UAAAqiBAOaAQIDfAJ/IAArAwghAyAAKwMQIQRBf0EAIAAoAgAiB0EEaygCAEEBShshAANAIAYgAkEEaygCAEgEQCADIAcgACAGcUEDdGorAwCiIASgIQUgAiAGQQN0aiABQQFHBHwgAUECRgR8IAUgBaIFIAFBA0YEfCAFIAWiIAWiBSAFIAWiIgUgBaILCwUgBQs5AwAgBkEBaiEGDAELCwsVAEF/QQAgACgCAEEEaygCAEEBShsL7QICBXwDfyABKwMIIQQgASsDECEFIAIrAwghBiACKwMQIQdBf0EAIAEoAgAiAUEEaygCAEEBShshCUF/QQAgAigCACICQQRrKAIAQQFKGyEKIANBBGsoAgAhCyAAQQJGBEBBACEAA0AgACALSARAIAMgAEEDdGogBCABIAAgCXFBA3RqKwMAoiAFoCAGIAIgACAKcUEDdGorAwCiIAegojkDACAAQQFqIQAMAQsLBUQAAAAAAADwv0QAAAAAAADwPyAAQQFGGyEIIABBA0YEQEEAIQADQCAAIAtIBEAgAyAAQQN0aiAEIAEgACAJcUEDdGorAwCiIAWgIAYgAiAAIApxQQN0aisDAKIgB6CjOQMAIABBAWohAAwBCwsFQQAhAANAIAAgC0gEQCADIABBA3RqIAQgASAAIAlxQQN0aisDAKIgBaAgCCAGIAIgACAKcUEDdGorAwCiIAegoqA5AwAgAEEBaiEADAELCwsLCw==",
);

export const maskOf = /* @__PURE__ */ module.loop("maskOf", plain.maskOf, [
  { values: "read", scale: "number", shift: "number" },
]);
export const combine = /* @__PURE__ */ module.loop("combine", plain.combine, [
  "int",
  { values: "read", scale: "number", shift: "number" },
  { values: "read", scale: "number", shift: "number" },
  "written",
]);
export const raise = /* @__PURE__ */ module.loop("raise", plain.raise, [
  { values: "read", scale: "number", shift: "number" },
  "int",
  "written",
]);
