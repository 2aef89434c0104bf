/** What a run can tell by itself of how far to trust it. The thresholds are empirical. */
import { linspace } from "../../numerics/sampling.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import { weightedBends, weightedSquares } from "../../numerics/whole-line/densities.compiled.ts";
import { trapezoidWeights } from "../../numerics/whole-line/local-interpolation.ts";
import { SMALLEST_DENSITY } from "../../numerics/whole-line/densities.loops.ts";
import type { Diagnosis } from "../../simulation/simulation.ts";
import { herdGrowth } from "./equilibrium.ts";
import { spansDecades } from "./herd-scale.ts";
import type { Plan } from "./plan.ts";
import type { SchemeState } from "./scheme.ts";
import { paceOf } from "./settings.ts";

type Doubt = Pick<Diagnosis, "cause" | "remedy" | "isShared">;

/** What the rules remember of the stops so far. Each list holds the trees, and then the elephants. */
export interface TrustState {
  t: number;
  hasDoubted: boolean;
  /** The largest mean square so far, and how large the noise can be by now. */
  squares: number[];
  noise: number[];
  /** When each node underflowed: Infinity while it holds a density, and NaN until it has. */
  lostAt: Float64Array[];
}

export function newTrustState(N: number): TrustState {
  const lostAt = [0, 1].map(() => new Float64Array(N).fill(NaN));
  return { t: 0, hasDoubted: false, squares: [0, 0], noise: [0, 0], lostAt };
}

const SPECIES = ["trees", "elephants"];
/** Second differences above this share of a density mean fronts that the grid does not resolve. */
const ROUGH = 0.12;
/** Noise shows once it can have grown to this share of a density. */
const NOISY = 0.02;
/** Without the guard, a dip below 0 by this share of a density is the start of its blow-up. */
const SWING = 0.02;
/** The printed kinetics may truly pass any bound, but the profiles are kept in single precision. */
const LARGEST_HERD = 1e37;

/** Warnings about data and probes that the grid is too coarse for. */
export function gridWarnings(plan: Plan, probes: readonly number[][]): string[] {
  const { grid, data, settings } = plan;
  const weights = trapezoidWeights(grid, settings.reach);
  const points = linspace(-settings.reach, settings.reach, 2001);
  const missed = data.filter(({ at, least, most, extrema }) => {
    const nodal = grid.x.map(at);
    const onGrid = nodal.reduce((sum, value, n) => sum + weights[n] * value, 0);
    const finely = points.reduce((sum, x) => sum + at(x), 0) / points.length;
    // A peak or a dip in the part shown must be about as high at one of the nodes beside it.
    const isLost = (x: number): boolean => {
      const j = Math.floor((grid.N * Math.atan2(grid.L, x)) / Math.PI - 0.5);
      const gaps = [nodal[j], nodal[j + 1]].map((value) => Math.abs(at(x) - value));
      return Math.abs(x) < settings.reach && Math.min(...gaps) > 0.2 * (most - least);
    };
    return (
      extrema.some(isLost) ||
      maxAbs(nodal) < 0.8 * most ||
      Math.abs(onGrid - finely) > 0.05 * finely + 1e-3 * most
    );
  });
  const far = probes.find(([x]) => Math.abs(x) > Math.max(settings.reach, (grid.N * grid.L) / 20));
  return [
    ...missed.map(
      ({ title }) =>
        `${title} has detail that falls between the nodes, so the run starts from other densities. Raise N or change L.`,
    ),
    ...(far
      ? [`Few nodes lie near the probe at x = ${far[0]}, so it is rough. Raise N or L.`]
      : []),
  ];
}

export class Trust {
  private readonly plan: Plan;
  private readonly state: SchemeState;
  private readonly trustState: TrustState;
  private readonly weights: Float64Array;

  constructor(plan: Plan, state: SchemeState, trustState: TrustState) {
    this.plan = plan;
    this.state = state;
    this.trustState = trustState;
    this.weights = trapezoidWeights(plan.grid, plan.settings.reach);
  }

  /** Call it at each stop, in order. A doubt says that the pattern may be only qualitative from then on. */
  diagnose(t: number): Diagnosis | undefined {
    const { trustState } = this;
    const fault = this.fault(t);
    if (fault) return { ...fault, kind: "fault", isSound: false };
    const doubt = trustState.hasDoubted ? undefined : (this.doubtOf(0, t) ?? this.doubtOf(1, t));
    trustState.t = t;
    trustState.hasDoubted ||= doubt !== undefined;
    return doubt && { ...doubt, kind: "doubt", isSound: true };
  }

  /** A bound on the elephants at this time, by the maximum principle. */
  private herdBound(t: number): number {
    const { kinetics, K, A, k } = this.plan.params;
    const { trees, mostElephants } = this.state;
    const elapsed = t - trees.since;
    if (kinetics === "saturating") return Infinity;
    if (kinetics === "printed") return mostElephants * Math.exp(Math.max(0, k - A) * elapsed) || 0;
    // The swapped kinetics give v_t ≤ ku − Av.
    const births = k * Math.max(K, trees.most);
    return Math.min(mostElephants + births * elapsed, Math.max(mostElephants, births / A || 0));
  }

