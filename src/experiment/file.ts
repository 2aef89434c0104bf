import { decodeText } from "./decode-text.ts";
import type { Experiment } from "./experiment.ts";
import { linkInBinary, linkInText } from "./export/carried-link.ts";
import { LIMITS } from "./limits.ts";
import { fromLink } from "./link.ts";
import { parseJson, tooLong } from "./parse-json.ts";
import { Refusal } from "../contract/refusal.ts";
import { restore } from "./restore.ts";
import { routeOf } from "./route.ts";

/** Refuses a file by its size, before it is read. */
export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) {
    throw new Refusal(`This file is larger than the limit of ${LIMITS.fileBytes / 1e6} MB.`);
  }
}

/** What a text or a file holds, not yet checked: a link, or else a JSON document. */
export interface Source {
  link?: string;
  document?: unknown;
}

export function sourceInText(text: string): Source {
  const carried = linkInText(text);
  if (carried !== undefined) return { link: carried };
  const trimmed = text.trim();
  const isLink =
    !/\{\s*["/]/.test(text) && routeOf(trimmed.slice(0, LIMITS.documentLength)) !== undefined;
  if (!isLink) return { document: parseJson(text) };
  if (trimmed.length > LIMITS.documentLength) throw tooLong();
  return { link: trimmed };
}

export function sourceInFile(bytes: Uint8Array): Source {
  checkFileSize(bytes.length);
  const link = linkInBinary(bytes);
  return link === undefined ? sourceInText(decodeText(bytes)) : { link };
}

export function experimentIn({ link, document }: Source): Experiment {
  return link === undefined ? restore(document) : fromLink(link);
}

/** The experiment in a file that holds an experiment, a result of `run`, an export or a link. */
export function fromFile(bytes: Uint8Array): Experiment {
  return experimentIn(sourceInFile(bytes));
}

/** Indented JSON, with each list of numbers on one line. */
export function toJson(value: unknown, indent = ""): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  if (isList && typeof value[0] === "number") {
    // A long list of numbers is written far faster whole.
    const whole = JSON.stringify(value);
    if (!['"', "{", "["].some((mark) => whole.includes(mark, 1)))
      return whole.replaceAll(",", ", ");
  }
  if (isList && value.every((item) => typeof item !== "object" || item === null)) {
    return `[${value.map((item) => JSON.stringify(item)).join(", ")}]`;
  }
  const lines = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => inner + (isList ? "" : `${JSON.stringify(key)}: `) + toJson(item, inner));
  if (lines.length === 0) return "{}";
  return `${isList ? "[" : "{"}\n${lines.join(",\n")}\n${indent}${isList ? "]" : "}"}`;
}

/**
 * A name that is safe on any system: the letters and digits of the title, or else the model.
 * `part` is the id of the view or the table that the file holds.
 */
export function fileName(
  { title = "", model }: Pick<Experiment, "title" | "model">,
  extension: string,
  part?: string,
): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const stem = [...words.join("-")].slice(0, 60).join("");
  const isUsable = stem !== "" && !/^(con|prn|aux|nul|com\d|lpt\d)$/.test(stem);
  return `${isUsable ? stem : model}${part ? `-${part}` : ""}.${extension}`;
}
