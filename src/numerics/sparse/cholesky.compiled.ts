// Written by `npm run kernel` from cholesky.loops.ts.
import { LEAST_BYTES, LoopModule } from "../compiled/module.ts";
import * as plain from "./cholesky.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABJgRgA39/fwBgBX9/f39/AGAGf39/f39/AGAKf39/fHx/f39/fwF/Ag8BA2VudgZtZW1vcnkCAAADCAcCAQEAAAMABxwCDGZhY3RvclBhbmVscwAFCXNvbHZlV2l0aAACCqocB+kCAgZ/DHwgACADQQJ0IgZBA3RqKwMAIRAgACAGQQFqQQN0aisDACERIAAgBkECakEDdGorAwAhEiAAIAZBA2pBA3RqKwMAIRMgACAEQQJ0IghBA3RqKwMAIRQgACAIQQFqQQN0aisDACEVIAAgCEECakEDdGorAwAhFiAAIAhBA2pBA3RqKwMAIRcgASAGaigCAEEDcSEHIAEgCGooAgBBA3EhCCADIQYDQCAFIAZKBEAgACACIAEgBkECdCIJaigCAEECdGooAgAiCiAHakEDdGoiCyALKwMAIBAgACAJQQN0aisDACIMoiARIAAgCUEBakEDdGorAwAiDaKgIBIgACAJQQJqQQN0aisDACIOoqAgEyAAIAlBA2pBA3RqKwMAIg+ioKE5AwAgAyAERwRAIAAgCCAKakEDdGoiCSAJKwMAIBQgDKIgFSANoqAgFiAOoqAgFyAPoqChOQMACyAGQQFqIQYMAQsLC5gEAhR8A38gACADQQJ0IhlBA3RqKwMAIQkgACAZQQFqQQN0aisDACEKIAAgGUECakEDdGorAwAhCyAAIBlBA2pBA3RqKwMAIQwgACAZQQRqQQN0aisDACENIAAgGUEFakEDdGorAwAhDiAAIBlBBmpBA3RqKwMAIQ8gACAZQQdqQQN0aisDACEQIAAgGUEIakEDdGorAwAhESAAIBlBCWpBA3RqKwMAIRIgACAZQQpqQQN0aisDACETIAAgGUELakEDdGorAwAhFCAAIBlBDGpBA3RqKwMAIRUgACAZQQ1qQQN0aisDACEWIAAgGUEOakEDdGorAwAhFyAAIBlBD2pBA3RqKwMAIRgDQCADIARIBEAgACACIAEgA0ECdCIZaigCAEECdGooAgAiGkEDdGoiGyAbKwMAIAkgACAZQQN0aisDACIFoiAKIAAgGUEBakEDdGorAwAiBqKgIAsgACAZQQJqQQN0aisDACIHoqAgDCAAIBlBA2pBA3RqKwMAIgiioKE5AwAgACAaQQFqQQN0aiIZIBkrAwAgDSAFoiAOIAaioCAPIAeioCAQIAiioKE5AwAgACAaQQJqQQN0aiIZIBkrAwAgESAFoiASIAaioCATIAeioCAUIAiioKE5AwAgACAaQQNqQQN0aiIZIBkrAwAgFSAFoiAWIAaioCAXIAeioCAYIAiioKE5AwAgA0EBaiEDDAELCwvMAQEDfyAAKAIEIQcDQCAFIAdBBGsoAgBIBEAgAyAFQQN0aiACIAcgBUECdGooAgBBA3RqKwMAOQMAIAVBAWohBQwBCwsgB0EEaygCACECA0AgAiADQQRrKAIASARAIAMgAkEDdGpEAAAAAAAAAAA5AwAgAkEBaiECDAELCyAAIAEgAxADIAAgASADEAYgACgCBCEAA0AgBiAAQQRrKAIASARAIAQgACAGQQJ0aigCAEEDdGogAyAGQQN0aisDADkDACAGQQFqIQYMAQsLC94DAgd/BHwgACgCACEFIAAoAgwhBCAAKAIQIQYDQCADIAVIBEAgAiADQQJ0IgBBA3RqIgcgBysDACABIAAgBGooAgBBAnQiCEEDdGorAwCiOQMAIAIgAEEBakEDdGoiCSAJKwMAIAEgCEEEakEDdGorAwAgBysDACIKoqEgASAIQQVqQQN0aisDAKI5AwAgAiAAQQJqQQN0aiIHIAcrAwAgASAIQQhqQQN0aisDACAKoqEgASAIQQlqQQN0aisDACAJKwMAIguioSABIAhBCmpBA3RqKwMAojkDACACIABBA2pBA3RqIgkgCSsDACABIAhBDGpBA3RqKwMAIAqioSABIAhBDWpBA3RqKwMAIAuioSABIAhBDmpBA3RqKwMAIAcrAwAiDKKhIAEgCEEPakEDdGorAwCiOQMAIAkrAwAhDSAAIARqKAIAQQRqIQAgBCADQQFqQQJ0aigCACEIA0AgACAISARAIAIgAEECdCIHIAZqKAIAQQN0aiIJIAkrAwAgASAHQQN0aisDACAKoiABIAdBAWpBA3RqKwMAIAuioCABIAdBAmpBA3RqKwMAIAyioCABIAdBA2pBA3RqKwMAIA2ioKE5AwAgAEEBaiEADAELCyADQQFqIQMMAQsLC4EGAgx8A38gACABQQN0aiIPKwMAIQMgDyADRAAAAAAAAPB/YyADRAAAAAAAAAAAZHEEfEQAAAAAAADwPyADn6MFRAAAAAAAAPh/CzkDACAAIAFBBGpBA3RqIg8gDysDACAAIAFBA3RqKwMAIgSiOQMAIA8rAwAhByAAIAFBCGpBA3RqIg8gDysDACAEojkDACAPKwMAIQsgACABQQxqQQN0aiIPIA8rAwAgBKI5AwAgDysDACEDIAAgAUEFaiIPQQN0aiIQKwMAIAcgB6KhIQUgECAFRAAAAAAAAPB/YyAFRAAAAAAAAAAAZHEEfEQAAAAAAADwPyAFn6MFRAAAAAAAAPh/CzkDACAAIAFBCWpBA3RqIhAgECsDACALIAeioSAAIA9BA3RqKwMAIgWiOQMAIBArAwAhCCAAIAFBDWpBA3RqIg8gDysDACADIAeioSAFojkDACAPKwMAIQwgACABQQpqIg9BA3RqIhArAwAgCyALoqEgCCAIoqEhBiAQIAZEAAAAAAAA8H9jIAZEAAAAAAAAAABkcQR8RAAAAAAAAPA/IAafowVEAAAAAAAA+H8LOQMAIAAgAUEOakEDdCIQaiIRIBErAwAgAyALoqEgDCAIoqEgACAPQQN0aisDACINojkDACAAIAFBD2oiD0EDdGoiESsDACADIAOioSAMIAyioSAAIBBqKwMAIgkgCaKhIQYgESAGRAAAAAAAAPB/YyAGRAAAAAAAAAAAZHEEfEQAAAAAAADwPyAGn6MFRAAAAAAAAPh/CzkDACAAIA9BA3RqKwMAIQYgAUEQaiEBA0AgASACSARAIAAgAUEDdGoiDyAPKwMAIASiOQMAIAAgAUEBakEDdGoiECAQKwMAIA8rAwAiCiAHoqEgBaI5AwAgACABQQJqQQN0aiIPIA8rAwAgCiALoqEgECsDACIOIAiioSANojkDACAAIAFBA2pBA3RqIhAgECsDACAKIAOioSAOIAyioSAPKwMAIAmioSAGojkDACABQQRqIQEMAQsLC+kFAQ5/IAUoAgAhDyAFKAIMIQ0DQCAIIA9IIAkgDkpxBEBBACEKIAUoAgQhDCAFKAIIIRAgBSgCECERIAUoAgwiEiAIQQJ0aigCACELA0AgCyASIAhBAWpBAnRqKAIASARAIAcgESALQQJ0IhNqKAIAQQJ0aiATNgIAIAtBAWohCwwBCwsDQCAKQQRIBEACQCAIQQJ0IApqIhEgACgCAE4EQCAGIAcgEUECdGooAgAgCmpBA3RqRAAAAAAAAPA/OQMADAELIAAoAgQiEiAMIBFBAnRqKAIAIhNBAnRqKAIAIQsgEiATQQFqQQJ0aigCACESA0AgCyASSARAIBAgACgCCCALQQJ0aigCAEECdGooAgAiEyARTgRAIAYgByATQQJ0aigCACAKakEDdGogAyABIAtBA3QiE2orAwCiIAQgAiATaisDAKKgOQMACyALQQFqIQsMAQsLCyAKQQFqIQoMAQsLQQAhDCAFKAIMIRMgBSgCECEQIAUoAhghFCAFKAIcIRUgBSgCFCIRIAhBAnRqKAIAIQsDQCALIBEgCEEBakECdGooAgBIBEACQCAVIAtBAnQiEmooAgAiCkEDaiIWIBMgEiAUaigCAEEBakECdGooAgAiEkgEfyAQIBZBAnRqKAIAQQJ1IAhGBUEACwRAIAYgECAHIAogEhABIAwgEiAKa0EBdGohDAwBCwNAIAogEkgEfyAQIApBAnRqKAIAQQJ1IAhGBUEACwRAIApBAWoiFiASSCEXIAYgECAHIAogFiAKIBcEfyAQIBZBAnRqKAIAQQJ1IAhGBSAXCxsgEhAAIAwgEiAKa2ohDCAKQQJqIQoMAQsLCyALQQFqIQsMAQsLIA4gDEHkAGpqIQ4gBiANIAhBAnRqKAIAQQJ0IA0gCEEBakECdGooAgBBAnQQBCAGIA0gCEECdGooAgBBAnRBD2pBA3RqKwMARAAAAAAAAAAAZEUEQEF/DwsgCEEBaiEIDAELCyAIC4YEAgV8B38gACgCDCEJIAAoAhAhCiAAKAIAQQFrIQADQCAAQQBOBEAgCSAAQQJ0IgtqKAIAIgxBAnQhDSACIAtBA3RqKwMAIQUgAiALQQFqQQN0aisDACEEIAIgC0ECakEDdGorAwAhAyACIAtBA2pBA3RqKwMAIQYgCSAAQQFqQQJ0aigCAEEBayEIIAxBBGohDgNAIAggDk4EQCACIAhBAnQiDCAKaigCAEEDdGorAwAhByAFIAEgDEEDdGorAwAgB6KhIQUgBCABIAxBAWpBA3RqKwMAIAeioSEEIAMgASAMQQJqQQN0aisDACAHoqEhAyAGIAEgDEEDakEDdGorAwAgB6KhIQYgCEEBayEIDAELCyACIAtBA2pBA3RqIAYgASANQQ9qQQN0aisDAKIiBjkDACACIAtBAmpBA3RqIAMgASANQQ5qQQN0aisDACAGoqEgASANQQpqQQN0aisDAKIiAzkDACACIAtBAWpBA3RqIAQgASANQQ1qQQN0aisDACAGoqEgASANQQlqQQN0aisDACADoqEgASANQQVqQQN0aisDAKIiBDkDACACIAtBA3RqIAUgASANQQxqQQN0aisDACAGoqEgASANQQhqQQN0aisDACADoqEgASANQQRqQQN0aisDACAEoqEgASANQQN0aisDAKI5AwAgAEEBayEADAELCws=",
);

