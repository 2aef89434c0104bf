import { strokesOf } from "../../contract/events.ts";
import { dot } from "../../numerics/krylov/combinations.ts";
import { paintOver, type BrushStroke } from "../../numerics/paint.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import { weightedSquares } from "../../numerics/whole-line/densities.compiled.ts";
import { sinePowers } from "../../numerics/whole-line/grid.ts";
import { interpolate } from "../../numerics/whole-line/local-interpolation.ts";
import type { Fields, Process, Timed } from "../../simulation/simulation.ts";
import { interpolateDecades, spansDecades } from "./herd-scale.ts";
import type { Plan } from "./plan.ts";
import { positiveScheme } from "./positive.ts";
import type { Scheme, SchemeState } from "./scheme.ts";
import { spectralScheme } from "./spectral.ts";
import { stepping } from "./stepping.ts";
import { newTrustState, Trust, type TrustState } from "./trust.ts";

export interface State extends SchemeState, Timed {
  trustState: TrustState;
  /** The last time before the norms came to depend on the outermost nodes, if they have. */
  normsUntil?: number;
}

/** Each list holds the trees, and then the elephants. */
export interface Row extends Timed, Pick<State, "normsUntil"> {
  means: number[];
  /** In L² over the whole line. NaN where that is infinite. */
  norms: number[];
  /** At the plan's columns. Only the rows of frames, and the earliest, have them. */
  profiles?: Float32Array[];
}

/** A norm has left the grid when the outermost nodes differ by this share of its square. Empirical. */
const OUTERMOST_SHARE = 0.02;

/** The mean over the window, and the L² norm by the midpoint rule in s. */
function measure(
  w: Float64Array,
  meanWeights: Float64Array,
  lengths: Float64Array,
): { mean: number; norm: number; hasLeftGrid: boolean } {
  const mean = dot(meanWeights, w);
  const square = weightedSquares(w, lengths, 0);
  const last = w.length - 1;
  const change = (n: number, next: number): number =>
    Math.abs(lengths[n] * w[n] ** 2 - lengths[next] * w[next] ** 2);
  const hasLeftGrid = change(0, 1) + change(last, last - 1) > OUTERMOST_SHARE * square;
  return { mean, norm: Math.sqrt(square), hasLeftGrid };
}

function paint(state: State, { grid }: Plan, stroke: BrushStroke): void {
  paintOver(state.densities[stroke.field === "v" ? 1 : 0], grid, [stroke]);
  state.trees.most = Math.max(state.trees.most, maxAbs(state.densities[0]));
  state.mostElephants = Math.max(state.mostElephants, maxAbs(state.densities[1]));
  state.series = undefined;
}

export function initialState(plan: Plan): State {
  const { grid, data, params } = plan;
  const densities = [grid.x.map(data[0].at), grid.x.map(data[1].at)] as const;
  const trees = { most: data[0].most, since: 0 };
  const state = {
    t: 0,
    densities,
    undershoot: new Float64Array(2),
    trees,
    mostElephants: data[1].most,
    trustState: newTrustState(grid.N),
  };
  for (const stroke of strokesOf(params)) paint(state, plan, stroke);
  return state;
}

export function profilesOf({ stencils, params }: Plan, { u, v }: Fields): Float32Array[] {
  const ofHerd = spansDecades(params) ? interpolateDecades : interpolate;
  return [interpolate(stencils, u), ofHerd(stencils, v)];
}

export function processOf(plan: Plan, state = initialState(plan)): Process<State, Row> {
  const { grid, data, settings, closeUntil } = plan;
  const { densities } = state;
  const fields = { u: densities[0], v: densities[1] };
  const scheme = schemeOf(plan);
  const trust = new Trust(plan, state, state.trustState);
  const lengths = sinePowers(grid.N, -2).map((value) => (value * Math.PI * grid.L) / grid.N);
  const meanWeights = scheme.meanWeights();
  const measureAll = (): ReturnType<typeof measure>[] =>
    densities.map((w) => measure(w, meanWeights, lengths));
  let measures = measureAll();
  return {
    state,
    fields,
    advance: stepping(plan, scheme.steppers(state), state),
    apply({ stroke }) {
      state.trees = { most: maxAbs(densities[0]), since: state.t };
      state.mostElephants = maxAbs(densities[1]);
      if (stroke) paint(state, plan, stroke);
    },
    diagnose() {
      measures = measureAll();
      if (measures.some(({ hasLeftGrid }, i) => hasLeftGrid && data[i].decays))
        state.normsUntil ??= state.trustState.t;
      return trust.diagnose(state.t);
    },
    measure: (isShown) => ({
      t: state.t,
      means: measures.map(({ mean }) => mean),
      norms: measures.map(({ norm }, i) => (data[i].decays ? norm : NaN)),
      normsUntil: state.normsUntil,
      profiles:
        isShown || state.t < closeUntil - settings.dt / 2 ? profilesOf(plan, fields) : undefined,
    }),
  };
}

export function schemeOf(plan: Plan): Scheme {
  return (plan.settings.method === "spectral" ? spectralScheme : positiveScheme)(plan);
}
