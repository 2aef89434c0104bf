/** A system's numbers, and their plots against time. */
import { PROBE_INKS, type LinesFigure, type Probe, type Readout } from "../../contract/figures.ts";
import type { Table } from "../../contract/solver.ts";
import { named } from "../../formula/equations/algebra.ts";
import { imaginaryPartOf, type System } from "../../formula/equations/system.ts";
import { toTex } from "../../formula/tex.ts";
import { tabulate } from "../../numerics/sampling.ts";
import type { Sample, Timed } from "../../simulation/simulation.ts";
import { MOST_PROBES_DRAWN, probeName } from "../bounded/probes.ts";
import { UNRESOLVED } from "./box/watch.ts";
import { FIELD_INKS, integralsOf, type Channel } from "./channels.ts";
import type { Canvas } from "./flow.ts";
import { publicName, type Row } from "./measures.ts";

export const finiteOrNull = (value: number): number | null =>
  Number.isFinite(value) ? value : null;

/** Each field by its name. A complex field u gives u, uIm and uAbs. */
export function probesOf(
  system: System,
  canvas: Canvas,
  { fields }: Sample<Row>,
  points: readonly number[][],
): Probe[] {
  const uniform = integralsOf(system);
  const shown = [
    ...system.fields,
    ...system.defined.filter(({ parts }) => parts.some(({ kind }) => kind !== "number")),
  ];
  return points.map((at) => {
    const probe: Probe = { at };
    for (const field of shown) {
      const { name, parts } = field;
      const [real, imaginary] = [name, imaginaryPartOf(name)]
        .slice(0, parts.length)
        .map((part) =>
          uniform.some((each) => each === field)
            ? fields[part][0]
            : canvas.valueAt(fields[part], part, at),
        );
      probe[name] = real;
      if (imaginary !== undefined)
        Object.assign(probe, {
          [`${name}Im`]: imaginary,
          [`${name}Abs`]: Math.hypot(real, imaginary),
        });
    }
    return probe;
  });
}

export function historyTable(rows: readonly (Row & Timed)[]): Table {
  const column = (of: (row: Row & Timed) => number): Float64Array =>
    tabulate(rows.length, (i) => of(rows[i]));
  const numbers = Object.keys(rows[0].numbers).map((name) => [
    name,
    column((row) => row.numbers[name]),
  ]);
  return {
    t: column(({ t }) => t),
    tail: column(({ tail }) => tail),
    ...Object.fromEntries(numbers),
  };
}

/** The column t, and one such as probe1_u for each component of each probe. */
export function probeTable(times: number[], probes: Probe[][]): Table {
  const columns = probes[0].flatMap((probe, i) =>
    Object.keys(probe)
      .filter((name) => name !== "at")
      .map((name) => [
        `probe${i + 1}_${name}`,
        Float64Array.from(probes, (all) => all[i][name] as number),
      ]),
  );
  return { t: Float64Array.from(times), ...Object.fromEntries(columns) };
}

export function nodesTable(
  { points: { x, y } }: Canvas,
  isPlanar: boolean,
  { fields }: Sample<Row>,
): Table {
  return { x, ...(isPlanar && { y }), ...namedFields(fields) };
}

export function namedFields(fields: Table): Table {
  return Object.fromEntries(
    Object.entries(fields).map(([part, values]) => [publicName(part), values]),
  );
}

/** The typed integrals, or without any the first field's mass. */
function integralsShown(
  system: System,
  [first]: Channel[],
): { name: string; label: string; how: string }[] {
  const typed = integralsOf(system).map(({ name }) => ({
    name,
    label: `$${toTex(named(name))}$`,
    how: "As it is defined among the equations.",
  }));
  const integrand = first.part === "modulus" ? `${first.tex}^2` : first.tex;
  return typed.length > 0
    ? typed
    : [
        {
          name: "mass",
          label: `Total of $${integrand}$`,
          how: `The integral of $${integrand}$ over the domain. It has no value on the whole line unless $${integrand}$ dies away on both sides.`,
        },
      ];
}

