import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  WebMOutputFormat,
} from "mediabunny";
import type { Recorder } from "./recorder.ts";

/** Thin lines and small text need more than a camera's pictures do. */
const BITS_A_PIXEL = 0.25;

export async function videoRecorder(
  canvas: HTMLCanvasElement,
  kind: "mp4" | "webm",
  rate: number,
  link: string,
): Promise<Recorder> {
  const { width, height } = canvas;
  const isMp4 = kind === "mp4";
  const bitrate = Math.round(BITS_A_PIXEL * width * height * Math.max(25, rate));
  const codec = await getFirstEncodableVideoCodec(isMp4 ? ["avc"] : ["vp9", "vp8"], {
    width,
    height,
    bitrate,
  });
  if (!codec) {
    const [own, other] = isMp4 ? ["MP4", "WebM"] : ["WebM", "MP4"];
    throw new Error(
      typeof VideoEncoder === "undefined"
        ? "This browser cannot encode video here: that needs WebCodecs, and a page on HTTPS or localhost. A GIF works anywhere."
        : `This browser cannot encode ${own} at ${width} × ${height}. Try a smaller size, ${other} or a GIF.`,
    );
  }
  const format = isMp4 ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const frames = new CanvasSource(canvas, { codec, bitrate, latencyMode: "quality" });
  output.addVideoTrack(frames, { frameRate: rate });
  output.setMetadataTags({ comment: link });
  await output.start();
  let added = 0;
  return {
    add: () => frames.add(added++ / rate, 1 / rate),
    async finish() {
      await output.finalize();
      return new Blob([output.target.buffer as ArrayBuffer], { type: format.mimeType });
    },
    cancel: () => output.cancel(),
  };
}