  /** Why the densities are no solution any more, if that is so. */
  private fault(t: number): Doubt | undefined {
    const { params, settings } = this.plan;
    const [trees, herd] = this.state.densities.map(maxAbs);
    // By the maximum principle. The spectral method's overshoots pass it, and may die down again.
    const slack = settings.method === "spectral" ? 100 : 1.5;
    const isBounded =
      trees <= slack * Math.max(params.K, this.state.trees.most) &&
      !(herd > slack * this.herdBound(t));
    const swings = [trees, herd].some((most, i) => this.state.undershoot[i] > SWING * most);
    if (swings && params.guard === "off") {
      const cause = "a density had swung well below 0, from where it blows up";
      return { cause, remedy: "Turn the guard on, or use the positive method." };
    }
    if (isBounded && herd < (spansDecades(params) ? LARGEST_HERD : 1e30)) return undefined;
    if (isBounded && params.kinetics === "printed" && !Number.isNaN(herd)) {
      const remedy =
        settings.method === "spectral"
          ? "The series’ noise may be the cause. Use the positive method."
          : "With the printed kinetics even a vast herd destroys trees only at the rate c. Raise c above a, or choose other kinetics.";
      return { cause: "the elephants had grown beyond 10³⁷", remedy };
    }
    if (isBounded && params.kinetics === "saturating" && params.c === 0) {
      const remedy = "With c = 0 they eat nothing, so nothing limits them.";
      return { cause: "the elephants had grown beyond 10³⁰", remedy };
    }
    const remedy =
      settings.method === "positive"
        ? "Shorten the time step."
        : `${params.guard === "on" ? "Shorten the time step" : "Turn the guard on"}, or use the positive method.`;
    return { cause: "the computed densities blew up", remedy };
  }

  /** For how long a node in the part shown has been empty because its density underflowed. */
  private longestLoss(i: number, t: number): number {
    const { weights } = this;
    const w = this.state.densities[i];
    const lostAt = this.trustState.lostAt[i];
    let earliest = t;
    for (let n = 0; n < w.length; n++) {
      if (w[n] > 1e-100) lostAt[n] = Infinity;
      else if (w[n] === 0 && lostAt[n] > t) lostAt[n] = t;
      else if (weights[n] > 0 && lostAt[n] < earliest) earliest = lostAt[n];
    }
    return t - earliest;
  }

  /** The trees that elephants may find. The swapped gain has no upper limit, so there it takes those of now. */
  private food(): number {
    const { kinetics, K } = this.plan.params;
    if (kinetics === "swapped") return maxAbs(this.state.densities[0]);
    return this.state.trees.most > 0 ? K : 0;
  }

  private doubtOf(i: number, t: number): Doubt | undefined {
    const { params, settings, data } = this.plan;
    const { weights, state, trustState } = this;
    const w = state.densities[i];
    const isInDecades = i === 1 && spansDecades(params);
    const judged = isInDecades ? w.map(Math.asinh) : w;
    const [square, bends] = [weightedSquares(judged, weights, 1), weightedBends(judged, weights)];
    trustState.squares[i] = Math.max(trustState.squares[i], square);
    // A difference of logarithms is already relative.
    const scale = Math.min(Math.sqrt(trustState.squares[i]), isInDecades ? 1 : Infinity);
    const food = this.food();
    const growth = Math.max(0, i === 0 ? params.a : herdGrowth(params, food));
    const grown =
      trustState.noise[i] && trustState.noise[i] * Math.exp(growth * (t - trustState.t));
    // The guard adds what it cuts off at every step.
    trustState.noise[i] = grown + (state.undershoot[i] * (t - trustState.t)) / settings.dt;
    state.undershoot[i] = 0;

    if (trustState.noise[i] > NOISY * Math.max(scale, 1e-3 * data[i].most)) {
      const cause = `the series has dipped below 0, and such noise can have grown into false ${SPECIES[i]}`;
      return { cause, remedy: "The positive method has no such noise." };
    }
    // A jump in the data gets the time to smooth out.
    if (t * paceOf(params) >= 1 && Math.sqrt(bends) > ROUGH * scale) {
      const cause = "the fronts are narrower than the grid resolves";
      return { cause, remedy: "Raise N to put that off." };
    }
    if (
      settings.method === "positive" &&
      growth * this.longestLoss(i, t) > -Math.log(SMALLEST_DENSITY)
    ) {
      const cause = `${SPECIES[i]} that fell below 10⁻³⁰⁰ were lost, and could have recovered by now`;
      return { cause, remedy: "Lower K for milder crashes.", isShared: true };
    }
    if (settings.method === "positive" && t > 0 && settings.dt * paceOf(params, food) > 0.5) {
      const cause = "the time step is too long for the rates of growth";
      return { cause, remedy: "Shorten it." };
    }
    return undefined;
  }
}
