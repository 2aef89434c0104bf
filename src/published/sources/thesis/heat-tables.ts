import { thesisPresets } from "../../../models/heat/thesis-presets.ts";
import type { Row, RowRun, Table, Tolerance } from "../../declarations.ts";
import { entriesOf, OTHER_MESH, presetParams, rateOf } from "../entries.ts";

const [EULER, MEAN] = ["backward-euler", "backward-euler-mean"];

/** The columns of a table on the interval. */
interface Refinement {
  s: number;
  steps: number[];
  label(step: number): string;
  settings(step: number): Record<"h" | "dt", number>;
  /** Of the rate: what an independent implementation attains. */
  tolerance: number;
}

const IN_TIME: Refinement = {
  s: 0.75,
  steps: [0.01, 0.005, 0.0025, 0.001],
  label: (dt) => `$τ = ${dt}$`,
  settings: (dt) => ({ h: 1 / 5000, dt }),
  tolerance: 0.2,
};

const IN_SPACE: Refinement = {
  s: 0.75,
  steps: [1 / 250, 1 / 500, 1 / 1000, 1 / 1500],
  label: (h) => `$h = 1/${Math.round(1 / h)}$`,
  settings: (h) => ({ h, dt: 1 / 5000 }),
  tolerance: 0.15,
};

const ROUGHER: Refinement = { ...IN_SPACE, s: 0.25, tolerance: 0.03 };

/** A printed row: the example, β, the errors and their rate. */
type Line = [letter: string, beta: number, errors: string, rate: string];

const TABLE_1: Line[] = [
  ["a", 0.5, "4.227e-3 2.105e-3 1.055e-3 4.493e-4", "0.98"],
  ["a", 1.5, "2.512e-2 1.261e-2 6.349e-3 2.602e-3", "0.99"],
  ["b", 1.5, "4.867e-3 2.402e-3 1.188e-3 5.362e-4", "0.96"],
];

const TABLE_2: Line[] = [
  ["a", 0.5, "8.837e-3 3.856e-3 1.781e-3 1.198e-3", "1.12"],
  ["a", 1.5, "9.978e-3 4.350e-3 1.967e-3 1.252e-3", "1.16"],
  ["b", 0.5, "1.162e-3 5.158e-4 4.010e-3 1.640e-4", "1.09"],
  ["b", 1.5, "8.453e-4 3.644e-4 1.632e-4 1.035e-4", "1.17"],
];

const TABLE_3: Line[] = [
  ["a", 0.5, "8.571e-2 4.999e-2 2.924e-2 2.139e-2", "0.77"],
  ["a", 1.5, "1.125e-1 6.596e-2 3.859e-2 2.818e-2", "0.77"],
  ["b", 0.5, "1.171e-2 6.845e-3 4.010e-3 2.937e-3", "0.77"],
  ["b", 1.5, "1.154e-2 6.811e-3 4.014e-3 2.943e-3", "0.76"],
];

const example = (letter: string): RowRun["params"] =>
  presetParams(thesisPresets, `example-${letter}`);

/** By the scheme of section 4.1.3. */
function statedRow(columns: Refinement, [letter, beta, errors, rate]: Line): Row {
  const { s, steps, label, settings, tolerance } = columns;
  const params = { ...example(letter), s, beta, T: 0.1, method: beta > 1 ? MEAN : EULER };
  const seconds = beta < 1 ? 0.45 : columns === IN_TIME ? 1 : 0.6;
  const entries = entriesOf(errors, (i) => ({
    label: label(steps[i]),
    tolerance: { relative: 0.05 },
    scalar: "l2Error",
    runs: [{ model: "heat", params: { ...params, ...settings(steps[i]) }, seconds }],
  }));
  return {
    label: `Example (${letter}), $β = ${beta}$`,
    entries,
    rate: rateOf(entries, steps, rate, { absolute: tolerance }),
    leeway: { below: "printed" },
    expected: "same-rate",
    quick: letter === "a" && beta < 1,
  };
}

/** √2/C(1, s) at both values of s in the tables. */
const AMPLITUDE = "2pi/gamma(1 + 2s)";
/** An independent implementation comes within 0.3% of the errors, and 0.01 of the rates. */
const INFERRED: Record<"error" | "rate", Tolerance> = {
  error: { relative: 0.003 },
  rate: { absolute: 0.02 },
};