export const factorPanels: typeof plain.factorPanels = (a, b, c, d, e, f, g, h, i, j) => {
  const bytes = b.byteLength + c.byteLength + g.byteLength + h.byteLength;
  const compiled =
    bytes +
      a.starts.byteLength +
      a.columns.byteLength +
      f.order.byteLength +
      f.places.byteLength +
      f.starts.byteLength +
      f.rows.byteLength +
      f.updateStarts.byteLength +
      f.updatePanels.byteLength +
      f.updateSlots.byteLength >=
      LEAST_BYTES &&
    module.serving(bytes, [
      a.starts,
      a.columns,
      f.order,
      f.places,
      f.starts,
      f.rows,
      f.updateStarts,
      f.updatePanels,
      f.updateSlots,
    ]);
  if (!compiled) return plain.factorPanels(a, b, c, d, e, f, g, h, i, j);
  const { heap, loops } = compiled;
  return heap.after(
    loops.factorPanels(
      heap.record([], [a.size, heap.fixed(a.starts), heap.fixed(a.columns)]),
      heap.read(b),
      heap.read(c),
      d,
      e,
      heap.record(
        [],
        [
          f.count,
          heap.fixed(f.order),
          heap.fixed(f.places),
          heap.fixed(f.starts),
          heap.fixed(f.rows),
          heap.fixed(f.updateStarts),
          heap.fixed(f.updatePanels),
          heap.fixed(f.updateSlots),
        ],
      ),
      heap.written(g),
      heap.scratch(h),
      i,
      j,
    ),
  );
};

export const solveWith: typeof plain.solveWith = (a, b, c, d, e) => {
  const bytes = c.byteLength + d.byteLength + e.byteLength;
  const compiled =
    bytes +
      a.order.byteLength +
      a.places.byteLength +
      a.starts.byteLength +
      a.rows.byteLength +
      a.updateStarts.byteLength +
      a.updatePanels.byteLength +
      a.updateSlots.byteLength +
      b.byteLength >=
      LEAST_BYTES &&
    module.serving(bytes, [
      a.order,
      a.places,
      a.starts,
      a.rows,
      a.updateStarts,
      a.updatePanels,
      a.updateSlots,
      b,
    ]);
  if (!compiled) return plain.solveWith(a, b, c, d, e);
  const { heap, loops } = compiled;
  return heap.after(
    loops.solveWith(
      heap.record(
        [],
        [
          a.count,
          heap.fixed(a.order),
          heap.fixed(a.places),
          heap.fixed(a.starts),
          heap.fixed(a.rows),
          heap.fixed(a.updateStarts),
          heap.fixed(a.updatePanels),
          heap.fixed(a.updateSlots),
        ],
      ),
      heap.fixed(b),
      heap.read(c),
      heap.scratch(d),
      heap.written(e),
    ),
  );
};
