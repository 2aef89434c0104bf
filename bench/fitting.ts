import { BUILT_IN } from "../src/experiment/lesson/built-in.ts";
import { guessColumns, measurementsIn } from "../src/experiment/measurements/columns.ts";
import { readTable } from "../src/experiment/measurements/read-table.ts";
import { restore } from "../src/experiment/restore.ts";
import { medianRun, time, type Row } from "./measure.ts";

export function* rows(): Generator<Row> {
  const { ms } = medianRun(restore(BUILT_IN.fitting.steps[3].experiment));
  yield {
    name: "Fitting s, β and D of heat on an interval",
    unit: "ms",
    measured: ms,
    target: 2000,
  };

  const text = [
    "t;c",
    ...Array.from({ length: 100_000 }, (_, i) => `${i / 8};${Math.sin(i)}`.replaceAll(".", ",")),
  ].join("\n");
  const read = (): unknown => {
    const table = readTable(text);
    return measurementsIn(table, guessColumns(table, ["t"]).chosen);
  };
  yield { name: "Reading a table of 100,000 rows", unit: "ms", measured: time(read, 3) };
}
