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
