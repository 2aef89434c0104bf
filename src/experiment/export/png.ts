/** Adds text and a resolution to a PNG, as chunks behind its header (PNG specification, section 11.3). */
import CRC32 from "crc-32";
import { strToU8 } from "fflate";
import { oneLine } from "./one-line.ts";

/** The signature and the IHDR chunk. */
const HEADER_BYTES = 33;
export const DOTS_AN_INCH = 300;

function word(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
}

function chunk(type: string, data: Iterable<number>): number[] {
  const body = Uint8Array.from([...strToU8(type), ...data]);
  return [...word(body.length - 4), ...body, ...word(CRC32.buf(body))];
}

/** `texts` are by keyword, such as "Title". */
export function annotatedPng(
  png: Uint8Array,
  link: string,
  texts: Record<string, string>,
): Uint8Array<ArrayBuffer> {
  const dotsAMetre = word(Math.round(DOTS_AN_INCH / 0.0254));
  const added = [
    chunk("tEXt", strToU8(`Comment\0${link}`)),
    ...Object.entries(texts).map(([keyword, text]) =>
      chunk("iTXt", strToU8(`${keyword}\0\0\0\0\0${oneLine(text)}`)),
    ),
    chunk("pHYs", [...dotsAMetre, ...dotsAMetre, 1]),
  ].flat();
  const whole = new Uint8Array(png.length + added.length);
  whole.set(png.subarray(0, HEADER_BYTES));
  whole.set(added, HEADER_BYTES);
  whole.set(png.subarray(HEADER_BYTES), HEADER_BYTES + added.length);
  return whole;
}
