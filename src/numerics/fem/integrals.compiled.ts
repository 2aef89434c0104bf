// Written by `npm run kernel` from integrals.loops.ts.
import { LEAST_BYTES, LoopModule } from "../compiled/module.ts";
import * as plain from "./integrals.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABHgRgAn9/AXxgBH9/fH8AYAR/f39/AGAGf39/fH9/AAIPAQNlbnYGbWVtb3J5AgAAAwUEAAECAwcpAwphZGRNb21lbnRzAAIMYWRkQ29uc3RhbnRzAAMJc3VtTWlzc2VkAAEKvQkE6gECA38CfCAAKAIEIQIgACgCCCEDIAAoAgBBAkYEQCACIAMgAUEDbCIBQQFqQQJ0aigCAEEBdCIEQQN0aisDACACIAMgAUECdGooAgBBAXQiAEEDdGorAwAiBaEgAiADIAFBAmpBAnRqKAIAQQF0IgFBAWpBA3RqKwMAIAIgAEEBakEDdGorAwAiBqGiIAIgBEEBakEDdGorAwAgBqEgAiABQQN0aisDACAFoaKhRAAAAAAAAOA/og8LIAIgAyABQQF0IgBBAWpBAnRqKAIAQQR0aisDACACIAMgAEECdGooAgBBBHRqKwMAoQv6AQIDfwZ8IAAoAgAhBQNAIARBAnQiBiABQQRrKAIASARAIAEgBEEFdGorAwAgAqMiCyABIAZBAWpBA3RqKwMAIAKjIgygIAEgBkECakEDdGorAwAgAqMiCKAhCSABIAZBA2pBA3RqKwMAIgogBUEBarcgACAEEAAiB6MgBUECarcgCyALoiAMIAyioCAIIAiioKIgCSAJoqGioSAKRIJ2SWjCJTw9oqFEAAAAAAAAAAClIQggAyADKwMAIAqgOQMAIANBCGogAysDCCAIoDkDACADQRBqIAMrAxAgCCAHIAcgB6CfIAVBAUYboqA5AwAgBEEBaiEEDAELCwvNAwILfwx8IAIrAwAhEiACKwMIIRMgAisDECEUIAIrAxghFSACKwMgIRYgACgCACEGIAAoAgQhDCAAKAIIIQUDQCAEIAVBBGsoAgBIBEAgBSAEQQJ0aigCACEHIAUgBEEBakECdGooAgAhCCAFIAQgBmpBAnRqKAIAIQkgACAKEAAhF0EAIQIDQCACIAFBBGsoAgBIBEAgFyABIAJBAmpBA3RqKwMAoiASRAAAAAAAAPA/IAEgAkEDdGorAwAiD6EgASACQQFqQQN0aisDACIQoSIRIAwgB0EBdCINQQN0aisDAKIgDyAMIAhBAXQiDkEDdGorAwCioCAQIAwgCUEBdCILQQN0aisDAKKgIhggE6EiGSAZoiARIAwgDUEBakEDdGorAwCiIA8gDCAOQQFqQQN0aisDAKKgIBAgDCALQQFqQQN0aisDAKKgIhkgFKEiGiAaoqCiIBUgGKKgIBYgGaKgoiEYIAMgB0EDdGoiCyALKwMAIBEgGKKgOQMAIAMgCEEDdGoiCyALKwMAIA8gGKKgOQMAIAMgCUEDdGoiCyALKwMAIBAgGKKgOQMAIAJBA2ohAgwBCwsgCkEBaiEKIAQgBkEBamohBAwBCwsLgwICBX8DfCAAKAIAQQFqIQkDQCAIIAJBBGsoAgBIBEAgAiAIQQN0aisDACILIAthBEAgASAIbCEGA0AgBiAIQQFqIAFsSAR/IAVBBGsoAgAgBkECdEoFQQALBEAgACAGEAAiDSALoiAJt6MhDEEAIQcDQCAHIAlIBEAgBCAAKAIIIAYgCWwgB2pBAnRqKAIAQQN0aiIKIAorAwAgDKA5AwAgBSAGQQJ0IAdqQQN0aiIKIAorAwAgDKA5AwAgB0EBaiEHDAELCyAFIAZBAnRBA2pBA3RqIgcgBysDACANIAsgA6MiDKIgDKKgOQMAIAZBAWohBgwBCwsLIAhBAWohCAwBCwsL",
);

export const addMoments: typeof plain.addMoments = (a, b, c, d) => {
  const bytes =
    a.points.byteLength + a.cells.byteLength + a.boundary.byteLength + b.byteLength + d.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.addMoments(a, b, c, d);
  const { heap, loops } = compiled;
  return heap.after(
    loops.addMoments(
      heap.record(
        [],
        [a.dimension, heap.read(a.points), heap.read(a.cells), heap.read(a.boundary)],
      ),
      heap.read(b),
      heap.record([c.square, c.x0, c.y0, c.slopeX, c.slopeY], []),
      heap.written(d),
    ),
  );
};

export const addConstants: typeof plain.addConstants = (a, b, c, d, e, f) => {
  const bytes =
    a.points.byteLength +
    a.cells.byteLength +
    a.boundary.byteLength +
    c.byteLength +
    e.byteLength +
    f.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.addConstants(a, b, c, d, e, f);
  const { heap, loops } = compiled;
  return heap.after(
    loops.addConstants(
      heap.record(
        [],
        [a.dimension, heap.read(a.points), heap.read(a.cells), heap.read(a.boundary)],
      ),
      b,
      heap.read(c),
      d,
      heap.written(e),
      heap.written(f),
    ),
  );
};

export const sumMissed: typeof plain.sumMissed = (a, b, c, d) => {
  const bytes =
    a.points.byteLength + a.cells.byteLength + a.boundary.byteLength + b.byteLength + d.byteLength;
  const compiled = bytes >= LEAST_BYTES && module.serving(bytes, []);
  if (!compiled) return plain.sumMissed(a, b, c, d);
  const { heap, loops } = compiled;
  return heap.after(
    loops.sumMissed(
      heap.record(
        [],
        [a.dimension, heap.read(a.points), heap.read(a.cells), heap.read(a.boundary)],
      ),
      heap.read(b),
      c,
      heap.written(d),
    ),
  );
};