export function readoutsOf(
  system: System,
  channels: Channel[],
  { numbers, tail, N, dt }: Row,
  isMesh: boolean,
): Readout[] {
  const own: Readout[] = [
    ...integralsShown(system, channels).map((each) => ({
      ...each,
      measured: finiteOrNull(numbers[each.name]),
      digits: 6,
    })),
    {
      name: "largest",
      label: `Largest $|${toTex(named(channels[0].field))}|$`,
      measured: finiteOrNull(numbers.largest),
      digits: 4,
      how: "At the nodes.",
    },
    {
      name: "tail",
      label: "Unresolved share",
      measured: finiteOrNull(tail),
      digits: 2,
      how: `The largest part of a field that lies in the top quarter of the wavenumbers, over its largest value. Below ${UNRESOLVED} it bounds the error in space, as a rule.`,
    },
    {
      name: "nodes",
      label: isMesh ? "Unknowns" : "Nodes along a side",
      measured: N,
      how: "At the time shown.",
    },
    { name: "timeStep", label: "Time step", measured: dt, digits: 2, how: "At the time shown." },
  ];
  return own.filter(
    ({ name }, i) =>
      own.findIndex((each) => each.name === name) === i && !(isMesh && name === "tail"),
  );
}

const timeAxis = (end: number): LinesFigure["x"] => ({ title: "Time $t$", range: [0, end] });

export function integralsFigure(
  system: System,
  channels: Channel[],
  history: Table,
  end: number,
): LinesFigure {
  const shown = integralsShown(system, channels);
  const values = shown.flatMap(({ name }) => [...history[name].filter(Number.isFinite)]);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  // A conserved quantity is drawn flat, and not as its own rounding.
  const margin = 0.02 * Math.max(-least, most, 1e-9);
  const isFlat = values.length > 0 && most - least < margin;
  const hint =
    integralsOf(system).length > 0
      ? undefined
      : "For your own, add a line such as energy = integral(u^2).";
  return {
    kind: "lines",
    id: "integrals",
    summary: `${shown.map(({ name }) => name).join(" and ")} against time.`,
    note: values.length > 0 ? hint : "The integral has no finite value, so nothing is drawn.",
    x: timeAxis(end),
    y: {
      title: shown.length === 1 ? shown[0].label : "Value",
      range: isFlat ? [least - margin, most + margin] : undefined,
    },
    traces: shown.map(({ name, label }, k) => ({
      name: shown.length > 1 ? label : undefined,
      x: history.t,
      y: history[name],
      ink: FIELD_INKS[k % FIELD_INKS.length],
      pattern: Math.floor(k / FIELD_INKS.length),
    })),
  };
}

export function resolutionFigure({ t, tail }: Table, end: number): LinesFigure {
  return {
    kind: "lines",
    id: "resolution",
    summary:
      "The share of the fields that lies in the finest waves, against time. It drops whenever more nodes are taken.",
    x: timeAxis(end),
    y: { title: "Unresolved share", log: true, range: [1e-12, 1] },
    traces: [
      { x: t, y: tail.map((value) => Math.max(value, 1e-12)), ink: "error" },
      {
        name: "Warning level",
        x: Float64Array.of(0, end),
        y: Float64Array.of(UNRESOLVED, UNRESOLVED),
        ink: "theory",
      },
    ],
  };
}

export function probesFigure(
  table: Table,
  points: readonly number[][],
  channels: Channel[],
  end: number,
): LinesFigure {
  const shown = channels
    .filter(({ isEvolving, part }) => isEvolving && part !== "phase")
    .slice(0, 3);
  return {
    kind: "lines",
    id: "probes",
    summary: "The fields at each probe, against time.",
    x: timeAxis(end),
    y: { title: shown.map(({ tex }) => `$${tex}$`).join(", ") },
    traces: points.slice(0, MOST_PROBES_DRAWN).flatMap((point, i) =>
      shown.map(({ variable, tex }, pattern) => ({
        name: shown.length > 1 ? `$${tex}$ at ${probeName(point)}` : probeName(point),
        x: table.t,
        y: table[`probe${i + 1}_${variable}`],
        ink: PROBE_INKS[i % PROBE_INKS.length],
        pattern,
      })),
    ),
  };
}