function inferredRow(columns: Refinement, [letter, beta, errors, rate]: Line): Row {
  const { s, steps, label, settings } = columns;
  const given = example(letter);
  const data = ["u0", "v0", "f", "exact"].filter((name) => name in given);
  const params = {
    ...given,
    ...Object.fromEntries(data.map((name) => [name, `${AMPLITUDE} * (${given[name] as string})`])),
    s,
    beta,
    T: columns === IN_TIME ? 1 : 0.1,
    method: letter === "a" ? MEAN : EULER,
  };
  const entries = entriesOf(errors, (i) => ({
    label: label(steps[i]),
    tolerance: INFERRED.error,
    scalar: "simpsonError",
    runs: [
      {
        model: "heat",
        params: { ...params, ...settings(steps[i]) },
        measure: "interpolated-data",
        seconds: columns === IN_TIME ? 1.5 : 0.3,
      },
    ],
  }));
  return {
    label: `Example (${letter}), $β = ${beta}$`,
    entries,
    rate: rateOf(entries, steps, rate, INFERRED.rate),
    expected: "reproduced",
  };
}

function withoutMisprint([letter, beta, errors, rate]: Line): Row {
  const isSound = (_: unknown, column: number): boolean => column !== 2;
  const columns = { ...IN_SPACE, steps: IN_SPACE.steps.filter(isSound) };
  return {
    ...inferredRow(columns, [letter, beta, errors.split(" ").filter(isSound).join(" "), rate]),
    note: "The number for $h = 1/1000$ repeats one of Table 4.3, and is left out. These settings give $2.44 × 10^{-4}$.",
  };
}

const DISC_STEPS = [0.1, 0.05, 0.03, 0.02];
/** The longest edge of the disc's mesh is at most this many times the distance between its rings. */
const LONGEST_EDGE = Math.hypot(1, Math.PI / 3);

function discRow(
  s: number,
  errors: string,
  rate: string,
  stepOf: (h: number) => number,
): Omit<Row, "expected"> {
  const params = { ...example("c"), s, beta: 0.8, T: 0.02, dt: 1 / 5000, method: EULER };
  const entries = entriesOf(errors, (i) => {
    const h = stepOf(DISC_STEPS[i]);
    return {
      label: `$h = ${DISC_STEPS[i]}$`,
      tolerance: OTHER_MESH,
      scalar: "l2Error",
      runs: [{ model: "heat", params: { ...params, h }, seconds: 0.1 + 6e-4 / h ** 2 }],
    };
  });
  return {
    label: `$s = ${s}$`,
    entries,
    rate: rateOf(entries, DISC_STEPS, rate),
    leeway: { factor: 1.45 },
  };
}

const TABLE_4 = [
  [0.25, "1.790e-1 1.102e-1 7.077e-2 5.206e-2", "0.77"],
  [0.75, "5.673e-2 2.342e-2 1.054e-2 6.255e-3", "1.38"],
] as const;

const asSpacing = (h: number): number => h;
const asLongestEdge = (h: number): number => 1 / Math.ceil(LONGEST_EDGE / h);

const seeInferred = (id: string): string =>
  `These runs follow the text. The printed numbers come from other settings, with which “Table ${id}, as inferred” reproduces them.`;

const IS_INFERRED =
  "These changes are inferred from the printed numbers, and the text states none of them. The factor is a closed form that we recognised in the ratios 4.73 and 7.09, and it may belong to the solution or to the norm. Together they give 43 of the 44 errors of Tables 4.1 to 4.3 to 0.3%. The other is a misprint.";

