/** VTK's legacy text format, which every version of ParaView reads. */
import { strToU8, zipSync, type Zippable } from "fflate";
import { modelOf } from "../../models/registry.ts";
import type { Solution } from "../../contract/solver.ts";
import type { Result } from "../result.ts";
import { oneLine } from "./one-line.ts";
import { fieldShape, type Shape } from "./shapes.ts";

/** The format allows 256 bytes. Some readers look for the word ASCII within the file's first 250. */
const HEADER_CHARACTERS = 150;
/** A C++ stream may refuse to read a number nearer to 0 than this. */
const LEAST_NORMAL = 2 ** -1022;
/** Fixed, so that the same run gives the same bytes. */
const ZIP_DATE = "2000-01-01T12:00:00";

/** The format's own escapes: all but the visible characters of ASCII, byte by byte. */
function escaped(text: string): string {
  return oneLine(text).replace(/[^!$&-~]/gu, encodeURIComponent);
}

function rows(tuples: number[][]): string {
  const readable = (value: number): number => (Math.abs(value) < LEAST_NORMAL ? 0 : value);
  return tuples.map((tuple) => tuple.map(readable).join(" ")).join("\n");
}

function fieldData({ experiment, warnings }: Result, link: string, time?: number): string[] {
  const texts = { title: [experiment.title ?? ""], warnings };
  const arrays = [
    `link 1 1 string\n${link.replaceAll("%", "%25")}`,
    ...Object.entries(texts).flatMap(([name, all]) => {
      const lines = all.map(escaped).filter(Boolean);
      // A reader that goes by lines would take a text that begins with POINTS for that section.
      const guarded = lines.map((line) =>
        line.replace(/^[A-Z]/, (c) => `%${c.charCodeAt(0).toString(16)}`),
      );
      return lines.length > 0 ? `${name} 1 ${lines.length} string\n${guarded.join("\n")}` : [];
    }),
    ...(time === undefined ? [] : [`TimeValue 1 1 double\n${time}`]),
  ];
  return [`FIELD FieldData ${arrays.length}`, ...arrays];
}

export function toVtk(result: Result, shape: Shape, link: string): string {
  const { points, cells, isSurface, values, time } = shape;
  const title = oneLine(result.experiment.title ?? modelOf(result.experiment).title);
  const counted = cells.map((cell) => [cell.length, ...cell]);
  // VTK cannot read NaN as text, and would lose the whole file over it.
  const whole = Object.entries(values).filter(([, tuples]) => tuples.flat().every(Number.isFinite));
  const [first, ...others] = whole.sort(
    ([, a], [, b]) => (a[0]?.length ?? 0) - (b[0]?.length ?? 0),
  );
  return `${[
    "# vtk DataFile Version 3.0",
    `Fractoscope: ${title.replace(/[^ -"$-~]/gu, "?").slice(0, HEADER_CHARACTERS)}`,
    "ASCII",
    "DATASET POLYDATA",
    ...fieldData(result, link, time),
    `POINTS ${points.length} double`,
    rows(points),
    `${isSurface ? "POLYGONS" : "LINES"} ${cells.length} ${counted.flat().length}`,
    rows(counted),
    // Readers take only the first SCALARS unless told otherwise, but every array of a FIELD.
    ...(first
      ? [
          `POINT_DATA ${points.length}`,
          `SCALARS ${first[0]} double ${first[1][0]?.length ?? 1}`,
          "LOOKUP_TABLE default",
          rows(first[1]),
        ]
      : []),
    ...(others.length > 0 ? [`FIELD FieldData ${others.length}`] : []),
    ...others.map(
      ([name, tuples]) =>
        `${name} ${tuples[0]?.length ?? 1} ${tuples.length} double\n${rows(tuples)}`,
    ),
  ].join("\n")}\n`;
}

/** A zip file with the field at each of its times, and the list by which ParaView plays them. */
export function toVtkSeries(
  result: Result,
  { mesh, snapshots }: NonNullable<Solution["field"]>,
  link: string,
): Uint8Array<ArrayBuffer> {
  const files = snapshots.map(({ t }, k) => ({
    name: `field-${String(k).padStart(4, "0")}.vtk`,
    time: t,
  }));
  const contents: Zippable = {
    "link.txt": [strToU8(`${link}\n`), { level: 0 }],
    "field.vtk.series": strToU8(JSON.stringify({ "file-series-version": "1.0", files }, null, 2)),
  };
  files.forEach(({ name, time }, k) => {
    contents[name] = strToU8(toVtk(result, { ...fieldShape(mesh, snapshots[k]), time }, link));
  });
  return zipSync(contents, { level: 3, mtime: ZIP_DATE }) as Uint8Array<ArrayBuffer>;
}
