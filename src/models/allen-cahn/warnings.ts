import { plainNumber } from "../../contract/number-text.ts";
import type { History } from "../../simulation/simulation.ts";
import { massOf, roundedDown } from "./parameters.ts";
import type { Problem } from "./problem.ts";
import type { Row } from "./process.ts";

/** Empirical: an interface of fewer cells than this sticks to the mesh. */
const FEWEST_CELLS = 1.5;
/** Stabilising adds S·dt·∂ₜu to the equation. Above this S·dt it slows the run visibly. */
const MOST_LAG = 0.3;

function interfaceWarnings({ params, reaction }: Problem, { rows }: History<Row>): string[] {
  const { eps2, s, h } = params;
  const hasInterface = rows.slice(rows.length >> 1).some((row) => row.interface > 0);
  if (reaction.phases.length < 2 || !hasInterface) return [];
  // Where diffusion balances the reaction. It is the usual 2ε^(1/s) when −g′ = 2.
  const width = 2 * ((2 * eps2) / reaction.damping) ** (1 / (2 * s));
  if (width >= FEWEST_CELLS * h) return [];
  return [
    width < h / 20
      ? "The interface is far narrower than the mesh: it shows as a jump, and stays where it is. The phases on each side hold. To see it move, raise $s$ or $ε^2$."
      : `The interface is about ${plainNumber(width, 2)} wide, too narrow for this mesh, so it moves too slowly or sticks. Lower h to ${plainNumber(0.95 * (width / FEWEST_CELLS), 2)}, or raise $s$ or $ε^2$.`,
  ];
}

function lagWarnings({ params, dt }: Problem, { latest }: History<Row>): string[] {
  const { lag } = latest.row;
  if (lag.size <= MOST_LAG) return [];
  const damping = lag.size / dt + params.beta * dt ** -params.beta;
  const when = lag.until < latest.t ? "at first " : "";
  return [
    `The time step is long for this reaction and these data: the run stays bounded, but ${when}changes too slowly. Lower dt to ${roundedDown(Math.min(dt / 2, MOST_LAG / damping))}.`,
  ];
}

export function runWarnings(problem: Problem, history: History<Row>): string[] {
  const { params } = problem;
  return [
    ...(history.fault ? [history.fault] : []),
    ...lagWarnings(problem, history),
    ...interfaceWarnings(problem, history),
    ...(massOf(params) === "lumped" && params.s < 0.25 && params.operator === "integral"
      ? [
          "Below $s = 1/4$ a lumped mass leaves a false spike beside an interface. Take the consistent one.",
        ]
      : []),
  ];
}
