/** What the presets of typed systems are written with. */
import type { Preset } from "../../../contract/model.ts";
import type { Region } from "../../../contract/parameters.ts";
import type { SystemParams } from "../settings.ts";

export interface SystemPreset extends Preset<SystemParams> {
  /** What the picture of each field is, and what the first slider does, in everyday words. */
  fields: Record<string, string>;
  slider: string;
}

export const LONGER_JUMPS =
  "At 1 things spread by small steps only. Lower it, and they make long jumps too.";

export function slider(
  value: number,
  from: number,
  to: number,
): { value: number; from: number; to: number } {
  return { value, from, to };
}

export function interval(from: number, to: number): Region<"line"> {
  return { shape: "interval", from, to };
}

export function square(from: number, to: number): Region<"line"> {
  return { shape: "rectangle", from: [from, from], to: [to, to] };
}
