/** A number's digits, and its power of ten if it is too large or small to write out. */
function split(value: number, digits: number): { mantissa: string; exponent?: number } {
  if (!Number.isFinite(value)) return { mantissa: String(value).replace("Infinity", "∞") };
  const rounded = Math.abs(Number(value.toPrecision(digits)));
  if (Number.isInteger(value) && Math.abs(value) <= 1e9) return { mantissa: String(value) };
  if (rounded >= 1e-3 && rounded < 10 ** digits) return { mantissa: value.toPrecision(digits) };
  if (rounded >= 1 && rounded < 1e6) return { mantissa: value.toFixed(0) };
  const [mantissa, exponent] = value.toExponential(digits - 1).split("e");
  return { mantissa, exponent: Number(exponent) };
}

function trimZeros(mantissa: string): string {
  return mantissa.includes(".") ? mantissa.replace(/\.?0+$/, "") : mantissa;
}

/** A number in TeX, with at most `digits` significant digits. */
export function texNumber(value: number, digits = 4): string {
  const { mantissa, exponent } = split(value, digits);
  return trimZeros(mantissa) + (exponent === undefined ? "" : `\\times 10^{${exponent}}`);
}

/** A number in plain text. Trailing zeros stay, so that a changing value keeps its width. */
export function plainNumber(value: number, digits = 4): string {
  const { mantissa, exponent } = split(value, digits);
  return mantissa.replace("-", "−") + (exponent === undefined ? "" : `×10${superscript(exponent)}`);
}

export function superscript(whole: number): string {
  return String(whole).replace(/./g, (c) => (c === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(c)]));
}
