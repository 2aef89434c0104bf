/**
 * A number as its field shows it. A field cuts a long text off at the right, which must cost only the last digits
 * and never the size. So a very small or very large number gets an exponent, and at most five digits before it.
 */
export function fieldNumber(value: number): string {
  const [plain, size] = [String(value), Math.abs(value)];
  const isExact = Number(value.toPrecision(5)) === value;
  if (plain.length < 7 || (size >= 1e-3 && size < (isExact ? 1e6 : 1e10))) return plain;
  return Number(value.toPrecision(5)).toExponential().replace("+", "");
}

/** Whether a field of the usual width, which has room for seven characters, would hide this number's size. */
export function needsWideField(text: string): boolean {
  return text.replace(/\.\d*$/, "").length > 7;
}
