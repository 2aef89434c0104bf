import type { ReactNode } from "react";
import { plainNumber } from "../../contract/number-text.ts";

/** A longer number would widen its column, and so move the table. */
const MOST_CHARACTERS = 10;

function fitted(value: number, digits: number): string {
  const text = plainNumber(value, digits);
  const length = text.replace("−", "").length;
  return length <= MOST_CHARACTERS || digits <= 3 ? text : fitted(value, digits - 1);
}

interface Props {
  value?: number | null;
  digits?: number;
  standardError?: number;
}

export function Cell({ value, digits = 7, standardError }: Props): ReactNode {
  return typeof value === "number" ? (
    <td title={String(value)} data-sampled={standardError !== undefined || undefined}>
      {fitted(value, digits)}
      {standardError !== undefined && (
        <small className="muted"> ± {plainNumber(standardError, 1)}</small>
      )}
    </td>
  ) : (
    <td className="muted">–</td>
  );
}
