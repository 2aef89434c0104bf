import { Refusal } from "../contract/refusal.ts";
import { placeIn } from "./text-place.ts";

/** Bytes 0x80 to 0x9F of Windows-1252. Node 20's own decoder reads them as Latin-1. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new Refusal("This file is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.");
  }
  // Without a byte-order mark, UTF-16 shows by the zero byte of the first, plain character.
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

function fromWindows1252(bytes: Uint8Array): string {
  const text = new TextDecoder("latin1").decode(bytes).replace(/^ï»¿/, "");
  // Western text has no long run of accented letters, and no pair that spells one in UTF-8.
  const odd = /[\x80-\x9f\xa1-\xff]{4}|[ÂÃ][\x80-\x9f\xa1-\xbf]/.exec(text);
  if (odd) {
    const { line } = placeIn(text, odd.index);
    throw new Refusal(`Line ${line} is neither UTF-8 nor Windows-1252. Save the file as UTF-8.`);
  }
  // In pieces, because a replacement first lists all its matches.
  return text.replace(/[^]{1,65536}/g, (piece) =>
    piece.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]),
  );
}

/** The text of a file in UTF-8, UTF-16 or, failing those, Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== "utf-8") throw new Refusal("This file is cut short, or is not text.");
    return fromWindows1252(bytes);
  }
}
