import type { Fraction } from "../../../numerics/fraction.ts";
import { progress, type Progress } from "../../../numerics/task.ts";
import { exactFilament, type Filament } from "../../filament/filament.ts";
import { Comparison } from "./compare.ts";
import { History, type Row } from "./history.ts";
import { countUp, sizeOf, timeOfCheck, type Plan } from "./plan.ts";
import { Stepper, type State } from "./stepper.ts";
import { unfold } from "./unfold.ts";

/** Steps times nodes between two pauses: a few milliseconds. */
const WORK_A_SLICE = 60_000;

/**
 * Empirical: by what factor the energy may pass the least that it has been, before an automatic
 * step is shortened and before the run is given up. With periodic ends a stable step never raises
 * it. One-sided stencils do not quite conserve it, so fixed ends get more room.
 */
const ENERGY_GROWTH = {
  periodic: { shortens: 1.02, stops: 1.5 },
  fixed: { shortens: 1.5, stops: 4 },
};

/** The run as of its latest good check. It is the same object each time, and changes. */
export interface Run {
  kind: "run";
  check: number;
  /** In periods. */
  time: Fraction;
  state: State;
  exact: Filament;
  latest: Row;
  history: History;
  steps: number;
  /** The step in use. */
  dt: number;
  /** Whether it ended early, because the next check failed. */
  hasBlownUp: boolean;
}

/** Steps the polygon to the final time, or for as long as its energy shows it to be stable. */
export function* simulate(plan: Plan): Generator<Progress | Run, Run, void> {
  const { polygon, checks } = plan;
  const growth = ENERGY_GROWTH[plan.isFixed ? "fixed" : "periodic"];
  const stepper = new Stepper(plan);
  const comparison = new Comparison(plan, plan.compared);
  const firstEnergy = stepper.energy();
  const stepsASlice = Math.ceil(WORK_A_SLICE / sizeOf(plan.stepped));

  function rowAt({ p, q }: Fraction, exact: Filament, energy: number): Row {
    const { largest: error, height } = comparison.measure(stepper.X, exact);
    const [, X2, X3] = unfold(plan, "X", stepper.X, { from: 0, to: 0 });
    const [, exactX2, exactX3] = exact.points;
    return { t: polygon.period * (p / q), error, height, X2, X3, exactX2, exactX3, energy };
  }

  const start = timeOfCheck(plan, 0);
  const initial = yield* exactFilament(polygon, start);
  const run: Run = {
    kind: "run",
    check: 0,
    time: start,
    state: { X: stepper.X.slice(), T: stepper.T.slice() },
    exact: initial,
    latest: rowAt(start, initial, 1),
    history: new History(plan),
    steps: 0,
    dt: plan.dt,
    hasBlownUp: false,
  };
  run.history.add(run.latest);
  yield run;

  let { stepsPerCheck, mayShorten } = plan;
  for (let leastEnergy = 1; run.check < checks;) {
    const check = run.check + 1;
    const time = timeOfCheck(plan, check);
    // Only the last stretch can be shorter. Its steps shrink to land on the final time.
    const stretch = polygon.period * (time.p / time.q) - run.latest.t;
    const steps =
      check < checks ? stepsPerCheck : Math.min(stepsPerCheck, countUp(stretch / run.dt));
    const dt = check < checks ? run.dt : stretch / steps;
    for (let done = 0; done < steps; done += stepsASlice) {
      stepper.advance(Math.min(stepsASlice, steps - done), dt);
      yield progress("Simulating", (run.check + done / steps) / checks);
    }

    const energy = stepper.energy() / firstEnergy;
    const isBelow = (factor: number): boolean => energy > 0 && energy < factor * leastEnergy;
    if (mayShorten && !isBelow(growth.shortens)) {
      // Very sharp corners lower the limit. The stretch is done again, with steps a fifth shorter or more.
      mayShorten = false;
      stepsPerCheck = Math.ceil(1.25 * stepsPerCheck);
      run.dt = polygon.period / (plan.checksPerPeriod * stepsPerCheck);
      stepper.X.set(run.state.X);
      stepper.T.set(run.state.T);
      continue;
    }
    if (!isBelow(growth.stops)) return { ...run, hasBlownUp: true };
    leastEnergy = Math.min(leastEnergy, energy);
    const exact = yield* exactFilament(polygon, time);
    run.state.X.set(stepper.X);
    run.state.T.set(stepper.T);
    run.steps += steps;
    Object.assign(run, { check, time, exact, latest: rowAt(time, exact, energy) });
    run.history.add(run.latest);
    yield run;
  }
  return run;
}
