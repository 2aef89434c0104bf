import type { Figure, Frame, Probe, Readout, Report } from "../../contract/figures.ts";
import { rangeOf } from "../../simulation/grid-surface.ts";
import { WINDOW } from "./parameters.ts";
import type { Plan } from "./plan.ts";
import { meansFigure, normsFigure, portraitFigure } from "./portraits.ts";
import type { Kinetics, Scene } from "./scene.ts";
import { timeText, type History, type Sample } from "./simulate.ts";
import { helixFigure, mapFigure, overlaysOf, profileFigure } from "./space-figures.ts";
import type { Doubt } from "./trust.ts";

export function doubtText({ t, cause, remedy }: Doubt): string {
  return `From ${timeText(t, 3)} the pattern may be only qualitative: ${cause}. ${remedy}`;
}

export function sceneOf(
  plan: Plan,
  kinetics: Kinetics,
  history: History,
  isPartial = false,
): Scene {
  const { samples, doubt, normsUntil } = history;
  return {
    ...kinetics,
    plan,
    samples,
    normsUntil,
    end: (!isPartial && samples[samples.length - 1].t) || plan.params.T,
    ranges: [0, 1].map((i) => rangeOf(samples.map(({ profiles }) => profiles?.[i] ?? []))),
    qualitative: doubt && { from: doubt.t, why: doubtText(doubt), isShared: doubt.isShared },
  };
}

export function figuresOf(scene: Scene): Figure[] {
  return [mapFigure, helixFigure, portraitFigure, profileFigure, meansFigure, normsFigure].map(
    (draw) => draw(scene),
  );
}

/** The time between the last booms of the elephants' mean, if two in a row took equally long. */
function measuredPeriod(samples: Sample[]): number | null {
  const late = samples.slice(samples.length >> 1).map(({ means }) => means[1]);
  const [least, most] = [Math.min(...late), Math.max(...late)];
  const level = (least + most) / 2;
  const rises = samples.slice(1).flatMap(({ t, means: [, v] }, i) => {
    const before = samples[i];
    const share = (level - before.means[1]) / (v - before.means[1]);
    return before.means[1] < level && v >= level ? [before.t + share * (t - before.t)] : [];
  });
  const [first, second, third] = rises.slice(-3);
  const isRegular = Math.abs(third - 2 * second + first) < 0.01 * (third - second);
  return isRegular && most - least > 1e-3 * most ? third - second : null;
}

function periodReadout({ cycle, samples, plan }: Scene): Readout {
  const isUniform = plan.data.every(({ least, most }) => least === most);
  return {
    name: "measuredPeriod",
    label: "Period of the cycle",
    theory: cycle?.period,
    measured: isUniform ? measuredPeriod(samples) : null,
    digits: 5,
    how: "Without diffusion. A uniform start, such as $u_0 = v_0 = 1$, follows that cycle, and the time between its booms is then measured.",
  };
}

export function reportOf(scene: Scene, { warnings }: History, isPartial: boolean): Report {
  return {
    kind: "report",
    isPartial,
    figures: figuresOf(scene),
    readouts: [periodReadout(scene)],
    warnings: [...warnings],
  };
}

export function probesOf({ atProbes = [] }: Sample, probes: readonly number[][]): Probe[] {
  return probes.map((at, i) => ({ at, u: atProbes[0][i], v: atProbes[1][i] }));
}

export function frameOf(sample: Sample, plan: Plan, probes: readonly number[][]): Frame {
  const { t, means, norms } = sample;
  return {
    kind: "frame",
    time: t,
    figures: [],
    overlays: overlaysOf(sample, plan),
    marks: {
      map: { x: t },
      means: { x: t },
      estimate: { x: t },
      portrait: { x: means[0], y: means[1] },
      norms: { x: norms[0], y: norms[1] },
    },
    readouts: ["trees", "elephants"].map((name, i) => ({
      name: ["meanU", "meanV"][i],
      label: `Mean of the ${name}`,
      measured: means[i],
      digits: 4,
      how: `Over $|x| ≤ ${WINDOW}$, at the time shown.`,
    })),
    probes: probesOf(sample, probes),
    warnings: [],
  };
}
