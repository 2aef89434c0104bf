import { presets } from "../../../models/poisson/presets.ts";
import type { Entry, Row, RowRun, Table } from "../../declarations.ts";
import { entriesOf, orderOf, OTHER_MESH, presetParams, SAME_RATE } from "../entries.ts";

const NORMS = [
  { scalar: "l2Error", label: "$L^2$" },
  { scalar: "energyError", label: "Energy" },
];

/** The settings of a run, beside the problem and the mesh. */
type Method = RowRun["params"];

const EDGES: Method = { method: "edges" };
const ADAPTIVE: Method = { method: "element-pairs" };
const asPrinted = (ballRadius: number): Method => ({ ...ADAPTIVE, pairRules: "fixed", ballRadius });
/** As section 3.5 has it. */
const PRINTED = asPrinted(1.1);

function evenLoad(s: number, rings: number, method: Method): RowRun {
  const params = { ...presetParams(presets, "element-pairs"), s, h: 1 / rings, ...method };
  return { model: "poisson", params };
}

function order(
  s: number,
  rings: number,
  method: Method,
  scalar: string,
): Omit<Entry, "label" | "printed"> {
  return {
    tolerance: SAME_RATE,
    scalar,
    runs: [evenLoad(s, rings, method), evenLoad(s, 2 * rings, method)],
    combine: (errors) => orderOf([2, 1], errors),
  };
}

const nameOf = (method: Method): string => (method === EDGES ? "by edges" : "as printed");

/** For s from 0.1 to 0.7. */
function normRows(method: Method): Row[] {
  return [
    ["In $L^2$", "0.621 0.721 0.804 0.880 0.947 1.003 1.046"],
    ["In energy", "0.500 0.496 0.492 0.491 0.492 0.496 0.501"],
  ].map(([label, printed], norm) => ({
    label: `${label}, ${nameOf(method)}, from $h = 1/12$ to $1/24$`,
    entries: entriesOf(printed, (i) => {
      const s = (i + 1) / 10;
      return { label: `$s = ${s}$`, ...order(s, 12, method, NORMS[norm].scalar) };
    }),
    expected: "reproduced",
    quick: method === EDGES,
  }));
}

function powerRow(s: 0.8 | 0.9, rings: number, method: Method): Pick<Row, "label" | "entries"> {
  return {
    label: `$s = ${s}$, ${nameOf(method)}, from $h = 1/${rings}$ to $1/${2 * rings}$`,
    entries: entriesOf(s === 0.8 ? "1.059 0.494" : "0.999 0.467", (i) => ({
      ...NORMS[i],
      ...order(s, rings, method, NORMS[i].scalar),
    })),
  };
}

/** The finest pair of meshes that element pairs take has this many rings, and twice as many. */
const FINEST = 21;

function errorRow(label: string, method: Method, printed: string): Row {
  const runs = [evenLoad(0.5, 27, method)];
  const entries = entriesOf(printed, (i) => ({ ...NORMS[i], tolerance: OTHER_MESH, runs }));
  return { label, entries, expected: "reproduced" };
}

const WITHOUT_BALL = "0.0164 0.1314";
const RADII = [1.1, 1.4, 1.7, 2];

const ballRow = (norm: number, printed: string): Row => ({
  label: `${NORMS[norm].label} error with an auxiliary ball, as printed`,
  entries: entriesOf(printed, (i) => ({
    label: `$R = ${RADII[i]}$`,
    tolerance: OTHER_MESH,
    scalar: NORMS[norm].scalar,
    runs: [evenLoad(0.5, 27, asPrinted(RADII[i]))],
  })),
  expected: "reproduced",
});

/** The disc has 6·rings² triangles. */
const CONDITION_RINGS = [10, 20];

