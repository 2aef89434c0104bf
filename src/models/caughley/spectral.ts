/**
 * The method of Shindin and Parumasur (2010), eq. 21, with a guard against negative densities. Their
 * filter is printed with cos(j/N), which hardly damps: the raised cosine has cos(πj/N).
 */
import { hochbruckOstermann } from "../../numerics/exponential/hochbruck-ostermann.ts";
import {
  add,
  along,
  literal,
  load,
  mul,
  neg,
  sub,
  type Routine,
  type Store,
  type Value,
} from "../../numerics/machine/loop.ts";
import { Machine } from "../../numerics/machine/machine.ts";
import { weigh } from "../../numerics/krylov/combinations.ts";
import { tabulate } from "../../numerics/sampling.ts";
import { RationalBasis } from "../../numerics/whole-line/rational-basis.ts";
import { rationalTransforms } from "../../numerics/whole-line/rational-transforms.ts";
import { divisorsOf } from "./kinetics.ts";
import { WINDOW, type Ecology } from "./parameters.ts";
import type { Plan } from "./plan.ts";
import type { Scheme, SchemeState } from "./scheme.ts";

const over = (a: Value, b: Value): Value => ({ op: "div", operands: [a, b] });
const into = (offset: number, value: Value, argument?: number): Store => [
  { argument, offset, outer: 0, inner: 1 },
  value,
];

/** The value itself, or under the guard raised to 0. */
function guarded({ guard }: Plan["params"], value: Value): Value {
  return guard === "on" ? mul(literal(0.5), add(value, { op: "abs", operands: [value] })) : value;
}

/** Writes dt times the reaction terms to its two arguments. They and the densities are divided by sin s. */
function reactionLoop(
  machine: Machine,
  { params, grid }: Plan,
  dt: number,
  sines: number,
  quotients: number[],
): Routine {
  const { a, K, c, g, A, k, B }: Ecology = params;
  // These are read from a table, so that other values need no other code.
  const numbers = [dt * a, (dt * a) / K, dt * c, dt * k, dt * A, g, B];
  const table = machine.table(numbers.length, (values) => values.set(numbers));
  const [growth, crowding, grazing, birth, death, half, need] = numbers.map((_, i) =>
    load({ offset: table + i, outer: 0, inner: 0 }),
  );
  const [p, q] = quotients.map((address) => guarded(params, along(address)));
  const sine = along(sines);
  const density = { u: mul(p, sine), v: mul(q, sine) };
  const divisors = divisorsOf(params.kinetics);
  const eaten = over(mul(grazing, density.v), add(density[divisors.grazing], half));
  const born = over(mul(birth, density.u), add(density[divisors.gain], need));
  return machine.loop({
    outer: 1,
    inner: grid.N,
    stores: [
      into(0, mul(p, sub(sub(growth, mul(crowding, density.u)), eaten)), 0),
      into(0, mul(q, sub(born, death)), 1),
    ],
  });
}

function stepperOf(
  plan: Plan,
  basis: RationalBasis,
  filter: Float64Array | undefined,
  given: SchemeState,
  dt: number,
): () => void {
  const { params, grid, settings } = plan;
  const { N } = grid;
  const { densities, undershoot } = given;
  const machine = new Machine();
  const tableOf = (values: Float64Array): number => machine.table(N, (table) => table.set(values));
  const sines = tableOf(basis.sines);
  const shown = tableOf(grid.x.map((x, n) => (Math.abs(x) <= settings.reach ? basis.sines[n] : 0)));
  const [u, v, density, dips] = [N, N, N, 2].map((length) => machine.array(length));
  const quotients = [u, v];
  const { toCoefficients, toQuotients } = rationalTransforms(machine, N);
  const { state, step } = hochbruckOstermann(
    machine,
    basis.laplacian(),
    [params.a1, params.a2],
    dt,
  );
  const react = reactionLoop(machine, plan, dt, sines, quotients);
  const damp =
    filter &&
    machine.loop({
      outer: 1,
      inner: N,
      stores: [into(0, mul(along(0, 0), along(tableOf(filter))), 0)],
    });
  const quotient = along(0, 0);
  const kept = guarded(params, quotient);
  const cut = machine.loop({
    outer: 1,
    inner: N,
    stores: [into(0, kept, 0), into(density, mul(kept, along(sines)))],
  });
  const totalOf = (value: Value, op: "add" | "max"): Routine =>
    machine.loop({ outer: 1, inner: N, stores: [], totals: [[dips, value, op]] });
  const sumDips = totalOf(sub({ op: "abs", operands: [quotient] }, quotient), "add");
  const findDeepest = totalOf(neg(mul(quotient, along(shown))), "max");

  function forcing(at: readonly number[], out: readonly number[]): void {
    // The state's own densities are known from the end of the last step.
    if (at !== state) for (let i = 0; i < 2; i++) toQuotients(at[i], quotients[i]);
    react(out[0], out[1]);
    for (let i = 0; i < 2; i++) {
      toCoefficients(out[i], out[i]);
      damp?.(out[i]);
    }
  }

  function settle(i: number): void {
    const { heap } = machine;
    toQuotients(state[i], quotients[i]);
    // A sum is far quicker than a maximum, and in most steps it shows that nothing dips.
    sumDips(quotients[i]);
    const hasDips = heap[dips] + heap[dips + 1] > 0;
    if (hasDips) {
      findDeepest(quotients[i]);
      const dip = Math.max(heap[dips], heap[dips + 1]);
      if (dip > undershoot[i]) undershoot[i] = dip;
    }
    cut(quotients[i]);
    if (hasDips && params.guard === "on") toCoefficients(quotients[i], state[i]);
    densities[i].set(machine.view(density, N));
  }

  // Other runs may use the heap between two steps, so the series is also kept in the state.
  const held = [...state, ...quotients];
  return () => {
    machine.claim();
    if (given.series) given.series.forEach((values, k) => machine.heap.set(values, held[k]));
    else
      densities.forEach((values, i) => {
        machine.heap.set(values, quotients[i]);
        weigh(machine.view(quotients[i], N), basis.cosecants);
        toCoefficients(quotients[i], state[i]);
        toQuotients(state[i], quotients[i]);
      });
    step(forcing);
    settle(0);
    settle(1);
    given.series ??= held.map(() => new Float64Array(N));
    given.series.forEach((values, k) => values.set(machine.view(held[k], N)));
  };
}

/** The factor by which a filter multiplies mode j of N. */
export type Filter = (j: number, N: number) => number;

export const raisedCosine: Filter = (j, N) => (1 + Math.cos((Math.PI * j) / N)) / 2;

/** The filter acts if the parameters turn it on. */
export function spectralScheme(plan: Plan, filter = raisedCosine): Scheme {
  const { N } = plan.grid;
  const factors = plan.params.filter === "on" ? tabulate(N, (j) => filter(j, N)) : undefined;
  const basis = new RationalBasis(plan.grid);
  return {
    steppers: (state) => (dt) => stepperOf(plan, basis, factors, state, dt),
    interpolant(nodal) {
      const series = basis.interpolant(nodal);
      return { at: (x) => Math.max(plan.params.guard === "on" ? 0 : -Infinity, series.at(x)) };
    },
    meanWeights: () => basis.meanWeights(WINDOW),
  };
}
