/** The rate of growth against the wavenumber, about a uniform state. */
import type { LinesFigure, Readout } from "../../contract/figures.ts";
import { plainNumber, texNumber } from "../../contract/number-text.ts";
import { named } from "../../formula/equations/algebra.ts";
import { toTex } from "../../formula/tex.ts";
import { linspace } from "../../numerics/sampling.ts";
import { extremesOf } from "../../numerics/statistics.ts";
import { growthOf, matrixAt } from "./growth.ts";
import type { Problem } from "./problem.ts";
import { periodicProgram, steadyStateNear } from "./uniform.ts";

const POINTS = 81;

export interface Dispersion {
  figure: LinesFigure;
  readout: Readout;
  /** The wavenumber that grows fastest, if one above 0 does. */
  fastest?: number;
}

/** The top of a function that has one between these ends, by golden sections. */
function peakOf(f: (k: number) => number, from: number, to: number): number {
  for (let turn = 0; turn < 24; turn++) {
    const [a, b] = [to - 0.618 * (to - from), from + 0.618 * (to - from)];
    [from, to] = f(a) > f(b) ? [from, b] : [a, to];
  }
  return (from + to) / 2;
}

/** `means` are those of the fields at the start, and `highest` is the highest wavenumber of the nodes. */
export function dispersionOf(
  problem: Problem,
  means: Record<string, number>,
  highest: number,
): Dispersion {
  const program = periodicProgram(problem);
  const { fields } = problem.system;
  const { state, rows, isSteady } = steadyStateNear(
    program,
    program.components.map(({ name }) => means[name] ?? 0),
  );
  const beta = program.components[0].order;
  const computedAt = (k: number): number => growthOf(matrixAt(rows, 0, k, 0), beta);
  // The slopes are finite differences, so a uniform change that neither grows nor fades has a rate this small.
  const isNeutral = Math.abs(computedAt(0)) < Math.min(1e-9, 1e-6 * Math.abs(computedAt(highest)));
  const rateAt = (k: number): number => (k === 0 && isNeutral ? 0 : computedAt(k));

  // The plot ends a little beyond the last wave that grows.
  const wide = linspace(0, 1, POINTS).map((share) => highest * share ** 2);
  const last = wide.findLastIndex((k) => rateAt(k) > 0);
  const reach =
    last > 0 && last < POINTS - 1
      ? Math.min(highest, Number((1.5 * wide[last + 1]).toPrecision(1)))
      : highest / 2;
  const k = linspace(0, reach, POINTS);
  const rates = k.map(rateAt);
  const [least, most] = extremesOf(rates.filter(Number.isFinite));
  const top = rates.indexOf(most);
  const fastest =
    most > 0 && top > 0 && top < POINTS - 1 ? peakOf(rateAt, k[top - 1], k[top + 1]) : undefined;
  const floor = most > 0 ? Math.max(Math.min(least, -0.1 * most), -3 * most) : least;

  const values = fields.map(
    ({ name }) =>
      `$${toTex(named(name))} = ${texNumber(state[program.components.findIndex((each) => each.name === name)], 3)}$`,
  );
  const about = isSteady
    ? `About ${values.join(", ")}`
    : `No uniform state rests. About ${values.join(", ")}`;
  const verdict = !(most > 0)
    ? "no ripple grows"
    : fastest
      ? `$k = ${texNumber(fastest, 3)}$ grows fastest`
      : top === 0
        ? "a uniform change grows fastest"
        : "the finest ripples grow fastest";
  return {
    fastest,
    figure: {
      kind: "lines",
      id: "dispersion",
      summary: `The rate at which a small ripple grows, against its wavenumber along x. The largest rate is ${plainNumber(Number.isFinite(most) ? most : 0, 3)}.`,
      note: `${about}, ${verdict}.`,
      x: { title: "Wavenumber $k$", range: [0, reach] },
      y: {
        title: "Growth rate",
        range: floor < 0 ? [1.05 * floor, Math.max(1.3 * most, -0.1 * floor)] : [-1, 1],
      },
      traces: [
        { x: Float64Array.of(0, reach), y: new Float64Array(2), ink: "guide", style: "hairline" },
        { x: k, y: rates, ink: "theory" },
      ],
    },
    readout: {
      name: "growthRate",
      label: "Fastest growth of a ripple",
      measured: Number.isFinite(most) ? (fastest ? rateAt(fastest) : most) : null,
      digits: 3,
      how: "From the equations linearised about the uniform state that is nearest to the data’s mean. Above 0, that state is unstable.",
    },
  };
}
