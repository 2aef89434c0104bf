import { SYMMETRIC_INTERVAL } from "../../../models/bounded/declarations.ts";
import { presets } from "../../../models/poisson/presets.ts";
import type { Row, Table } from "../../declarations.ts";
import { entriesOf, OTHER_MESH, presetParams, rateOf } from "../entries.ts";

const model = "poisson";
const EVEN_LOAD = presetParams(presets, "sinc-integral");
const PARABOLOID = {
  ...EVEN_LOAD,
  f: "4^s gamma(1 + s)/gamma(2 - s) hyp2f1(1 + s, s - 1, 1, r^2)",
  exact: "max(1 - r^2, 0)",
};
/** For s ≥ ½ the load is infinite at both ends, so its argument is capped. */
const PARABOLA = {
  ...EVEN_LOAD,
  domain: SYMMETRIC_INTERVAL,
  f: "4^s gamma(1/2 + s)/(gamma(1/2) gamma(2 - s)) hyp2f1(1/2 + s, s - 1, 1/2, min(x^2, 1 - 1e-15))",
  exact: "1 - x^2",
};

const POWERS = [0.3, 0.5, 0.7];
/** Measured, for one run on each of the source's six meshes. */
const DISC_SECONDS = [0.05, 0.05, 0.05, 0.1, 0.3, 1.8];
/** The lab's own sinc method, which has no symmetry to use, takes this many of those meshes. */
const LEVELS_IN_LAB = 3;

/** `tried` is given for a row that does not reproduce. Each mesh halves the one before. */
function discRows(data: object, levels: [nodes: number, printed: string, tried?: string][]): Row[] {
  return levels.map(([nodes, printed, tried], level) => {
    // The measure takes no notice of the method, which is for the lab.
    const method = level < LEVELS_IN_LAB ? "sinc" : "auto";
    const params = { ...data, h: 1 / (5 << level), method, sincMass: "printed" };
    return {
      label: `${nodes.toLocaleString("en")} nodes`,
      entries: entriesOf(printed, (i) => ({
        label: `$s = ${POWERS[i]}$`,
        tolerance: OTHER_MESH,
        scalar: "l2Error",
        runs: [
          {
            model,
            params: { ...params, s: POWERS[i] },
            measure: "bilinear-disc",
            seconds: DISC_SECONDS[level],
          },
        ],
      })),
      leeway: { below: "printed" },
      expected: tried ? "not-reproduced" : "reproduced",
      quick: level < 4,
      note: `By the method of Lei (2018), on its bilinear mesh. In the lab, the study has these numbers, and the picture is on triangles${method === "sinc" ? "" : ", by the default method"}.`,
      tried,
    };
  });
}

const INTERVAL_ERRORS: [s: number, printed: string][] = [
  [0.3, "4.51e-4 1.42e-4 4.25e-5 1.34e-5 4.43e-6 1.50e-6"],
  [0.4, "3.47e-4 1.02e-4 3.31e-5 1.14e-5 4.06e-6 1.46e-6"],
  [0.7, "9.27e-4 4.16e-4 1.80e-4 7.66e-5 3.21e-5 1.33e-5"],
];

function intervalRow(
  s: number,
  printed: string,
  sincMass: string,
): Omit<Row, "label" | "expected"> {
  const params = { ...PARABOLA, s, spacing: 0.2, truncation: 6, sincMass };
  const entries = entriesOf(printed, (i) => ({
    label: `$h = 1/${16 << i}$`,
    tolerance: OTHER_MESH,
    scalar: "nodalError",
    runs: [{ model, params: { ...params, h: 1 / (16 << i) }, seconds: s < 0.5 ? 0.2 : 0.7 }],
  }));
  return { entries, rate: rateOf(entries, [32, 16, 8, 4, 2, 1]), leeway: { factor: 1.5 } };
}

const CUTS =
  "Lei (2018) does not say where a cell at the circle is cut. We take the default of its library, deal.II: the mean of the corners and of the new nodes on the edges.";

