/** The total heat and its mean squared displacement against time, beside their laws. */
import type { LinesFigure, Readout, Trace } from "../../contract/figures.ts";
import { plainNumber, texNumber } from "../../contract/number-text.ts";
import type { Table } from "../../contract/solver.ts";
import { nodeWeights } from "../../numerics/fem/lumped-mass.ts";
import { centreOfMass, meanUnder, momentWeights } from "../../numerics/fem/moments.ts";
import { toNodal } from "../../numerics/fem/space.ts";
import { dot } from "../../numerics/krylov/combinations.ts";
import { gamma } from "../../numerics/special/gamma.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import type { Task } from "../../numerics/task.ts";
import { hasConductivity } from "../bounded/conditions.ts";
import { loadOf } from "../bounded/discretisation.ts";
import type { DecayLaw } from "./decay.ts";
import type { Problem } from "./problem.ts";
import { responseOf } from "./terms.ts";

export interface Spread {
  mass: number;
  /** NaN where u has both signs, or is 0. */
  msd: number;
}

/** The centre is that of the initial state, or without one that of the source. */
export function* spreadMeter({
  cache,
  mesh,
  start,
  source,
  params,
}: Problem): Task<(values: Float64Array) => Spread> {
  const { space } = mesh;
  const { ofOne, ofSquare } = yield* cache.remember(
    ["moments", start.datum.key, source.key],
    function* () {
      const weights = nodeWeights(space.mesh);
      let first = yield* start.datum.projection();
      if (maxAbs(first) === 0)
        first = (yield* loadOf(space, source, source.uses.has("t") ? params.T / 1000 : 0)).load.map(
          (load, i) => load / weights[space.nodes[i]],
        );
      const [x0, y0] = centreOfMass(space.mesh, weights, toNodal(space, first));
      return {
        ofOne: weights,
        ofSquare: momentWeights(space.mesh, { square: 1, x0, y0 }),
      };
    },
  );
  return (values) => ({ mass: dot(ofOne, values), msd: meanUnder(values, ofOne, ofSquare) });
}

export function spreadReadouts({ mass, msd }: Spread): Readout[] {
  return [
    {
      name: "mass",
      label: "Mass",
      measured: mass,
      digits: 6,
      how: "The integral of $u$, at the time shown.",
    },
    {
      name: "msd",
      label: "Mean squared distance",
      measured: Number.isFinite(msd) ? msd : null,
      digits: 5,
      how: "The mean of $|x - x_0|^2$ weighted by $u$, where $x_0$ is the initial centre of mass. It has no value while $u$ has both signs.",
    },
  ];
}

export interface Law {
  name: string;
  at(t: number): number;
}

/** Under a Neumann condition the mean is a mode, so its law holds at every time. Otherwise it is the limit that the norm has. */
export function* massLaw(
  { params, mesh, operator, terms, constantSource }: Problem,
  ofNorm?: DecayLaw,
): Task<Law | undefined> {
  const { beta, decay } = params;
  if (!mesh.space.pencil.pieces || operator.drift || !constantSource) {
    const mass = ofNorm && dot(nodeWeights(mesh.space.mesh), toNodal(mesh.space, ofNorm.shape()));
    return ofNorm && mass
      ? {
          name: ofNorm.kind === "algebraic" ? `${ofNorm.name}, in a long run` : ofNorm.name,
          at: (t) => mass * ofNorm.at(t),
        }
      : undefined;
  }
  const parts: ((t: number) => number)[] = [];
  for (const { datum, power } of terms) {
    const [total, response] = [
      (yield* datum.load()).reduce((sum, load) => sum + load, 0),
      responseOf(beta, power),
    ];
    parts.push((t) => total * response(t)(decay));
  }
  const fading =
    beta === 1 ? `$e^{-${texNumber(decay)}\\,t}$` : `$E_β(-${texNumber(decay)}\\,t^β)$`;
  const name = terms.length > 1 ? "From the data alone" : decay > 0 ? fading : "Conserved";
  return { name, at: (t) => parts.reduce((sum, part) => sum + part(t), 0) };
}

