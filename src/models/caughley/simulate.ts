import type { Progress } from "../../numerics/task.ts";
import { sinePowers } from "../../numerics/whole-line/grid.ts";
import { interpolate, stencilsAt } from "../../numerics/whole-line/local-interpolation.ts";
import type { Moment, Plan } from "./plan.ts";
import { positiveScheme } from "./positive.ts";
import { spectralScheme } from "./spectral.ts";
import { stepping } from "./stepping.ts";
import { gridWarnings, Trust, type Doubt } from "./trust.ts";

/** Each list holds the trees, and then the elephants. */
export interface Sample extends Moment {
  means: number[];
  /** In L² over the whole line. NaN where that is infinite. */
  norms: number[];
  /** At the plan's columns. */
  profiles?: Float32Array[];
  atProbes?: number[][];
}

export interface History {
  samples: Sample[];
  /** At the nodes, at the last sample. */
  densities: Float64Array[];
  /** From when on the pattern may be only qualitative. */
  doubt?: Doubt;
  /** The last time before the norms came to depend on the outermost nodes, if they have. */
  normsUntil?: number;
  /** Of what the figures cannot show: a poor grid, or a stop. */
  warnings: string[];
}

/** A norm has left the grid when the outermost nodes differ by this share of its square. Empirical. */
const OUTERMOST_SHARE = 0.02;

export function timeText(t: number, digits = 6): string {
  return `t = ${Number(t.toPrecision(digits))}`;
}

/** The mean over the window, and the L² norm by the midpoint rule in s. */
function measure(
  w: Float64Array,
  meanWeights: Float64Array,
  lengths: Float64Array,
): { mean: number; norm: number; hasLeftGrid: boolean } {
  let mean = 0;
  let square = 0;
  for (let n = 0; n < w.length; n++) {
    mean += meanWeights[n] * w[n];
    square += lengths[n] * w[n] * w[n];
  }
  const last = w.length - 1;
  const change = (n: number, next: number): number =>
    Math.abs(lengths[n] * w[n] ** 2 - lengths[next] * w[next] ** 2);
  const hasLeftGrid = change(0, 1) + change(last, last - 1) > OUTERMOST_SHARE * square;
  return { mean, norm: Math.sqrt(square), hasLeftGrid };
}

/**
 * Runs the plan. Besides its progress, it yields the history so far after each sample. The probes are
 * read with every profile if `isWatched`, and otherwise only at the end.
 */
export function* simulate(
  plan: Plan,
  probes: readonly number[][],
  isWatched: boolean,
): Generator<Progress | History, History, void> {
  const { grid, data, settings, moments, columns } = plan;
  const scheme = (settings.method === "spectral" ? spectralScheme : positiveScheme)(plan, [
    grid.x.map(data[0].at),
    grid.x.map(data[1].at),
  ]);
  const { densities, meanWeights } = scheme;
  const advance = stepping(plan, scheme);
  const trust = new Trust(plan, scheme);
  const stencils = stencilsAt(grid, columns);
  const lengths = sinePowers(grid.N, -2).map((value) => (value * Math.PI * grid.L) / grid.N);
  const history: History = {
    samples: [],
    densities: densities.map((w) => w.slice()),
    warnings: gridWarnings(plan, scheme, probes),
  };

  const profiles = (): Float32Array[] => history.densities.map((w) => interpolate(stencils, w));
  const readProbes = (): number[][] =>
    history.densities.map((w) => {
      const interpolant = probes.length > 0 ? scheme.interpolant(w) : undefined;
      return interpolant ? probes.map(([x]) => interpolant.at(x)) : [];
    });

  let t = 0;
  for (const moment of moments) {
    yield* advance(t, moment.t);
    const fault = trust.fault(moment.t);
    if (fault) {
      history.warnings.push(
        `The run stopped at ${timeText(t)}: by ${timeText(fault.t)} ${fault.cause}. ${fault.remedy}`,
      );
      break;
    }
    densities.forEach((w, i) => history.densities[i].set(w));
    const measures = densities.map((w) => measure(w, meanWeights, lengths));
    if (measures.some(({ hasLeftGrid }, i) => hasLeftGrid && data[i].decays)) {
      history.normsUntil ??= t;
    }
    t = moment.t;
    history.doubt ??= trust.doubt(t);
    history.samples.push({
      t,
      isInMap: moment.isInMap,
      hasProfiles: moment.hasProfiles,
      means: measures.map(({ mean }) => mean),
      norms: measures.map(({ norm }, i) => (data[i].decays ? norm : NaN)),
      profiles: moment.hasProfiles ? profiles() : undefined,
      atProbes: moment.hasProfiles && isWatched ? readProbes() : undefined,
    });
    yield history;
  }
  const last = history.samples[history.samples.length - 1];
  last.profiles ??= profiles();
  last.atProbes ??= readProbes();
  return history;
}