const TRIED_FINER =
  "Halving $k$, taking $M$ = 4 or 10, and 2 or 8 Gauss points a side each change ours by about 2% or less. On the last four meshes ours exceeds the printed error by a nearly constant 0.0005 to 0.0007, whose cause we have not found.";

export const sincTables: Table[] = [
  {
    id: "V.1",
    name: "Table V.1",
    title: "The integral operator on the disc, with an even load",
    how: "The $L^2$ error over the meshed disc for $f = 1$, with bilinear elements, $k = 0.25$, $M = 4$, and the mass matrix of (V.74) as printed. The nodes are those of the meshes of Lei (2018), outside the disc too.",
    caveat: `Ours are 0.97 to 1.04 times the printed errors. ${CUTS} Three other rules, tried on the first three meshes, give 0.8 to 1.07 times. With the whole mass matrix, which is the correct one, the errors are 0.28 to 0.85 times the printed.`,
    rows: discRows({ ...EVEN_LOAD, spacing: 0.25, truncation: 4 }, [
      [345, "2.69e-1 1.63e-1 1.03e-1"],
      [1361, "1.59e-1 9.07e-2 5.55e-2"],
      [5409, "9.56e-2 5.05e-2 2.95e-2"],
      [21569, "5.71e-2 2.78e-2 1.54e-2"],
      [86145, "3.38e-2 1.51e-2 7.91e-3"],
      [344321, "1.99e-2 8.07e-3 3.97e-3"],
    ]),
  },
  {
    id: "V.2",
    name: "Table V.2",
    title: "The same, with a smooth solution",
    how: "As in Table V.1, for the solution $1 - |x|^2$ and the load (V.73), with $k = 0.2$ and $M = 5$.",
    caveat:
      "Ours are 0.99 to 1.05 times the printed errors, except at $s = 0.7$ on the two finest meshes, where they are 1.14 and 1.34 times. The printed mass matrix causes the slow rate on which Lei (2018) remarks: with the whole one the errors are 2 to 3 times smaller than printed on the first mesh, and 9 to 64 times on the last.",
    rows: discRows({ ...PARABOLOID, spacing: 0.2, truncation: 5 }, [
      [409, "6.24e-2 9.55e-2 1.35e-1"],
      [1617, "2.90e-2 4.33e-2 6.27e-2"],
      [6433, "1.44e-2 1.94e-2 2.81e-2"],
      [25665, "7.21e-3 8.55e-3 1.20e-2"],
      [
        102529,
        "3.56e-3 3.67e-3 4.78e-3",
        `Only $s = 0.7$ is off, by a factor of 1.14. ${TRIED_FINER}`,
      ],
      [
        409857,
        "1.74e-3 1.54e-3 1.73e-3",
        `Only $s = 0.7$ is off, by a factor of 1.34. ${TRIED_FINER}`,
      ],
    ]),
  },
  {
    id: "V.3",
    name: "Table V.3",
    title: "A smooth solution on the interval",
    how: "The solution $1 - x^2$ on $(-1, 1)$, by the method of Lei (2018) with $k = 0.2$ and $M = 6$. The error is the $L^2$ distance from its interpolant.",
    caveat:
      "We infer that norm, and grade the exterior for every node of the rule. With the whole mass matrix ours are 1.08 to 1.45 times the printed errors, as are those of an independent run. With that of (V.74) as printed they are 22 to 200 times, so this table, unlike the two before, seems not to have been computed with it.",
    rows: [
      ...INTERVAL_ERRORS.map(([s, printed]): Row => ({
        ...intervalRow(s, printed, "whole"),
        label: `$s = ${s}$`,
        expected: "same-rate",
        quick: s < 0.5,
      })),
      ...INTERVAL_ERRORS.map(([s, printed]): Row => ({
        ...intervalRow(s, printed, "printed"),
        label: `$s = ${s}$, (V.74) as printed`,
        expected: "not-reproduced",
        tried:
          "On the first three meshes, the true $L^2$ norm, two Gauss points a cell, and a uniform exterior for $t ≤ 1$ all leave ours over 20 times the printed errors.",
      })),
    ],
  },
];
