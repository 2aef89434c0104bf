// Written by `npm run kernel` from near-means.loops.ts.
import { LEAST_BYTES, LoopModule } from "../../compiled/module.ts";
import * as plain from "./near-means.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABMQZgAn98AXxgAXwBfGAFf39/fH8BfGADfHx8AXxgBn9/f39/fAF8YAh/f39/f39/fwACJwMETWF0aAVleHBtMQABBE1hdGgDbG9nAAEDZW52Bm1lbW9yeQIAAAMHBgACAwAEBQcNAQlmaWxsTWVhbnMABwrmGAZvAgF/AXwgACgCICECIAGfRAAAAAAAAHBAoiIDRAAAAAAAAEhAYwR/QQEFIAMgAkEEaygCAEEBa7dmCwRAIAAgARAFDwsgAiAD/AIiAEEDdGorAwAiASADIAC3oSACIABBAWpBA3RqKwMAIAGhoqALvQgCBH8OfCACIARBAmpBA3RqKwMAIhIgEqIgAiAEQQNqQQN0aisDACIRIBGioJ8hDyACIARBBGpBA3RqKwMAIhYgFqIgAiAEQQVqQQN0aisDACIVIBWioJ8hDiACIARBA3RqKwMAIhQgEiAWoUQAAAAAAADgP6KgIgkgCaIgAiAEQQFqQQN0aisDACITIBEgFaFEAAAAAAAA4D+ioCIJIAmioJ8iCSAPIA6gRAAAAAAAAABAomQEQCAJIAmgIgkgDqEhDCAJIA+hIQoFIBQgFKIgEyAToqCfIg0gFCASoCIMIAyiIBMgEaAiCyALoqCfIhCgIBQgFqEiCSAJoiATIBWhIgkgCaKgnyIKIAwgFqEiCSAJoiALIBWhIgkgCaKgnyIJoKQiDCAMoiAPIA+iIguhIA0gCqAgECAJoKQiCiAKoiAOIA6ioaQhCSAOIA9kBEAgCyAJoJ8hDAUgDiAOoiAJoJ8hCgsLIA9EAAAAAAAAAABhBEBBASEGBUECIQYgDCAPoyIJIAkgCaJEAAAAAAAA8L+gRAAAAAAAAAAApZ+gIgkgCaIiCSAJoiEMA0AgBkEKTCADIAxkcQRAIAZBAWohBiAMIAmiIQwMAQsLCyAGIQVBAiEGIAogDqMiCSAJIAmiRAAAAAAAAPC/oEQAAAAAAAAAAKWfoCIJIAmiIgkgCaIhCgNAIAZBCkwgAyAKZHEEQCAGQQFqIQYgCiAJoiEKDAELCyAGQQpKIAVBCkpyIARBkAFIcQRAQQJBBCAOIA9jGyEIQQAhBiAEQQZqIQcDQCAGQQZIBEAgAiAGIAdqQQN0aiACIAQgBmpBA3RqKwMAOQMAIAZBAWohBgwBCwsgAiAHIAhqIgZBA3RqIgQgBCsDAEQAAAAAAADgP6I5AwAgAiAGQQFqIgVBA3RqIgQgBCsDAEQAAAAAAADgP6I5AwAgACABIAIgAyAHEAMgAiAHQQN0aiIEIAQrAwBEAAAAAAAA8D9EAAAAAAAA8L8gCEECRhsiCSACIAZBA3RqKwMAoqA5AwAgAiAHQQFqQQN0aiIEIAQrAwAgCSACIAVBA3RqKwMAoqA5AwAgACABIAIgAyAHEAOgRAAAAAAAAOA/og8LQQogBiAGQQpOGyIIIAhBAWtsQQF1QQNsIQREAAAAAAAAAAAhA0EKIAUgBUEKThsiByAHQQFrbEEBdUEDbCIFIQYDQCAGIAUgB0EDbGpIBEAgFCAAIAZBA3RqKwMAIgkgEqKgIQwgEyAJIBGioCELRAAAAAAAAAAAIQogBCECA0AgAiAEIAhBA2xqSARAIAogACACQQJqQQN0aisDACABIAwgACACQQN0aisDACIKIBaioSIJIAmiIAsgCiAVoqEiCSAJoqAQAqKgIQogAkEDaiECDAELCyADIAAgBkECakEDdGorAwAgCqKgIQMgBkEDaiEGDAELCyADC24BAXwgAhABIQMgAEQAAAAAAADgP2MEfCABRAAAAAAAAPA/IAChoyACIACaIAOiEACiIACjIAKgRAAAAAAAAPC/oKIFIAEgAKNEAAAAAAAA8D8gAKEiACADohAAIACjRAAAAAAAAPA/oCACoaILC7QBAgR8An8gACsDACEDIAArAwghBCAAKwMQIQUgACgCHCEGIAAoAhgiB0UEQCADIAQgARAEDwsgASAFZgRAIAdBAkYEfEQAAAAAAAAAAAUgAyAEIAEQBAsPC0QAAAAAAADwPyABIAWjoSEFIAZBBGsoAgBBAWshAANAIABBAE4EQCACIAWiIAYgAEEDdGorAwCgIQIgAEEBayEADAELCyAHQQJGBHwgAyAEIAEQBCACoQUgAgsLhwcCB38JfCAAKAIIIQYgACgCDCEHIAAoAhAhCCAAKAIAIQogACgCBCEJIAErAwAhDyABKwMIIRAgAyAERgRAIAEgBSAIIANBA3RqKwMAoiIFIAWiIgUQAkQAAAAAAAAAQKIgECAFRAAAAAAAABxAIA8gD6AiBaGiRAAAAAAAAAhAo0QAAAAAAAAkwKAgD0QAAAAAAAAQQKKgoqBEAAAAAAAACEAgBaFEAAAAAAAAEEAgBaGiow8LIAogA0EDdGorAwAgBEEDdCIAIApqKwMApSEUIARBAXQgBiADQQF0IgogBiAKQQFqQQJ0aigCACAAIAZqKAIARgR/QQEFIAYgA0EBdEEBakECdGooAgAgBiAEQQF0QQFqQQJ0aigCAEYLaiIKQQJ0IgtqKAIAIAYgBEEBdEEBakECdGooAgBGaiEAIAUgByAKQQFzIgxBBHRqKwMAIAcgCkEEdGorAwAiEaGiIRMgBSAHIAxBAXRBAWpBA3RqKwMAIAcgCkEBdEEBakEDdGorAwChoiEVIAUgByAAQQFzIgxBBHRqKwMAIAcgAEEEdGorAwAiEqGiIQ0gBSAHIAxBAXRBAWpBA3RqKwMAIAcgAEEBdEEBakEDdGorAwChoiEOIAYgC2ooAgAgBiAAQQJ0aigCAEcEQCACIAUgESASoaI5AwAgAiAFIAcgCkEBdEEBakEDdGorAwAgByAAQQF0QQFqQQN0aisDAKGiOQMIIAIgEzkDECACIBU5AxggAiANOQMgIAIgDjkDKCAJIAEgAiAIIANBA3RqKwMAIgUgCCAEQQN0aisDACINoyANIAWjpSIFRAAAAAAAAABAZAR8IBQgBUQAAAAAAADgP6IiBSAFoqIFIBQLQQAQAw8LIBREAAAAAAAAJECiIREgECATIBOiIBUgFaKgIA0gDaKgIA4gDqKgRAAAAAAAABBAokQAAAAAAAAIQKMgEyANoiAVIA6ioEQAAAAAAAAAQKKhRAAAAAAAAOA/okQAAAAAAAAAwKCiIQVBACEAA0AgAEECSARAIAIgEyANIABBAEoiAxs5AwAgAiAVIA4gAxs5AwggAkQAAAAAAAAAADkDECACRAAAAAAAAAAAOQMYIAIgDSATIAMbOQMgIAIgDiAVIAMbOQMoIAUgCSABIAIgEUEAEAOgIQUgAEEBaiEADAELCyAFRAAAAAAAABBAIA8gD6ChowuGBgIRfwl8IAAoAgAhDSAAKAIEIQkgACgCCCEPIAAoAgwhECAAKAIQIRMgACgCFCEUIAIoAgAhFSACKAIEIRYgAigCCCEOIAIoAgwhFyABKAIAIREgBCECA0AgAiAFSARAIAkgAkEFdGorAwAhGiAJIAJBAnQiAEEBakEDdGorAwAhGyAJIABBAmpBA3RqKwMAIRwgCSAAQQNqQQN0aisDACEdIAAgDWooAgAgDSAEQQJ0aigCAGshCwNAIAsgDSACQQFqQQJ0aigCACANIARBAnRqKAIAa0gEQCAUIAIgEGoiACAQIAYgC0ECdGooAgAiCmoiCCAALQAAIAgtAABIGy0AACIYQQN0aisDACEeIAkgCkEFdGorAwAgCSAKQQJ0IgBBAmpBA3RqKwMAoCAaoSAcoUQAAAAAAADgP6IiGSAZoiAJIABBAWpBA3RqKwMAIAkgAEEDakEDdGorAwCgIBuhIB2hRAAAAAAAAOA/oiIZIBmioCIZIA8gAkEDdGorAwAiHyAfomMiAEUEQCAZIA8gCkEDdGorAwAiGSAZomMhAAsgAAR/IBEgAkEDdGorAwBEAAAAAICELkFkBH9BAQUgESAKQQN0aisDAEQAAAAAgIQuQWQLBSAACyEIIA4gFyAAGyESRAAAAAAAAAAAIRkgCkECdCEMA0AgDCAKQQJ0QQRqSARAIB4gCSAMQQN0aisDACIfIBqhoiIgICCiIB4gCSAMQQFqQQN0aisDACIgIBuhoiIhICGioCEhIB4gHyAcoaIiHyAfoiAeICAgHaGiIh8gH6KgIR8gGSAIBHwgDiAhEAUgDiAfEAWgBSASICEQAiASIB8QAqALoCEZIAxBAmohDAwBCwsgAAR8IAEgFSAWIAgbIAMgAiAKIB4QBiAZRAAAAAAAANA/oqEFIBlEAAAAAAAA0D+iCyEZIAcgC0EDdGpEAAAAAAAA4D9EAAAAAAAA8D8gAiAKRhsgEyAYQQN0aisDAKIgGaI5AwAgC0EBaiELDAELCyACQQFqIQIMAQsLCw==",
);

