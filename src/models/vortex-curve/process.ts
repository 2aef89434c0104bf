import { plainNumber } from "../../contract/number-text.ts";
import type { Context } from "../../contract/solver.ts";
import { progress } from "../../numerics/task.ts";
import { stepTowards } from "../../numerics/time/step-doubling.ts";
import { STEPPING } from "../../simulation/driver.ts";
import type { Diagnosis, Process } from "../../simulation/simulation.ts";
import { secondsAStep } from "./cost.ts";
import type { Law, State } from "./law.ts";
import { named, type CurveParams } from "./parameters.ts";
import { rowOf, type Row } from "./row.ts";

const SECONDS_A_SLICE = 0.004;
/** A run is given up if its steps would take longer than this, and a preview ends when it has. */
const MOST_SECONDS = { whole: 7200, preview: 1 };

export function processOf(
  params: CurveParams,
  law: Law,
  { probes, draws, preview }: Context,
  state: State,
): Process<State, Row> {
  const errorRate = law.isAdaptive ? params.tolerance / params.T : undefined;
  const stepSeconds = (): number => secondsAStep(params, law.pointsIn(state.u));

  function diagnose(): Diagnosis | undefined {
    const own = law.diagnose(state);
    if (own?.kind === "fault") return own;
    if (((params.T - state.t) / state.dt) * stepSeconds() > MOST_SECONDS.whole)
      return {
        kind: "fault",
        cause: `with steps of ${plainNumber(state.dt, 2)}, the rest would take over two hours`,
        remedy: `Lower ${named("T")}${params.dt === "auto" ? ", since a small or tightly bent curve changes fast" : `, or lengthen ${named("dt")}`}.`,
        isSound: true,
      };
    if (preview && state.steps * stepSeconds() > MOST_SECONDS.preview)
      return { kind: "end", cause: "this is only a preview", isSound: true };
    return own;
  }

  return {
    state,
    get fields() {
      return { u: state.u };
    },
    *advance(to) {
      for (let spent = 0; state.t < to;) {
        const [t, steps] = [state.t, state.steps];
        const most = Math.min(
          law.stepsUnattended(state),
          Math.ceil(SECONDS_A_SLICE / stepSeconds()),
        );
        stepTowards(law.scheme, state, to, errorRate, most);
        if (state.t > t) {
          if (law.isAdaptive)
            state.shortestStep = Math.min(
              state.shortestStep,
              (state.t - t) / (state.steps - steps),
            );
          law.attend(state, state.t === to);
        }
        if ((diagnose()?.kind ?? "doubt") !== "doubt") return;
        // Attending to the state costs about as much as ten steps.
        if ((spent += (10 + state.steps - steps) * stepSeconds()) < SECONDS_A_SLICE) continue;
        spent = 0;
        yield progress(STEPPING, 0);
      }
    },
    diagnose,
    measure: () => rowOf(law, state, probes, draws),
  };
}