/** The log axis is that on which the law is straight: time's too for a power. */
export function massFigure({ t, mass }: Table, beta: number, law?: Law): LinesFigure {
  const largest = maxAbs(mass);
  const isLog =
    mass[0] > 0 &&
    mass.every((value) => value > -1e-7 * largest) &&
    mass[mass.length - 1] < 0.99 * mass[0];
  const inView = (value: number): number =>
    !isLog || (value > 1e-7 * largest && value < 3 * largest) ? value : NaN;
  const traces: Trace[] = [{ name: "Computed", x: t, y: mass.map(inView), ink: "solution" }];
  if (law)
    traces.push({
      name: law.name,
      x: t,
      y: t.map((time) => law.at(time)).map(inView),
      ink: "theory",
    });
  // A mass that is conserved would otherwise show its rounding errors.
  const reach = 1.1 * largest || 1;
  const range = [
    mass.some((value) => value < 0) ? -reach : 0,
    mass.some((value) => value >= 0) ? reach : 0,
  ] as const;
  return {
    kind: "lines",
    id: "mass",
    summary: `The mass against time: from ${plainNumber(mass[0], 4)} to ${plainNumber(mass[mass.length - 1], 4)}.`,
    x:
      isLog && beta < 1
        ? { title: "Time $t$", log: true }
        : { title: "Time $t$", range: [0, t[t.length - 1] || 1] },
    y: isLog ? { title: "$∫u$", log: true } : { title: "$∫u$", range },
    traces,
  };
}

/**
 * Until the boundary is felt, ordinary diffusion adds 2dD·t^β/Γ(1 + β). With s < 1 the boundary cuts off the longest jumps
 * from the start, so the power is the same, and only the factor is the domain's.
 */
function msdLaw(
  { params, mesh, terms, operator, boundary, constantSource }: Problem,
  t: Float64Array,
  growth: Float64Array,
): Law | undefined {
  const { s, beta, D, decay } = params;
  const isFree =
    terms.length === 1 &&
    constantSource &&
    !boundary &&
    !operator.drift &&
    (decay === 0 || beta === 1);
  const first = growth.findIndex((value) => value > 0);
  if (!isFree || first < 0) return undefined;
  const power = beta === 1 ? "t" : `t^{${texNumber(beta)}}`;
  if (s < 1 || hasConductivity(params))
    return {
      name: `$∝ ${power}$, at first`,
      at: (time) => growth[first] * (time / t[first]) ** beta,
    };
  const factor = (2 * mesh.space.mesh.dimension * D) / gamma(1 + beta);
  return {
    name: `$${texNumber(factor)}\\,${power}$, without a boundary`,
    at: (time) => factor * time ** beta,
  };
}

export function msdFigure(problem: Problem, { t, msd }: Table, hasLaw: boolean): LinesFigure {
  const first = Number.isFinite(msd[0]) ? msd[0] : 0;
  const growth = msd.map((value) => (value - first > 1e-9 * first ? value - first : NaN));
  const law = hasLaw ? msdLaw(problem, t, growth) : undefined;
  const largest = Math.max(0, ...growth.filter(Number.isFinite));
  const traces: Trace[] = [{ name: "Computed", x: t, y: growth, ink: "solution" }];
  if (law)
    traces.push({
      name: law.name,
      x: t,
      y: t.map((time) => (time > 0 && law.at(time) < 5 * largest ? law.at(time) : NaN)),
      ink: "theory",
    });
  const note = msd.some(Number.isFinite)
    ? "It does not grow in this run."
    : "It has no value here: it needs a $u$ of one sign.";
  return {
    kind: "lines",
    id: "msd",
    summary: "The growth of the mean squared distance against time, on logarithmic axes.",
    note: largest > 0 ? undefined : note,
    x: { title: "Time $t$", log: true },
    y: { title: "Growth of $⟨|x - x_0|^2⟩$", log: true },
    traces,
  };
}
