// Written by `npm run kernel` from reaction.loops.ts.
import { LoopModule } from "../../numerics/compiled/module.ts";
import * as plain from "./reaction.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABDgJgBH9/f38BfGACf38AAg8BA2VudgZtZW1vcnkCAAADBAMBAAAHNQMIbnVkZ2VBbGwAAA9sYXJnZXN0UXVvdGllbnQAARRpbnRlZ3JhbE9mUG9seW5vbWlhbAACCu0FA08CAn8BfANAIAIgAEEEaygCAEgEQCABIAJBA3QiA2ogACADaisDACIEIASZRAAAAAAAAPA/oET8qfHSTWJQP6KgOQMAIAJBAWohAgwBCwsLdwICfAJ/A0AgByAAQQRrKAIASARAIAEgB0EDdCIGaisDACACIAZqKwMAoSAAIAZqKwMAmUQAAAAAAADwP6BE/Knx0k1iUD+ioyIFIARkBHwgBQUgA0UgBZoiBSAEZHEEfCAFBSAECwshBCAHQQFqIQcMAQsLIAQLogQCCX8HfCAAKAIAIQkgACgCECEHA0AgBiAHQQRrKAIASARAIAMgByAGQQJ0aigCAEEDdGorAwAhEyADIAcgBkEBakECdGooAgBBA3RqKwMAIRAgAyAHIAYgCWpBAnRqKAIAQQN0aisDACERRAAAAAAAAAAAIQ1BACEEA0AgBCABQQRrKAIASARAIBMgASAEQQN0aisDACAQIBOhoqAgASAEQQFqQQN0aisDACARIBOhoqAhEiACIAJBBGsoAgAiBUEBa0EDdGorAwAhDiAFQQJrIQUDQCAFQQBOBEAgDiASoiACIAVBA3RqKwMAoCEOIAVBAWshBQwBCwsgDSABIARBAmpBA3RqKwMAIA6ioCENIARBA2ohBAwBCwsgDyANAnwgACgCCCEEIAAoAhAhCiAAKAIAQQJGBEAgBCAKIAhBA2wiBUEBakECdGooAgBBAXQiC0EDdGorAwAgBCAKIAVBAnRqKAIAQQF0IgxBA3RqKwMAIg2hIAQgCiAFQQJqQQJ0aigCAEEBdCIFQQFqQQN0aisDACAEIAxBAWpBA3RqKwMAIg6hoiAEIAtBAWpBA3RqKwMAIA6hIAQgBUEDdGorAwAgDaGioUQAAAAAAADgP6IMAQsgBCAKIAhBAXQiBUEBakECdGooAgBBBHRqKwMAIAQgCiAFQQJ0aigCAEEEdGorAwChC6KgIQ8gCEEBaiEIIAYgCUEBamohBgwBCwsgDws=",
);

export const nudgeAll = /* @__PURE__ */ module.loop("nudgeAll", plain.nudgeAll, [
  "read",
  "written",
]);
export const largestQuotient = /* @__PURE__ */ module.loop(
  "largestQuotient",
  plain.largestQuotient,
  ["read", "read", "read", "int"],
);
export const integralOfPolynomial = /* @__PURE__ */ module.loop(
  "integralOfPolynomial",
  plain.integralOfPolynomial,
  [{ dimension: "int", points: "read", cells: "read", boundary: "read" }, "read", "read", "read"],
);
