/** Finds the link in an export. Every writer stores it uncompressed, and ahead of any user's text. */
import { Refusal } from "../../contract/refusal.ts";
import { LIMITS } from "../limits.ts";

/** By how the file begins. */
const BINARY_KINDS = {
  "PNG picture": /^.PNG/s,
  "JPEG picture": /^\xff\xd8\xff/,
  GIF: /^GIF8[79]a/,
  video: /^(\0...ftyp|.E\xdf\xa3)/s,
  "zip file": /^PK[^ -~]{2}/,
};
const TEXT_KINDS = {
  "SVG picture": /^(<\?xml[^]*)?<svg\b/,
  "VTK file": /^# vtk DataFile/,
  "LaTeX table": /^(%|\\begin\{)/,
  "CSV table": /^"?[a-z]\w*"?([,;\t]"?\w+"?)+[\r\n]/i,
};

const LINK = /#\/e\/\d+-[\w-]*/;
/** A GIF's comment comes in blocks, each behind its length of 255. */
const LINK_IN_BLOCKS = /#\xff?\/\xff?e\xff?\/\xff?\d[\w\xff-]*/;

function kindOf(kinds: Record<string, RegExp>, start: string): string | undefined {
  return Object.keys(kinds).find((kind) => kinds[kind].test(start));
}

function linkIn(text: string, kind: string): string {
  const link = (kind === "GIF" ? LINK_IN_BLOCKS : LINK).exec(text)?.[0];
  // What is cut here is far beyond the limit of a link, and is refused for that.
  if (link !== undefined) return link.slice(0, LIMITS.documentLength).replaceAll("\xff", "");
  const cause =
    kind === "CSV table"
      ? 'It needs the column "link", which the page writes, and the command line with --link.'
      : "Only one exported by Fractoscope does, and editors and chat programs may strip it out.";
  throw new Refusal(`This ${kind} holds no experiment. ${cause}`);
}

/** Undefined if the file is not of a binary kind that is exported. Refuses one that holds no link. */
export function linkInBinary(bytes: Uint8Array): string | undefined {
  const decoder = new TextDecoder("latin1");
  const kind = kindOf(BINARY_KINDS, decoder.decode(bytes.subarray(0, 16)));
  return kind && linkIn(decoder.decode(bytes), kind);
}

/** The same for the exports that are text. */
export function linkInText(text: string): string | undefined {
  const kind = kindOf(TEXT_KINDS, text.slice(0, 4096).trimStart());
  return kind && linkIn(text, kind);
}
