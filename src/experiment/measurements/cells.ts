/** The numbers in a table's cells, whose decimal mark only the whole table tells. */

/** How a table writes its numbers. With "unknown", 1,234 could be either of two. */
export type DecimalMark = "." | "," | "unknown";

const NUMERAL = /^[+-]?(?=[.,]?\d)[\d.,]+(e[+-]?\d+)?%?$/;
/** Three digits after a mark, with no leading zero: a group of thousands, or three decimals. */
const GROUPED = {
  ",": /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?%?$/,
  ".": /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?%?$/,
};
const MISSING = /^(|na|n\/a|n\.a\.|nan|null|none|missing|#n\/a|-+|\?|\.)$/;

/** In lower case, with plain signs and exponents, and without spaces between thousands. */
export function plainCell(cell: string): string {
  if (/^-?[\d.,]*$/.test(cell)) return cell;
  return cell
    .replace(/[⁻⁰¹²³⁴-⁹]+/g, "^$&")
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[\p{Pd}−]/gu, "-")
    .trim()
    .toLowerCase()
    .replace(/^=?["']([^"']*)["']?$/, "$1")
    .replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))|\s+(?=%$)/g, "")
    .replace(/(?<=[\d.])(\s*[*×·x]\s*10\^|d(?=[+-]?\d+$))/, "e");
}

export function isNumeral(plain: string): boolean {
  return plain.length <= 60 && NUMERAL.test(plain);
}

export function isMissing(plain: string): boolean {
  return MISSING.test(plain);
}

/** The mark that a numeral must have as its decimal one, if it shows that. */
function markShownBy(numeral: string): "." | "," | undefined {
  const marks = numeral.replace(/[^.,]/g, "");
  const last = marks.at(-1) as "." | "," | undefined;
  if (!last) return undefined;
  if (!GROUPED[last].test(numeral)) return last;
  return marks.length === 1 ? undefined : last === "." ? "," : ".";
}

/** `usual` holds if no numeral shows its mark. */
export function decimalMarkOf(numerals: Iterable<string>, usual: DecimalMark): DecimalMark {
  const shown = new Set<DecimalMark | undefined>();
  for (const numeral of numerals) shown.add(markShownBy(numeral));
  return shown.has(".") && shown.has(",")
    ? "unknown"
    : shown.has(".")
      ? "."
      : shown.has(",")
        ? ","
        : usual;
}

/** NaN for what is no number, and undefined for a numeral that could be either of two. */
export function valueOf(numeral: string, ofTable: DecimalMark): number | undefined {
  if (!isNumeral(numeral)) return NaN;
  const mark = markShownBy(numeral) ?? (/[.,]/.test(numeral) ? ofTable : ".");
  if (mark === "unknown") return undefined;
  const thousands = mark === "." ? "," : ".";
  if (numeral.includes(thousands) && !GROUPED[thousands].test(numeral)) return NaN;
  const digits = numeral.replaceAll(thousands, "").replace(",", ".");
  return Number(digits.endsWith("%") ? `${digits.slice(0, -1)}e-2` : digits);
}
