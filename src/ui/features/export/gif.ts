import { strToU8 } from "fflate";
import { applyPalette, GIFEncoder, quantize } from "gifenc";
import type { Recorder } from "./recorder.ts";

const BLOCK = 255;

/** A comment extension (GIF89a, section 24), padded so that every block is full. */
function commentOf(text: string): number[] {
  const bytes = strToU8(text.padEnd(BLOCK * Math.ceil(text.length / BLOCK)));
  const blocks = [...bytes].flatMap((byte, i) => (i % BLOCK === 0 ? [BLOCK, byte] : byte));
  return [0x21, 0xfe, ...blocks, 0];
}

export function gifRecorder(canvas: HTMLCanvasElement, rate: number, link: string): Recorder {
  const { width, height } = canvas;
  const encoder = GIFEncoder();
  let [indices, palette]: [Uint8Array, number[][]] = [new Uint8Array(), []];
  return {
    async add(isRepeat) {
      if (!isRepeat) {
        const { data } = (canvas.getContext("2d") as CanvasRenderingContext2D).getImageData(
          0,
          0,
          width,
          height,
        );
        palette = quantize(data, 256);
        indices = applyPalette(data, palette);
      }
      encoder.writeFrame(indices, width, height, { palette, delay: 1000 / rate });
    },
    async finish() {
      encoder.stream.writeBytes(commentOf(link));
      encoder.finish();
      return new Blob([encoder.bytes()], { type: "image/gif" });
    },
    async cancel() {},
  };
}