export const heatTables: Table[] = [
  {
    id: "4.1",
    name: "Table 4.1",
    title: "Convergence in time",
    how: "The $L^2$ error at $t = 0.1$ on $(-1, 1)$, with $s = 0.75$ and cells of length $1/5000$. The scheme is the backward Euler quadrature of Mastroberti Bersetche (2019), which for $β > 1$ takes the mean of the source over each step. Our $β$ is its $α$.",
    caveat: `${seeInferred("4.1")} In example (a) our errors are small enough for the mesh to lower our rates.`,
    rows: TABLE_1.map((line) => statedRow(IN_TIME, line)),
  },
  {
    id: "4.1-inferred",
    name: "Table 4.1, as inferred",
    title: "Convergence in time, at t = 1",
    how: "As in Table 4.1, with five changes. The time is $t = 1$. The solution has the factor $2π/Γ(1 + 2s)$. The data are interpolated at the inner nodes, not projected. The error is by Simpson’s rule in each cell. Example (a) takes the mean of the source and example (b) its value at the end of each step, whatever $β$ is.",
    caveat: IS_INFERRED,
    rows: TABLE_1.map((line) => inferredRow(IN_TIME, line)),
  },
  {
    id: "4.2",
    name: "Table 4.2",
    title: "Convergence in space, s = 0.75",
    how: "As in Table 4.1, with the time step $τ = 1/5000$ and cells of length $h$.",
    caveat: seeInferred("4.2"),
    rows: [
      statedRow(IN_SPACE, TABLE_2[0]),
      statedRow(IN_SPACE, TABLE_2[1]),
      {
        ...statedRow(IN_SPACE, TABLE_2[2]),
        note: "The printed errors are 5.1 to 6.0 times ours, except the third. That is a misprint, which repeats a number of Table 4.3.",
      },
      {
        ...statedRow(IN_SPACE, TABLE_2[3]),
        expected: "not-reproduced",
        tried:
          "The mean of the source leaves an error in time of about $4 × 10^{-5}$, which hides the rate in space. With the source at the end of each step the rate is 1.10, and the printed errors are 5.1 to 5.7 times ours.",
      },
    ],
  },
  {
    id: "4.2-inferred",
    name: "Table 4.2, as inferred",
    title: "Convergence in space, s = 0.75, on interpolated data",
    how: "As in Table 4.2, at $t = 0.1$, with the other four changes of “Table 4.1, as inferred”.",
    caveat: IS_INFERRED,
    rows: [
      { ...inferredRow(IN_SPACE, TABLE_2[0]), quick: true },
      inferredRow(IN_SPACE, TABLE_2[1]),
      withoutMisprint(TABLE_2[2]),
      inferredRow(IN_SPACE, TABLE_2[3]),
    ],
  },
  {
    id: "4.3",
    name: "Table 4.3",
    title: "Convergence in space, s = 0.25",
    how: "As in Table 4.2, with $s = 0.25$.",
    caveat: seeInferred("4.3"),
    rows: TABLE_3.map((line) => statedRow(ROUGHER, line)),
  },
  {
    id: "4.3-inferred",
    name: "Table 4.3, as inferred",
    title: "Convergence in space, s = 0.25, on interpolated data",
    how: "As in “Table 4.2, as inferred”, with $s = 0.25$.",
    caveat: IS_INFERRED,
    rows: TABLE_3.map((line) => inferredRow(ROUGHER, line)),
  },
  {
    id: "4.4",
    name: "Table 4.4",
    title: "Convergence in space, on the disc",
    how: "The $L^2$ error of example (c) at $t = 0.02$, with $β = 0.8$ and $τ = 1/5000$, on rings of nodes that are $h$ apart.",
    caveat:
      "Mastroberti Bersetche (2019) gives neither its meshes nor the degree $k$ of the solution. We infer $k = 2$, as in its chapter 3. The rates then agree, and our errors are 1.2 to 1.42 times the printed.",
    rows: [
      { ...discRow(...TABLE_4[0], asSpacing), expected: "same-rate" },
      { ...discRow(...TABLE_4[1], asSpacing), expected: "same-rate", quick: true },
    ],
  },
  {
    id: "4.4-inferred",
    name: "Table 4.4, as inferred",
    title: "Convergence on the disc, by the longest edge",
    how: "As in Table 4.4, on the coarsest of our meshes that have no edge longer than $h$. Section 3.2 of Mastroberti Bersetche (2019) defines $h$ so.",
    caveat:
      "The degree $k = 2$ is inferred, and the meshes are still not those of Mastroberti Bersetche (2019).",
    rows: [
      {
        ...discRow(...TABLE_4[0], asLongestEdge),
        expected: "reproduced",
      },
      {
        ...discRow(...TABLE_4[1], asLongestEdge),
        expected: "same-rate",
        tried:
          "With the data interpolated, as in Tables 4.1 to 4.3, ours are 1.25 to 1.33 times the printed, or 1.26 to 1.36 times by the midpoints of the edges.",
      },
    ],
  },
];
