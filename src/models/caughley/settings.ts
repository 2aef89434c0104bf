/** The automatic settings, and what a run costs. The rules and the rates are empirical. */
import { TAYLOR_RADIUS } from "../../numerics/exponential/band.ts";
import type { Cost } from "../../contract/model.ts";
import { WINDOW, type CaughleyParams, type Ecology, type Method } from "./parameters.ts";

export type Settings = { method: Method; N: number; L: number; dt: number; reach: number };

/** What the settings need to know of the initial densities. */
export interface DataSize {
  /** How far from 0 they have features. */
  extent: number;
  mostTrees: number;
  mostElephants: number;
  /** The L at which their series converge fastest. */
  seriesScale: number;
}

/** The page does not evaluate the formulas, and takes them to be like those of Shindin and Parumasur (2010). */
const USUAL_DATA: DataSize = { extent: 0, mostTrees: 0, mostElephants: 0, seriesScale: 4 };

/** The largest of 1, 2, 5, 10, … and their tenths that does not exceed the value. */
export function roundDown(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(value) + 1e-9);
  const digit = [5, 2].find((each) => each * unit <= value * (1 + 1e-9)) ?? 1;
  return Number((digit * unit).toPrecision(1));
}

/**
 * With the swapped kinetics a few elephants among u trees multiply at the rate ku/B. That lasts only
 * until v nears B, so it counts for this share.
 */
const BURST_SHARE = 0.1;

/** The fastest rate at which a population grows or starves, among at most this many trees. */
export function paceOf({ kinetics, a, K, A, k, B }: Ecology, trees = K): number {
  return Math.max(a, A, k, 0.01, kinetics === "swapped" ? (BURST_SHARE * k * trees) / B : 0);
}

/** The rate at which the last trees fall to a herd at its peak. */
function crashOf({ kinetics, K, c, g, k }: Ecology, mostElephants: number): number {
  if (kinetics === "printed") return c;
  const atPeak = kinetics === "swapped" ? K * Math.sqrt(c * k) : c > 0 ? k * K : 0;
  return Math.max(c * mostElephants, atPeak) / g;
}

function stepOf(params: CaughleyParams, method: Method, data: DataSize): number {
  const { K, T } = params;
  const pace = paceOf(params, Math.max(K, data.mostTrees));
  const crash = crashOf(params, data.mostElephants);
  const longest =
    method === "spectral"
      ? Math.min(0.02 / pace, 2 / crash, T / 100)
      : Math.min((crash > 20 * pace ? 0.05 : 0.1) / pace, T / 1000);
  return Math.max(1e-7, roundDown(longest));
}

export function settingsOf(params: CaughleyParams, data = USUAL_DATA): Settings {
  const given = <Value>(value: Value | "auto", otherwise: Value): Value =>
    value === "auto" ? otherwise : value;
  const method = given<Method>(params.method, "positive");
  const frontWidth = Math.sqrt(Math.min(params.a1, params.a2) / paceOf(params));
  const isWide = data.extent > WINDOW;
  const span = Math.min(1e6, Number((1.25 * data.extent).toPrecision(2)));
  const scale =
    method === "spectral" ? data.seriesScale : frontWidth > 0.05 && frontWidth < 0.5 ? 16 : 8;
  // Wide fronts need few modes, and more would only make the spectral method stiff.
  const nodes = method === "positive" || frontWidth < 0.05 ? 1024 : frontWidth < 0.5 ? 512 : 256;
  return {
    method,
    N: given(params.N, isWide ? 2048 : nodes),
    L: given(params.L, isWide ? span : scale),
    dt: given(params.dt, stepOf(params, method, data)),
    reach: given(params.reach, isWide ? span : WINDOW),
  };
}

export function secondsAStep({ a1, a2 }: CaughleyParams, { method, N, L, dt }: Settings): number {
  if (method === "positive") return 2.7e-8 * N;
  // The passes of a Taylor series, or their equal in a contour's solves.
  const passes = (a: number): number => {
    const radius = dt * a * (N / L) ** 2;
    return radius > TAYLOR_RADIUS ? 45 : 1 + 3 * Math.sqrt(radius) + radius;
  };
  return N * (1.2e-8 * Math.log2(N) + 2.7e-8 * (passes(a1) + passes(a2)));
}

export function costOf(params: CaughleyParams, settings = settingsOf(params)): Cost {
  const steps = Math.ceil(params.T / settings.dt);
  const records = Math.min(steps, 4000) * 1.5e-8 * settings.N;
  return {
    seconds: steps * secondsAStep(params, settings) + records,
    megabytes: 40 + 0.003 * settings.N,
  };
}

/** The nodes times the steps of a preview. */
const PREVIEW_WORK = 3.2e5;

/** Fewer nodes and longer steps, and a long run is cut short. */
export function previewSettings(params: CaughleyParams): Partial<CaughleyParams> {
  const dt = Math.max(1e-7, Math.min(10, 0.25 / paceOf(params), params.T / 200));
  const N = [512, 256].find((nodes) => (nodes * params.T) / dt <= PREVIEW_WORK) ?? 128;
  return { method: "positive", N, dt, T: Math.min(params.T, (PREVIEW_WORK * dt) / N) };
}
