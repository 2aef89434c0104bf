// Written by `npm run kernel` from operator.loops.ts.
import { LoopModule } from "../compiled/module.ts";
import * as plain from "./operator.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABLgZgBH98f38AYAV/f39/fwBgA39/fwF8YAV/f398fwBgAn9/AGAHf39/f3x8fwACDwEDZW52Bm1lbW9yeQIAAAMHBgABAgMEBQdbBg1kaWZmZXJlbnRpYXRlAAIHdG9Ob2RlcwAAC2FkZEJ5UGFyaXR5AAQQbXVsdGlwbHlCeVBhcml0eQABCmFkZEFsaWFzZXMABQ9hZGRDZW50cmFsVGVybXMAAwrvCAZjAQN/IAJBBGsoAgAhBQNAIAQgBUgEQCADIARBA3QiBmogAiAGaisDACABIAAgBUEBayAFIARrcUEBdCIGQQN0aisDAKAgACAGQQFqQQN0aisDAKCiOQMAIARBAWohBAwBCwsLoQICBX8GfANAIAEgBkoEQCACIAZsIgcgAmohCEQAAAAAAAAAACEKRAAAAAAAAAAAIQtEAAAAAAAAAAAhDEQAAAAAAAAAACENQQAhBQNAIAIgBUoEQCAKIAAgBSAHaiIJQQN0aisDACADIAVBA3RqKwMAIg6ioCEKIAsgACAJQQFqQQN0aisDACADIAVBAWpBA3RqKwMAIg+ioCELIAwgACAFIAhqIglBA3RqKwMAIA6ioCEMIA0gACAJQQFqQQN0aisDACAPoqAhDSAFQQJqIQUMAQsLIAQgBkEBdCIFQQN0aiAKOQMAIAQgBUEBakEDdGogCzkDACAEIAVBAmpBA3RqIAw5AwAgBCAFQQNqQQN0aiANOQMAIAZBAmohBgwBCwsL8wECBH8CfCACQQRrKAIAQQF1IQRBASEDA0AgA0EBdCIGIARIBEAgByABIANBA3RqKwMAIAAgBkEDdGorAwCioCEHIANBAWohAwwBCwsDQCAEIAVKBEAgAiAFQQN0akQAAAAAAAAAADkDACAFQQFqIQUMAQsLQQEhAQNAIAEgBEwEQCACIARBAXQgAWtBA3RqIAG3IghEAAAAAAAA8L+gIAhEAAAAAAAA8D+goiABQQFqIgMgBEgEfCAAIANBA3RqKwMAIAAgAUEBa0EDdGorAwChBSAAIAFBAWtBA3RqKwMAmguiOQMAIAFBAWohAQwBCwsgBwujAQIDfwJ8IAK3RAAAAAAAABBAoiEIQQAgBEEEaygCAEEBdSIGayEFA0AgBSAGSARAIAQgBSAGakEDdGoiByAHKwMAIABBACAFayAFIAVBAEgbQQN0aisDACADIAggBbeioaIgAUEAIAIgBUEBdGsiB2sgByAHQQBIIgcbQQF1QQN0aisDAKIiCZogCSACQQFxIAdxG6A5AwAgBUEBaiEFDAELCwuHAQEEfyAAQQRrKAIAIQQDQCACQQF0IgMgBEgEQCABIAJBA3RqIgUgBSsDACAAIANBA3RqKwMAIAAgA0EBakEDdGorAwCgoDkDACABIARBAWsgAmtBA3RqIgUgBSsDACAAIAJBBHRqKwMAIAAgA0EBakEDdGorAwChoDkDACACQQFqIQIMAQsLC8IBAgR/AnwgBJogBCACQQFxIggbIQsgBZogBSAIGyEMIAIgCGpBAXUhCCACQQF1IQkgBkEEaygCACICIANsIAJBAXVrIQMDQCACIAdKBEAgBiAHQQN0aiIKIAorAwAgACADIAdqIgpBA3RqKwMAIAsgDCAKt6KhoiABIAogCGtBA3RqKwMAoiAAIAIgA2ogB2siCkEDdGorAwAgBCAFIAq3oqCiIAEgCSAKakEDdGorAwCioKA5AwAgB0EBaiEHDAELCws=",
);

export const differentiate = /* @__PURE__ */ module.loop("differentiate", plain.differentiate, [
  "read",
  "fixed",
  "written",
]);
export const toNodes = /* @__PURE__ */ module.loop("toNodes", plain.toNodes, [
  "read",
  "number",
  "fixed",
  "written",
]);
export const addByParity = /* @__PURE__ */ module.loop("addByParity", plain.addByParity, [
  "read",
  "written",
]);
export const multiplyByParity = /* @__PURE__ */ module.loop(
  "multiplyByParity",
  plain.multiplyByParity,
  ["fixed", "int", "int", "read", "written"],
);
export const addAliases = /* @__PURE__ */ module.loop("addAliases", plain.addAliases, [
  "fixed",
  "fixed",
  "int",
  "int",
  "number",
  "number",
  "written",
]);
export const addCentralTerms = /* @__PURE__ */ module.loop(
  "addCentralTerms",
  plain.addCentralTerms,
  ["fixed", "fixed", "int", "number", "written"],
);
