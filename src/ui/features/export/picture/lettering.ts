/** The fonts of a picture, and the room that text takes in them. */
import { FONT } from "../../../kit/theme/tokens.ts";
import type { RichText, TextSpan } from "./rich-text.ts";

export type Typefaces = Record<"text" | "variable" | "symbol", string>;

const SERIF = '"Times New Roman", "Liberation Serif", Times, serif';

export const PAGE_FACES: Typefaces = {
  text: FONT,
  variable: `KaTeX_Math, ${SERIF}`,
  symbol: `KaTeX_Main, ${SERIF}`,
};

/** For a file that is set on another machine: these have the same widths on every system. */
export const COMMON_FACES: Typefaces = {
  text: 'Arial, "Liberation Sans", Helvetica, sans-serif',
  variable: SERIF,
  symbol: SERIF,
};

export function fontOf(
  face: TextSpan["face"],
  faces: Typefaces,
): { family: string; style: string; weight: number } {
  return {
    family: faces[face === "bold" ? "text" : face === "vector" ? "symbol" : face],
    style: face === "variable" ? "italic" : "normal",
    weight: face === "bold" || face === "vector" ? 700 : 400,
  };
}

export function cssFont(face: TextSpan["face"], size: number, faces: Typefaces): string {
  const { family, style, weight } = fontOf(face, faces);
  return `${style} ${weight} ${size}px ${family}`;
}

/** A canvas would silently use another font for one that has not come yet. */
export async function loadFonts(faces: Typefaces, userText: string): Promise<void> {
  const all = ["text", "bold", "variable", "symbol", "vector"] as const;
  await Promise.all(
    all.map((face) => document.fonts.load(cssFont(face, 12, faces), `aα${userText}`)),
  );
}

const ruler = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
/** Text is measured this large, where hinting does not round its width. */
const MEASURED_AT = 100;

export function widthOf(text: RichText, size: number, faces: Typefaces): number {
  return text.reduce((sum, run) => {
    ruler.font = cssFont(run.face, MEASURED_AT, faces);
    return sum + (ruler.measureText(run.text).width * run.scale * size) / MEASURED_AT;
  }, 0);
}

/** Split after each space of its prose. Mathematics stays whole. */
export function wordsOf(text: RichText): RichText[] {
  const words: RichText[] = [[]];
  for (const run of text) {
    for (const piece of run.text.split(/(?<= )/)) {
      words[words.length - 1].push({ ...run, text: piece });
      if (piece.endsWith(" ")) words.push([]);
    }
  }
  return words;
}

/** Lines no wider than `width`. A piece is broken only if it is wider than that itself. */
export function wrap(
  pieces: RichText[],
  width: number,
  size: number,
  faces: Typefaces,
): RichText[] {
  const lines: RichText[] = [[]];
  let used = 0;
  function add(piece: RichText, isLeast = false): void {
    const needed = widthOf(piece, size, faces);
    if (needed > width && !isLeast) {
      const words = wordsOf(piece).filter((word) => word.length > 0);
      if (words.length > 1) return words.forEach((word) => add(word));
      return piece.forEach((run) => [...run.text].forEach((text) => add([{ ...run, text }], true)));
    }
    if (used > 0 && used + needed > width) [lines[lines.length], used] = [[], 0];
    used += needed;
    const line = lines[lines.length - 1];
    for (const run of piece) {
      const last = line.at(-1);
      const isAlike = last?.face === run.face && last.scale === run.scale && last.rise === run.rise;
      if (isAlike) last.text += run.text;
      else line.push({ ...run });
    }
  }
  pieces.forEach((piece) => add(piece));
  return lines.filter((line) => line.length > 0);
}
