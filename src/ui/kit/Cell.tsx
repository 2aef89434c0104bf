import type { ReactNode } from "react";
import { plainNumber } from "../../contract/number-text.ts";

export function Cell({ value, digits = 7 }: { value?: number | null; digits?: number }): ReactNode {
  return typeof value === "number" ? (
    <td title={String(value)}>{plainNumber(value, digits)}</td>
  ) : (
    <td className="muted">–</td>
  );
}
