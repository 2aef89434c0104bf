/**
 * The method of Shindin and Parumasur (2010), eq. 21, with a guard against negative densities. Their
 * filter is printed with cos(j/N), which hardly damps: the raised cosine has cos(πj/N).
 */
import { hochbruckOstermann } from "../../numerics/exponential/hochbruck-ostermann.ts";
import { tabulate } from "../../numerics/sampling.ts";
import { RationalBasis } from "../../numerics/whole-line/rational-basis.ts";
import { WINDOW, type Ecology } from "./parameters.ts";
import type { Plan } from "./plan.ts";
import type { Scheme } from "./scheme.ts";

/** Writes dt times the reaction terms, of the densities raised to `floor`. */
function react(
  { a, K, c, g, A, k, B }: Ecology,
  dt: number,
  floor: number,
  at: readonly Float64Array[],
  out: Float64Array[],
): void {
  const u = at[0];
  const v = at[1];
  const du = out[0];
  const dv = out[1];
  const crowding = a / K;
  for (let n = 0; n < u.length; n++) {
    const trees = u[n] < floor ? floor : u[n];
    const herd = v[n] < floor ? floor : v[n];
    du[n] = dt * trees * (a - crowding * trees - (c * herd) / (trees + g));
    dv[n] = dt * herd * ((k * trees) / (trees + B) - A);
  }
}

/** Raises the values to `floor`, and tells whether any was below it. */
function raise(values: Float64Array, floor: number): boolean {
  let wasBelow = false;
  for (let n = 0; n < values.length; n++) {
    if (values[n] < floor) {
      values[n] = floor;
      wasBelow = true;
    }
  }
  return wasBelow;
}

export function spectralScheme(
  { params, grid, settings }: Plan,
  densities: Scheme["densities"],
): Scheme {
  const { N, x } = grid;
  const basis = new RationalBasis(grid);
  const laplacian = basis.laplacian();
  const floor = params.guard === "on" ? 0 : -Infinity;
  const filter =
    params.filter === "on" && tabulate(N, (j) => (1 + Math.cos((Math.PI * j) / N)) / 2);
  const firstShown = x.findIndex((point) => point <= settings.reach);
  const undershoot = new Float64Array(2);
  const [state, values] = [0, 1].map(() => densities.map(() => new Float64Array(N)));
  densities.forEach((density, i) => basis.toCoefficients(density, state[i]));

  function forcing(dt: number, at: Float64Array[], out: Float64Array[]): void {
    if (at !== state) for (let i = 0; i < 2; i++) basis.toValues(at[i], values[i]);
    react(params, dt, floor, at === state ? densities : values, out);
    for (let i = 0; i < 2; i++) {
      const terms = out[i];
      basis.toCoefficients(terms, terms);
      if (filter) for (let j = 0; j < N; j++) terms[j] *= filter[j];
    }
  }

  function settle(i: number): void {
    const density = densities[i];
    basis.toValues(state[i], density);
    for (let n = firstShown; n < N - firstShown; n++) {
      if (-density[n] > undershoot[i]) undershoot[i] = -density[n];
    }
    if (raise(density, floor)) basis.toCoefficients(density, state[i]);
  }

  return {
    densities,
    stepper(dt) {
      const step = hochbruckOstermann(laplacian, [params.a1, params.a2], dt, state, (at, out) =>
        forcing(dt, at, out),
      );
      return () => {
        step();
        settle(0);
        settle(1);
      };
    },
    interpolant(nodal) {
      const series = basis.interpolant(nodal);
      return { at: (point) => Math.max(floor, series.at(point)) };
    },
    meanWeights: basis.meanWeights(WINDOW),
    undershoot,
  };
}
