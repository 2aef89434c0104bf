/** Opening a file or a pasted link, from any page. The readers load only when they are needed. */
import { create } from "zustand";
import type { MeasuredTable } from "../../experiment/measurements/read-table.ts";
import type { Placed } from "../../experiment/shapes/placement.ts";
import type { ShapeFile } from "../../experiment/shapes/shape-file.ts";
import { loadModels } from "../../models/registry.ts";

type Readers = typeof import("./open-source.ts");

/** Why the last thing could not be opened. Whatever was open stays. */
export const useOpeningFault = create<{ fault?: string }>(() => ({}));

/** A shape from a file, while it is shown for the user to take or leave. */
export const useOfferedShape = create<{ offer?: { source: File; file: ShapeFile; first: Placed } }>(
  () => ({}),
);

/** Measurements, while the user says what they are: a file's table, pasted text, or neither yet. */
export interface OfferedTable {
  file?: File;
  table?: MeasuredTable;
  text?: string;
}

/** `count` tells one offer from the next. */
export const useOfferedTable = create<{ offer?: OfferedTable; count: number }>(() => ({
  count: 0,
}));

export function offerTable(offer: OfferedTable = {}): void {
  useOfferedTable.setState(({ count }) => ({ offer, count: count + 1 }));
}

async function openWith(
  what: string,
  open: (readers: Readers) => Promise<void> | void,
): Promise<void> {
  try {
    const [readers] = await Promise.all([import("./open-source.ts"), loadModels()]);
    await open(readers);
    useOpeningFault.setState({ fault: undefined });
  } catch (error) {
    useOpeningFault.setState({ fault: `${what} was not opened. ${(error as Error).message}` });
  }
}

/** With `as` it is read as that, whatever it looks like. */
export function openFile(given: File, as?: "shape" | "measurements"): Promise<void> {
  const { name } = given;
  return openWith(`“${name}”`, async (readers) => {
    const { checkFileSize, holdsShape, openSource, sourceInFile } = readers;
    checkFileSize(given.size);
    const bytes = new Uint8Array(await given.arrayBuffer());
    useOfferedShape.setState({ offer: undefined });
    useOfferedTable.setState({ offer: undefined });
    const table =
      as === "shape" ? undefined : await readers.tableToFit(name, bytes, as !== undefined);
    if (table) return offerTable({ file: given, table });
    if (!as && !holdsShape(name, bytes)) return openSource(sourceInFile(bytes));
    const { domainFrom, readShape } = await import("../../experiment/shapes/read-shape.ts");
    const file = readShape(bytes);
    useOfferedShape.setState({ offer: { source: given, file, first: domainFrom(file) } });
  });
}

/** Pasted rows of numbers are offered to the open experiment, if there is one. */
export function openCells(text: string): Promise<void> {
  return openWith("What you pasted", ({ requireLab }) => {
    requireLab();
    offerTable({ text });
  });
}

export function openText(text: string): Promise<void> {
  return openWith("What you pasted", ({ openSource, sourceInText }) =>
    openSource(sourceInText(text)),
  );
}