const conditionEntries = entriesOf("0.25 0.5 0.75 0.9", (i) => {
  const s = [0.25, 0.5, 0.75, 0.9][i];
  const triangles = CONDITION_RINGS.map((rings) => 6 * rings ** 2);
  return {
    label: `$s = ${s}$`,
    tolerance: SAME_RATE,
    scalar: "condition",
    runs: CONDITION_RINGS.map((rings) => ({
      ...evenLoad(s, rings, PRINTED),
      measure: "condition-number",
    })),
    combine: (conditions) => orderOf(triangles, conditions),
  };
});

export const poissonTables: Table[] = [
  {
    id: "3.3",
    name: "Table 3.3",
    title: "Orders of convergence on the disc",
    how: "The integral operator with $f = 1$, against the closed form. Each order is taken between two uniform meshes. “As printed” is the scheme of Mastroberti Bersetche (2019): pairs of elements, its fixed rules, and an auxiliary ball of radius 1.1. “By edges” is the same matrix without their errors.",
    caveat:
      "Mastroberti Bersetche (2019) does not give its meshes. The nearer $s$ is to 1, the finer the mesh on which the boundary layer sets the order.",
    rows: [
      ...normRows(EDGES),
      { ...powerRow(0.8, 40, EDGES), expected: "reproduced", quick: true },
      {
        ...powerRow(0.9, 12, EDGES),
        expected: "not-reproduced",
        quick: true,
        tried: "The edge form summed exactly gives the same, so our fast product is not the cause.",
      },
      {
        ...powerRow(0.9, 48, EDGES),
        expected: "not-reproduced",
        tried:
          "On finer meshes our orders are still falling, towards the limits 1 and $1/2$ of the theory.",
      },
      ...normRows(PRINTED),
      { ...powerRow(0.8, FINEST, PRINTED), expected: "reproduced" },
      {
        ...powerRow(0.9, FINEST, PRINTED),
        expected: "not-reproduced",
        tried:
          "The fixed rules explain most of the gap: on these meshes the orders by edges are 1.39 and 0.69. The rules add about $2.2 × 10^{-4}$ to the squared energy error on every mesh, so the orders keep falling. From $h = 1/28$ to $1/56$, beyond our limit on memory, a run with that limit lifted gave 1.05 and 0.49. Rounding the rules to the four printed digits raises the errors by at most 3% at $h = 1/28$.",
      },
    ],
  },
  {
    id: "3.4",
    name: "Table 3.4",
    title: "Errors on the disc, and the auxiliary ball",
    how: "As in Table 3.3 at $s = 0.5$, on 4374 triangles where Mastroberti Bersetche (2019) has 4228. Its times, from 80 to 512 seconds in MATLAB, are not compared.",
    caveat:
      "The scheme as printed leaves out the slivers between its mesh and the circle of radius $R$. That lowers the errors at $R = 1$, here as in Mastroberti Bersetche (2019). The other two methods leave nothing out, and need no ball.",
    rows: [
      { ...errorRow("$R = 1$, by edges", EDGES, WITHOUT_BALL), quick: true },
      errorRow("$R = 1$, by pairs of elements with adaptive rules", ADAPTIVE, WITHOUT_BALL),
      errorRow("$R = 1$, as printed", asPrinted(1), WITHOUT_BALL),
      ballRow(0, "0.0167 0.0167 0.0167 0.0167"),
      ballRow(1, "0.1345 0.1351 0.1352 0.1354"),
    ],
  },
  {
    id: "condition",
    name: "Section 3.5",
    title: "The condition number of the matrix",
    how: "Mastroberti Bersetche (2019) finds that the condition number of $K$ grows like $N^s$ in the number $N$ of triangles. Ours is the exponent between 600 and 2400 triangles on the disc, by the scheme as printed.",
    caveat:
      "Mastroberti Bersetche (2019) gives the law and no numbers. For small $s$ it needs finer meshes than these: at $s = 0.1$ the matrix is near the mass matrix, and the exponent is 0.015.",
    rows: [{ label: "The exponent of $N$", entries: conditionEntries, expected: "reproduced" }],
  },
];
