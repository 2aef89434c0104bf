/** What the dialog's fields for a picture or a film hold, and what that means. */
import { readNumber } from "../../../experiment/read-number.ts";
import { quote } from "../../../experiment/wording.ts";
import { Refusal } from "../../../contract/refusal.ts";
import type { Film } from "./film.ts";
import type { Look } from "./still.ts";

export interface Choices extends Omit<Look, "size"> {
  format: "png" | "svg" | Film["format"];
  /** As typed. */
  width: string;
  height: string;
  seconds: string;
  rate: number;
}

type Preset = { title: string } & Pick<Choices, "width" | "height" | "lettering">;

export const PICTURE_SIZES: Preset[] = [
  { title: "Page, 17 cm", width: "2008", height: "1400", lettering: "medium" },
  { title: "Column, 8.6 cm", width: "1016", height: "900", lettering: "large" },
  { title: "Slide", width: "1920", height: "1080", lettering: "medium" },
  { title: "Poster", width: "4000", height: "3000", lettering: "medium" },
];
export const FILM_SIZES: Preset[] = [
  { title: "HD", width: "1280", height: "720", lettering: "medium" },
  { title: "Full HD", width: "1920", height: "1080", lettering: "medium" },
  { title: "Small", width: "640", height: "480", lettering: "large" },
];

/** Each is a whole number of a GIF's hundredths of a second. */
export const RATES = [10, 25, 50];

/** A larger side than this is more than some graphics cards can draw. */
const SIDES = [160, 4096];
const SECONDS = [0.2, 60];

function within(name: string, typed: string, [least, most]: number[], unit: string): number {
  const value = readNumber(typed);
  if (value !== undefined && value >= least && value <= most) return value;
  throw new Refusal(`The ${name} must be from ${least} to ${most} ${unit}, not ${quote(typed)}.`);
}

/** Throws a Refusal that names the field at fault. */
export function readChoices(choices: Choices): { look: Look; film?: Film } {
  const { format, rate, lettering, theme, hasCaption } = choices;
  const [width, height] = (["width", "height"] as const).map((name) => {
    const pixels = within(name, choices[name], SIDES, "pixels");
    if (!Number.isInteger(pixels))
      throw new Refusal(`The ${name} must be a whole number of pixels.`);
    if (format === "mp4" && pixels % 2 === 1) throw new Refusal(`MP4 needs an even ${name}.`);
    return pixels;
  });
  const look = { size: { width, height }, lettering, theme, hasCaption };
  if (format === "png" || format === "svg") return { look };
  const count = Math.round(rate * within("length", choices.seconds, SECONDS, "seconds"));
  return { look, film: { format, rate, count } };
}
