import { Refusal } from "../../contract/refusal.ts";
import { quote } from "../wording.ts";

/** What a fit's data measure: one component at a probe or along a profile, or a scalar. */
export interface Measured {
  kind: "probes" | "scalars" | "profile";
  name: string;
  /** The probe's index. */
  probe?: number;
}

/** From its path in a result. A name alone is a scalar's. */
export function quantityOf(path: unknown): Measured {
  const [, probe, profile, name] =
    /^(?:probes\.(\d{1,4})\.|(profile)\.|scalars\.)?([\p{L}\p{N}_]{1,100})$/u.exec(
      typeof path === "string" ? path.trim() : "",
    ) ?? [];
  if (!name)
    throw new Refusal(
      `A fit's "quantity" must be like "probes.0.u", "scalars.mass" or "profile.u", not ${quote(path)}.`,
    );
  return probe
    ? { kind: "probes", name, probe: Number(probe) }
    : { kind: profile ? "profile" : "scalars", name };
}

/**
 * The path of the same probe after the list of probes has changed. If that probe is gone, it is the path
 * of the next one to be added, so that the data never pass to a probe at another place unasked.
 */
export function withSameProbe(
  path: string,
  before: readonly number[][],
  after: readonly number[][],
): string {
  const { name, probe } = quantityOf(path);
  if (probe === undefined) return path;
  if (!before[probe]) return `probes.${Math.min(after.length, before.length)}.${name}`;
  const index = after.findIndex((point) => String(point) === String(before[probe]));
  return `probes.${index < 0 ? after.length : index}.${name}`;
}
