import type { ReactNode } from "react";
import type { Ring } from "../../../numerics/mesh/domain.ts";
import { Fault } from "../../kit/Fault.tsx";
import { PastedField } from "./PastedField.tsx";
import { setDomain } from "./set-domain.ts";
import { useEntry } from "./use-entry.ts";

/** More corners than this are not listed. */
const MOST_LISTED = 500;

/** One ring as pairs, and several as in WKT. */
function textOf(rings: readonly Ring[]): string {
  if (rings.reduce((count, { length }) => count + length, 0) > MOST_LISTED) return "";
  const listed = (ring: Ring, separator: string): string =>
    ring.map((vertex) => vertex.join(" ")).join(separator);
  return rings.length === 1
    ? listed(rings[0], "; ")
    : `POLYGON (${rings.map((ring) => `(${listed(ring, ", ")})`).join(", ")})`;
}

/** A polygon's corners, to type or paste. */
export function CornersField({ name, rings }: { name: string; rings: readonly Ring[] }): ReactNode {
  const set = (vertices: string): void => setDomain(name, { shape: "polygon", vertices });
  const list = useEntry(textOf(rings), set);
  return (
    <>
      <PastedField entry={list} onPaste={set} label="Corners, as x and y in turn" />
      <Fault fault={list.fault} />
    </>
  );
}
