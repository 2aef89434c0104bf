// Prints one table of every speed and size target. Name groups to run only those.
import { cpus } from "node:os";
import "../src/formula/special-functions.ts";
import type { Row } from "./measure.ts";

const GROUPS = [
  "sources",
  "vortex-polygon",
  "vortex-curve",
  "fft",
  "fisher",
  "heat",
  "integral",
  "boundaries",
  "allen-cahn",
  "caughley",
  "system",
  "walkers",
  "fitting",
  "growth",
  "files",
  "studies",
  "page",
  "drag",
];

function cells({ name, unit, measured, target, least, baseline }: Row): string[] {
  const bound = least === undefined ? target : `≥ ${least}`;
  const isMissed = measured > (target ?? Infinity) || measured < (least ?? -Infinity);
  const amount = (value: number): string =>
    `${Number(value.toPrecision(unit === "kB" ? 3 : 2))} ${unit}`;
  return [
    name,
    amount(measured),
    bound === undefined ? "" : `${bound} ${unit}${isMissed ? ", MISSED" : ""}`,
    baseline ? `${amount(baseline.measured)}, ${baseline.name}` : "",
    baseline ? `${Number((baseline.measured / measured).toPrecision(2))}×` : "",
  ];
}

function print(row: string[]): void {
  const widths = [44, 9, 15, 32, 5];
  console.log(`| ${row.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`);
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : GROUPS;
const unknown = chosen.find((group) => !GROUPS.includes(group));
if (unknown)
  throw new Error(`There is no group "${unknown}". The groups are: ${GROUPS.join(", ")}.`);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
print(["Case", "Measured", "Target", "Baseline", "Ratio"]);
print(Array(5).fill("---"));
for (const group of chosen) {
  const module: { rows(): Iterable<Row> | AsyncIterable<Row> } = await import(`./${group}.ts`);
  for await (const row of module.rows()) print(cells(row));
}
