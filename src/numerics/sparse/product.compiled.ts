// Written by `npm run kernel` from product.loops.ts.
import { LoopModule } from "../compiled/module.ts";
import * as plain from "./product.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABBwFgA39/fwACDwEDZW52Bm1lbW9yeQIAAAMCAQAHEQENbXVsdGlwbHlGaXhlZAAACqcBAaQBAgZ/AXwgACgCACEFIAAoAgghBCAAKAIQIQYgACgCGCEHA0AgAyAFSARARAAAAAAAAAAAIQkgBCADQQJ0aigCACEAIAQgA0EBakECdGooAgAhCANAIAAgCEgEQCAJIAcgAEEDdGorAwAgASAGIABBAnRqKAIAQQN0aisDAKKgIQkgAEEBaiEADAELCyACIANBA3RqIAk5AwAgA0EBaiEDDAELCws=",
);

export const multiplyFixed = /* @__PURE__ */ module.loop("multiplyFixed", plain.multiplyFixed, [
  { size: "int", starts: "fixed", columns: "fixed", values: "fixed" },
  "read",
  "written",
]);