export const fillMeans: typeof plain.fillMeans = (a, b, c, d, e, f, g, h) => {
  const bytes = d.byteLength + g.byteLength + h.byteLength;
  const compiled =
    bytes +
      a.starts.byteLength +
      a.points.byteLength +
      a.closeRanges.byteLength +
      a.ofEdge.byteLength +
      a.factors.byteLength +
      a.scales.byteLength +
      b.demands.byteLength +
      b.rules.byteLength +
      b.ends.byteLength +
      b.segments.byteLength +
      b.lengths.byteLength +
      c.kernel.coefficients.byteLength +
      c.kernel.table.byteLength +
      c.quick.coefficients.byteLength +
      c.quick.table.byteLength +
      c.smooth.coefficients.byteLength +
      c.smooth.table.byteLength +
      c.near.coefficients.byteLength +
      c.near.table.byteLength >=
      LEAST_BYTES &&
    module.serving(bytes, [
      a.starts,
      a.points,
      a.closeRanges,
      a.ofEdge,
      a.factors,
      a.scales,
      b.demands,
      b.rules,
      b.ends,
      b.segments,
      b.lengths,
      c.kernel.coefficients,
      c.kernel.table,
      c.quick.coefficients,
      c.quick.table,
      c.smooth.coefficients,
      c.smooth.table,
      c.near.coefficients,
      c.near.table,
    ]);
  if (!compiled) return plain.fillMeans(a, b, c, d, e, f, g, h);
  const { heap, loops } = compiled;
  return heap.after(
    loops.fillMeans(
      heap.record(
        [],
        [
          heap.fixed(a.starts),
          heap.fixed(a.points),
          heap.fixed(a.closeRanges),
          heap.fixed(a.ofEdge),
          heap.fixed(a.factors),
          heap.fixed(a.scales),
        ],
      ),
      heap.record(
        [],
        [
          heap.fixed(b.demands),
          heap.fixed(b.rules),
          heap.fixed(b.ends),
          heap.fixed(b.segments),
          heap.fixed(b.lengths),
        ],
      ),
      heap.record(
        [],
        [
          heap.record(
            [c.kernel.s, c.kernel.strength, c.kernel.square],
            [c.kernel.part, heap.fixed(c.kernel.coefficients), heap.fixed(c.kernel.table)],
          ),
          heap.record(
            [c.quick.s, c.quick.strength, c.quick.square],
            [c.quick.part, heap.fixed(c.quick.coefficients), heap.fixed(c.quick.table)],
          ),
          heap.record(
            [c.smooth.s, c.smooth.strength, c.smooth.square],
            [c.smooth.part, heap.fixed(c.smooth.coefficients), heap.fixed(c.smooth.table)],
          ),
          heap.record(
            [c.near.s, c.near.strength, c.near.square],
            [c.near.part, heap.fixed(c.near.coefficients), heap.fixed(c.near.table)],
          ),
        ],
      ),
      heap.scratch(d),
      e,
      f,
      heap.read(g),
      heap.written(h),
    ),
  );
};
