import type { ReactNode } from "react";
import { plainNumber } from "../../contract/number-text.ts";

/** A longer number would widen its column, and so move the table. */
const MOST_CHARACTERS = 10;

function fitted(value: number, digits: number): string {
  const text = plainNumber(value, digits);
  const length = text.replace("−", "").length;
  return length <= MOST_CHARACTERS || digits <= 3 ? text : fitted(value, digits - 1);
}

/** One digit, written out while that is as short as a power of ten. */
function errorText(error: number): string {
  return error >= 1e-4 && error < 1e4
    ? String(Number(error.toPrecision(1)))
    : plainNumber(error, 1);
}

interface Props {
  value?: number | null;
  digits?: number;
  standardError?: number;
}

export function Cell({ value, digits = 7, standardError }: Props): ReactNode {
  return typeof value === "number" ? (
    <td title={String(value)}>
      {fitted(value, digits)}
      {standardError !== undefined && (
        <small className="muted standard-error"> ± {errorText(standardError)}</small>
      )}
    </td>
  ) : (
    <td className="muted">–</td>
  );
}
