/**
 * The solution beside the Green function of the whole line, in the variables in which that stands
 * still: G(x, t) = t^−ν Q(x t^−ν), with ν = β/2s. It is centred on the datum and has its mass.
 */
import { greenFunction } from "../../numerics/green/green-function.ts";
import { GREEN_RANGE } from "../../numerics/green/range.ts";
import { boundsOf } from "../../numerics/mesh/outline.ts";
import { tabulate } from "../../numerics/sampling.ts";
import type { Task } from "../../numerics/task.ts";
import type { LinesFigure, Readout, Trace } from "../../contract/figures.ts";
import { rangeOf } from "../../simulation/grid-surface.ts";
import { texNumber } from "../../contract/number-text.ts";
import type { Snapshot } from "../../contract/solver.ts";
import { hasBoundaryValues, hasConductivity } from "../bounded/conditions.ts";
import { isPlain } from "./parameters.ts";
import type { Problem } from "./problem.ts";

const REACH = 4;
/** Even counts of midpoints, which keep clear of the centre, where G may be infinite. */
const [DRAWN, SUMMED] = [500, 6000];
/** The distance is taken within this share of the interval's length from the centre. */
const WINDOW = 0.15;

export interface GreenComparison {
  figure: LinesFigure;
  /** The solution in the figure's variables. */
  trace(snapshot: Snapshot): Trace;
  /** The L¹ distance. Null where there is no Green function to compare with. */
  distance(snapshot: Snapshot): number | null;
  warnings: string[];
}

function obstacle(
  { params, terms, constantSource }: Problem,
  hasMass: boolean,
  isSteered: boolean,
): string | undefined {
  const { s, beta } = params;
  if (!isPlain(params) || hasConductivity(params) || hasBoundaryValues(params))
    return "The Green function stands for D = 1 and a conductivity of 1, with no drift, decay or boundary values. Set them so to see it.";
  if (isSteered)
    return "The Green function stands for a run that is left alone. Remove the later strokes and changes to see it.";
  for (const [name, value, [least, most]] of [
    ["s", s, GREEN_RANGE.s],
    ["β", beta, GREEN_RANGE.beta],
  ] as const) {
    if (value < least || value > most)
      return `The Green function is drawn only for ${name} from ${least} to ${most}.`;
  }
  if (!hasMass)
    return "The Green function stands for a datum of one sign. Give such a datum to see it.";
  return terms.length > 1 || !constantSource
    ? "The Green function stands for a run with no source and no initial velocity. Set them to 0 to see it."
    : undefined;
}

export function* greenComparison(problem: Problem, isSteered: boolean): Task<GreenComparison> {
  const { params, mesh, initial } = problem;
  const load = yield* initial.load();
  const total = (weight: (value: number, i: number) => number): number =>
    load.reduce((sum, value, i) => sum + weight(value, i), 0);
  const mass = total((value) => value);
  const warning = obstacle(problem, Math.abs(mass) > 0.5 * total(Math.abs), isSteered);
  const centre = warning ? 0 : total((value, i) => value * mesh.space.pencil.points[2 * i]) / mass;
  const green = warning ? undefined : greenFunction(params.s, params.beta);
  const nu = params.beta / (2 * params.s);
  const xi = tabulate(DRAWN, (i) => REACH * ((2 * i + 1) / DRAWN - 1));
  const profile = xi.map((x) => (green ? mass * green(x, 1) : NaN));
  const [least, most] = rangeOf([profile.filter((_, i) => green && Math.abs(xi[i]) > 0.02)]);
  const [from, to] = boundsOf(params.domain).x;
  return {
    warnings: warning ? [warning] : [],
    figure: {
      kind: "lines",
      id: "green",
      summary:
        "The solution beside the Green function of the whole line, both scaled so that the Green function does not change in time.",
      note: "Both are scaled so that the Green function stands still. The solution settles onto it as it forgets the width of its spike.",
      x: { title: `$x/t^{${texNumber(nu)}}$`, range: [-REACH, REACH] },
      y: {
        title: `$t^{${texNumber(nu)}}\\, u$`,
        range: [least - 0.05 * (most - least), most + 0.25 * (most - least)],
      },
      traces: [{ name: "Green function", x: xi, y: profile, ink: "theory" }],
    },
    trace({ t, values }) {
      const width = t ** nu;
      const y = xi.map((x) => width * mesh.locator.valueAt(values, centre + width * x, 0));
      return { name: "Computed", x: xi.slice(), y, ink: "solution" };
    },
    distance({ t, values }) {
      if (!green) return null;
      const step = (2 * WINDOW * (to - from)) / SUMMED;
      let sum = 0;
      for (let i = 0; i < SUMMED; i++) {
        const x = step * (i + 0.5 - SUMMED / 2);
        sum += Math.abs(mesh.locator.valueAt(values, centre + x, 0) - mass * green(x, t));
      }
      return step * sum;
    },
  };
}

export function greenReadout(distance: number | null): Readout {
  return {
    name: "greenDistance",
    label: "$L^1$ distance to Green, at $T$",
    measured: distance,
    digits: 3,
    how: "Over 30% of the interval, about the centre of the initial state. It holds the width of the spike and the ends of the interval, as well as the error.",
  };
}
