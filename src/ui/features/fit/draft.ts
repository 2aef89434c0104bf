/** What the dialog of a fit holds before it becomes a study. */
import { clockOf } from "../../../contract/model.ts";
import { Refusal } from "../../../contract/refusal.ts";
import type { Experiment } from "../../../experiment/experiment.ts";
import { quantityOf, type Measured } from "../../../experiment/fit/quantity.ts";
import { looksLikeProfile, type Role } from "../../../experiment/measurements/columns.ts";
import type { MeasuredTable } from "../../../experiment/measurements/read-table.ts";
import { itemsIn, readNumberOf } from "../../../experiment/read-list.ts";
import type { Fit } from "../../../experiment/study/study.ts";
import { modelOf } from "../../../models/registry.ts";
import { plainText } from "../../kit/text/plain-text.ts";

export interface Draft extends Pick<Measured, "kind" | "name"> {
  /** As they are typed: where the probe is, and the time of a profile. */
  place: string;
  time: string;
}

export const KIND_TITLES: Record<Draft["kind"], string> = {
  probes: "A probe against time",
  scalars: "A scalar against time",
  profile: "A profile at one time",
};

export function kindsFor(experiment: Experiment): Draft["kind"][] {
  const [model, { params }] = [modelOf(experiment), experiment];
  const [hasTime, hasPlaces] = [
    clockOf(model, params).kind !== "none",
    model.probeCoordinates(params).length > 0,
  ];
  return (["probes", "scalars", "profile"] as const).filter(
    (kind) => (hasTime || kind === "profile") && (hasPlaces || kind === "scalars"),
  );
}

/** The components or the scalars that can be measured. Of the scalars, those that the run is showing come first. */
export function namesFor(
  experiment: Experiment,
  kind: Draft["kind"],
  shown: string[],
): { name: string; label: string }[] {
  const [{ studies }, { params }] = [modelOf(experiment), experiment];
  if (kind !== "scalars")
    return (studies.components?.(params) ?? ["u"]).map((name) => ({ name, label: name }));
  const names = new Set([...(studies.ownScalars?.(params) ?? []), ...Object.keys(studies.labels)]);
  return [...names]
    .filter((name) => !["time", "unknowns"].includes(name) && !studies.errors?.includes(name))
    .sort((a, b) => Number(shown.includes(b)) - Number(shown.includes(a)))
    .map((name) => ({ name, label: plainText(studies.labels[name] ?? name) }));
}

export function firstDraft(experiment: Experiment, table: MeasuredTable, shown: string[]): Draft {
  const { probes, study } = experiment;
  const kinds = kindsFor(experiment);
  const isProfile = looksLikeProfile(table) && kinds.includes("profile");
  const own = study?.kind === "fit" ? { ...study, ...quantityOf(study.quantity) } : undefined;
  const kept =
    own && kinds.includes(own.kind) && (own.kind === "profile" || !isProfile) ? own : undefined;
  const kind = kept?.kind ?? (isProfile ? "profile" : kinds[0]);
  return {
    kind,
    name: kept?.name ?? namesFor(experiment, kind, shown)[0].name,
    place: (probes[kept?.probe ?? 0] ?? []).join(", "),
    time: String(kept?.time ?? ""),
  };
}

/** The draft's part of the study, and the probes with any that it adds. */
export function quantityFrom(
  experiment: Experiment,
  { kind, name, place, time }: Draft,
): { fit: Partial<Fit>; probes: number[][] } {
  const { probes, params } = experiment;
  if (kind === "scalars") return { fit: { quantity: `scalars.${name}` }, probes };
  if (kind === "profile")
    return {
      fit: {
        quantity: `profile.${name}`,
        time: time.trim() ? readNumberOf("The time", time) : undefined,
      },
      probes,
    };
  if (place.trim() === "")
    throw new Refusal("Say where the measurements were taken, under “Measured at”.");
  const isLine = modelOf(experiment).probeCoordinates(params).length === 1;
  const point = (isLine ? [place] : (itemsIn(place.replace(/[()]/g, "")) as string[])).map((text) =>
    readNumberOf("Each coordinate of the place", text),
  );
  const known = probes.findIndex((probe) => String(probe) === String(point));
  return {
    fit: { quantity: `probes.${known < 0 ? probes.length : known}.${name}` },
    probes: known < 0 ? [...probes, point] : probes,
  };
}

/** The measurements of a fit, as a table again. */
export function tableOf({ data, headings = [] }: Fit): MeasuredTable {
  const entries = Object.entries(data) as [Role, number[]][];
  const headingOf = (role: Role, k: number): string =>
    (role === "value" ? headings[1] : k === 0 && headings[0]) || role;
  return {
    columns: entries.map(([role], index) => ({ index, heading: headingOf(role, index) })),
    rows: data.value.map((_, i) => ({
      line: i + 2,
      cells: entries.map(([, column]) => String(column[i])),
    })),
    mark: ".",
    notes: [],
  };
}
