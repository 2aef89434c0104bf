/** The scalars of a run, its key numbers and its warnings. */
import type { Readout } from "../../contract/figures.ts";
import { plainNumber } from "../../contract/number-text.ts";
import { distance, norm } from "../../numerics/filament/vector.ts";
import { timeText } from "../../simulation/record.ts";
import type { History, Timed } from "../../simulation/simulation.ts";
import type { Law } from "./law.ts";
import { named, type CurveParams } from "./parameters.ts";
import { driftsOf, type Row } from "./row.ts";

type Rows = readonly (Row & Timed)[];

/** A drift of the energy beyond this share gets a warning. */
const LARGE_DRIFT = 1e-3;
/** The formula for a ring's speed holds to 0.3% up to this core. */
const THIN_CORE = 0.1;

/** The mean time from one passing of the first two rings to the next. */
function overtakingTime(rows: Rows): number {
  const lead = ({ rings }: Row): number => (rings[1]?.centre[2] ?? NaN) - rings[0]?.centre[2];
  const passings = rows.slice(1).flatMap((row, i) => {
    const [before, now] = [lead(rows[i]), lead(row)];
    return before * now < 0 ? row.t - ((row.t - rows[i].t) * now) / (now - before) : [];
  });
  return (passings[passings.length - 1] - passings[0]) / (passings.length - 1);
}

/** A curve's own speeds are of the size of its curvature. One far below that is what symmetry leaves of 0. */
function significant(speed: number, { largestCurvature }: Row): number {
  return Math.abs(speed) < 1e-8 * largestCurvature ? 0 : speed;
}

export function scalarsOf(law: Law, rows: Rows): Record<string, number | null> {
  const [first, last] = [rows[0], rows[rows.length - 1]];
  const drifts = rows.map((row) => driftsOf(row, first));
  const largest = (name: keyof (typeof drifts)[number]): number =>
    Math.max(...drifts.map((each) => each[name]));
  const scalars = {
    time: last.t,
    length: last.length,
    energy: last.energy,
    momentum: last.momentum,
    impulse: norm(last.impulse),
    speed:
      law.form === "closed"
        ? significant(distance(last.centre, first.centre) / last.t, first)
        : NaN,
    bendSpeed: law.form === "bend" ? significant((last.bend - first.bend) / last.t, first) : NaN,
    largestCurvature: law.kind === "corners" ? NaN : last.largestCurvature,
    gap: last.gap,
    energyDrift: largest("energyDrift"),
    impulseDrift: largest("impulseDrift"),
    angularImpulseDrift: largest("angularImpulseDrift"),
    crossingTime: last.crossing?.t ?? NaN,
    overtakingTime: overtakingTime(rows),
    steps: last.steps,
  };
  return Object.fromEntries(
    Object.entries(scalars).map(([name, value]) => [name, Number.isFinite(value) ? value : null]),
  );
}

export function readoutsOf(params: CurveParams, law: Law, rows: Rows): Readout[] {
  const scalars = scalarsOf(law, rows);
  const { kind, form, theory } = law;
  const [isRings, isCorners] = [kind === "rings", kind === "corners"];
  const all: (Omit<Readout, "measured"> | false)[] = [
    isRings &&
      params.ringCount > 1 &&
      params.ringCirculation > 0 && {
        name: "overtakingTime",
        label: "Time between overtakings",
        digits: 4,
        how: "The mean time from one passing of the first two rings to the next. It needs two passings.",
      },
    form === "closed" &&
      (!isRings || params.ringCount === 1 || params.ringCirculation > 0) && {
        name: "speed",
        label: "Speed of the centre",
        theory: theory.speed,
        isLimit: isRings && params.coreRadius > THIN_CORE,
        digits: isCorners ? 3 : 6,
        how: `How far the centre has moved over the run, divided by the time. A ring of radius $R$ has ${isRings ? "$(Γ/4πR)(\\ln(8R/δ) - 1)$ if its core is thin" : "$1/R$"}.`,
      },
    form === "bend" && {
      name: "bendSpeed",
      label: "Speed of the bend",
      theory: significant(theory.bendSpeed ?? 0, rows[0]),
      isLimit: rows.some(({ reach }) => norm(reach) > 0.45 * rows[0].length),
      digits: 6,
      how: "How fast the centre of $κ^2$ has travelled along the curve. Theory gives $2∫κ^2τ/∫κ^2$, which is $2τ$ for a soliton, until waves have gone round the period.",
    },
    {
      name: "length",
      label: form === "closed" ? "Length" : "Length of a period",
      how: isRings
        ? "Of all rings together, at the end of the run."
        : "The equation never stretches the curve.",
    },
    !isCorners && {
      name: "energy",
      label: isRings ? "Energy" : "Energy $∫κ^2$",
      how: `${isRings ? "The kinetic energy of the smoothed flow" : "Over one period"}, at the end of the run. The equation conserves it.`,
    },
    !isCorners && {
      name: "energyDrift",
      label: "Drift of the energy",
      digits: 2,
      how: "Its largest change over the run, as a share of its first value.",
    },
    form === "closed" && {
      name: "impulseDrift",
      label: "Drift of the impulse",
      digits: 2,
      how: "The largest change of $\\frac12∮\\mathbf X ∧ d\\mathbf X$ over the run, as a share of that of a circle of the same length.",
    },
    form === "closed" &&
      !isRings && {
        name: "gap",
        label: "Gap between the ends",
        digits: 2,
        how: `Nothing in the method closes the curve, so this measures its error.${isCorners ? " Rounding the corners opens it a little." : ""}`,
      },
  ];
  return all.flatMap((readout) => (readout ? { ...readout, measured: scalars[readout.name] } : []));
}

export function warningsOf(
  params: CurveParams,
  law: Law,
  { rows, latest, doubt, fault }: History<Row>,
): string[] {
  const { crossing } = latest.row;
  const merging = rows.find(({ nearest }) => nearest < params.coreRadius);
  const drift = scalarsOf(law, rows).energyDrift ?? 0;
  const warnings = [
    fault,
    doubt && !fault && `From ${timeText(doubt.t, 3)}, ${doubt.cause}. ${doubt.remedy}`,
    ...law.warnings,
    !fault &&
      drift > Math.max(LARGE_DRIFT, 10 * params.tolerance) &&
      `The energy should stay as it is, and has changed by ${plainNumber(100 * drift, 2)}%. Shorten ${named("dt")}, or raise ${named("N")}.`,
    crossing &&
      `The curve ${crossing.t === 0 ? "touches itself at the start" : `passes through itself at ${timeText(crossing.t, 3)}`}, where s = ${crossing.s.map((s) => plainNumber(s, 3)).join(" meets s = ")}. The equation allows that, since each piece feels only its own bend. A vortex in a fluid would reconnect instead.`,
    merging &&
      `At ${timeText(merging.t, 3)} two rings are nearer than ${named("coreRadius")}. The smoothed law goes on, but in a fluid their cores would merge or reconnect.`,
  ];
  return warnings.filter((warning) => typeof warning === "string");
}
