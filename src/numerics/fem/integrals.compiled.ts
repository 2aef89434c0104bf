// Written by `npm run kernel` from integrals.loops.ts.
import { LoopModule } from "../compiled/module.ts";
import * as plain from "./integrals.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABHgRgAn9/AXxgBH9/fH8AYAR/f39/AGAGf39/fH9/AAIPAQNlbnYGbWVtb3J5AgAAAwUEAAECAwcpAwphZGRNb21lbnRzAAIMYWRkQ29uc3RhbnRzAAMJc3VtTWlzc2VkAAEKvQkE6gECA38CfCAAKAIIIQIgACgCECEDIAAoAgBBAkYEQCACIAMgAUEDbCIBQQFqQQJ0aigCAEEBdCIEQQN0aisDACACIAMgAUECdGooAgBBAXQiAEEDdGorAwAiBaEgAiADIAFBAmpBAnRqKAIAQQF0IgFBAWpBA3RqKwMAIAIgAEEBakEDdGorAwAiBqGiIAIgBEEBakEDdGorAwAgBqEgAiABQQN0aisDACAFoaKhRAAAAAAAAOA/og8LIAIgAyABQQF0IgBBAWpBAnRqKAIAQQR0aisDACACIAMgAEECdGooAgBBBHRqKwMAoQv6AQIDfwZ8IAAoAgAhBQNAIARBAnQiBiABQQRrKAIASARAIAEgBEEFdGorAwAgAqMiCyABIAZBAWpBA3RqKwMAIAKjIgygIAEgBkECakEDdGorAwAgAqMiCKAhCSABIAZBA2pBA3RqKwMAIgogBUEBarcgACAEEAAiB6MgBUECarcgCyALoiAMIAyioCAIIAiioKIgCSAJoqGioSAKRIJ2SWjCJTw9oqFEAAAAAAAAAAClIQggAyADKwMAIAqgOQMAIANBCGogAysDCCAIoDkDACADQRBqIAMrAxAgCCAHIAcgB6CfIAVBAUYboqA5AwAgBEEBaiEEDAELCwvNAwILfwx8IAIrAwAhEiACKwMIIRMgAisDECEUIAIrAxghFSACKwMgIRYgACgCACEGIAAoAgghDCAAKAIQIQUDQCAEIAVBBGsoAgBIBEAgBSAEQQJ0aigCACEHIAUgBEEBakECdGooAgAhCCAFIAQgBmpBAnRqKAIAIQkgACAKEAAhF0EAIQIDQCACIAFBBGsoAgBIBEAgFyABIAJBAmpBA3RqKwMAoiASRAAAAAAAAPA/IAEgAkEDdGorAwAiD6EgASACQQFqQQN0aisDACIQoSIRIAwgB0EBdCINQQN0aisDAKIgDyAMIAhBAXQiDkEDdGorAwCioCAQIAwgCUEBdCILQQN0aisDAKKgIhggE6EiGSAZoiARIAwgDUEBakEDdGorAwCiIA8gDCAOQQFqQQN0aisDAKKgIBAgDCALQQFqQQN0aisDAKKgIhkgFKEiGiAaoqCiIBUgGKKgIBYgGaKgoiEYIAMgB0EDdGoiCyALKwMAIBEgGKKgOQMAIAMgCEEDdGoiCyALKwMAIA8gGKKgOQMAIAMgCUEDdGoiCyALKwMAIBAgGKKgOQMAIAJBA2ohAgwBCwsgCkEBaiEKIAQgBkEBamohBAwBCwsLgwICBX8DfCAAKAIAQQFqIQkDQCAIIAJBBGsoAgBIBEAgAiAIQQN0aisDACILIAthBEAgASAIbCEGA0AgBiAIQQFqIAFsSAR/IAVBBGsoAgAgBkECdEoFQQALBEAgACAGEAAiDSALoiAJt6MhDEEAIQcDQCAHIAlIBEAgBCAAKAIQIAYgCWwgB2pBAnRqKAIAQQN0aiIKIAorAwAgDKA5AwAgBSAGQQJ0IAdqQQN0aiIKIAorAwAgDKA5AwAgB0EBaiEHDAELCyAFIAZBAnRBA2pBA3RqIgcgBysDACANIAsgA6MiDKIgDKKgOQMAIAZBAWohBgwBCwsLIAhBAWohCAwBCwsL",
);

export const addMoments = /* @__PURE__ */ module.loop("addMoments", plain.addMoments, [
  { dimension: "int", points: "read", cells: "read", boundary: "read" },
  "read",
  { square: "number", x0: "number", y0: "number", slopeX: "number", slopeY: "number" },
  "written",
]);
export const addConstants = /* @__PURE__ */ module.loop("addConstants", plain.addConstants, [
  { dimension: "int", points: "read", cells: "read", boundary: "read" },
  "int",
  "read",
  "number",
  "written",
  "written",
]);
export const sumMissed = /* @__PURE__ */ module.loop("sumMissed", plain.sumMissed, [
  { dimension: "int", points: "read", cells: "read", boundary: "read" },
  "read",
  "number",
  "written",
]);
