/** Text and numbers as LaTeX that needs no package. */
import { oneLine } from "./one-line.ts";

/** Each of these would stop pdfLaTeX, though the page typesets it. */
const SYMBOLS: Record<string, string> = Object.fromEntries([
  ...(
    "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu " +
    "ξxi πpi ρrho σsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda " +
    "ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega ±pm ×times ·cdot ≤leq ≥geq ≠neq ≈approx ≡equiv ∞infty " +
    "ςvarsigma ϑvartheta ϖvarpi ϱvarrho ΥUpsilon ∆Delta ℓell ←gets ∝propto ∼sim ∑sum " +
    "∂partial ∇nabla ∫int √surd ∧wedge ∈in →to ↦mapsto"
  )
    .split(" ")
    .map((entry) => [entry[0], `\\${entry.slice(1)}`]),
  ...[..."⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿˢ"].map((mark, i) => [mark, `{}^{${"0123456789-ns"[i]}}`]),
  ...[..."₀₁₂₃₄₅₆₇₈₉ₜ"].map((mark, i) => [mark, `{}_{${"0123456789t"[i]}}`]),
  // LaTeX has no names for the Greek letters that look like Latin ones.
  ...[..."ΑΒΕΖΗΙΚΜΝΟΡΤΧ"].map((letter, i) => [letter, `\\mathrm{${"ABEZHIKMNOPTX"[i]}}`]),
  ["ο", "o"],
  ["−", "-"],
  ["′", "{}'"],
  ["″", "{}''"],
  ["ℝ", "\\mathbf{R}"],
]);

const SPECIALS: Record<string, string> = {
  ...Object.fromEntries([..."#$%&_{}"].map((character) => [character, `\\${character}`])),
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  // At the start of a row, these would be options of the \\ before them.
  "[": "{[}",
  "*": "{*}",
};

/** Greek accents, by their combining marks. */
const ACCENTS: Record<string, string> = {
  "\u0300": "grave",
  "\u0301": "acute",
  "\u0308": "ddot",
  "\u0342": "tilde",
};

/** What pdfLaTeX prints with no package: these ranges, less the letters that need another font encoding. */
const PRINTABLE = /(?![«»ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ])[ -~¡-žȘ-ț‐-―‘’“”†‡•…‰€№™]/;
/** For the others, unless they are a Latin letter with an accent. */
const NEAREST: Record<string, string> = { "«": "“", "»": "”", "„": "“", Đ: "D", đ: "d", ð: "d" };
/** Only XeTeX and LuaTeX have this command. */
const IF_PDF_LATEX = "\\ifx\\Umathchar\\undefined ";
/** A longer word, such as a formula, may be broken after this many characters. */
const LONGEST_WORD = 24;

function mathOf(character: string): string | undefined {
  if (character in SYMBOLS) return SYMBOLS[character];
  const [letter, ...marks] = character.normalize("NFD");
  if (!/\p{Script=Greek}/u.test(letter) || !(letter in SYMBOLS)) return undefined;
  return marks.reduce(
    (tex, mark) => (mark in ACCENTS ? `\\${ACCENTS[mark]}{${tex}}` : tex),
    SYMBOLS[letter],
  );
}

function latexCharacter(character: string): string {
  const math = mathOf(character);
  if (math !== undefined) return `$${math}$`;
  if (PRINTABLE.test(character)) return SPECIALS[character] ?? character;
  const nearest = NEAREST[character] ?? /^[a-z]/i.exec(character.normalize("NFKD"))?.[0] ?? "?";
  return `${IF_PDF_LATEX}${nearest}\\else ${character}\\fi{}`;
}

/** Anyone's text, to be printed as it stands. It never stops pdfLaTeX. */
export function latexText(text: string): string {
  const pieces = oneLine(text)
    .normalize("NFC")
    .split(new RegExp(`(\\S{${LONGEST_WORD}})(?=\\S)`, "u"));
  return pieces
    .map((piece, i) => piece.replace(/./gu, latexCharacter) + (i % 2 === 1 ? "\\allowbreak{}" : ""))
    .join("")
    .replace(/(?<!\\)\$\$/g, "{}");
}

/** Whether pdfLaTeX prints another character for any in this. */
export function isSubstituted(latex: string): boolean {
  return latex.includes(IF_PDF_LATEX);
}

/** The app's own text, with mathematics between dollar signs. */
export function latexLabel(text: string): string {
  return text.replace(/\$([^$]*)\$|[^$\s]+/g, (word, tex?: string) =>
    tex === undefined
      ? latexText(word)
      : `$${tex.replace(/./gu, (c) => (c in SYMBOLS ? `{${SYMBOLS[c]}}` : c))}$`,
  );
}

/** With every digit, unless `digits` says how many. A whole number is never rounded. */
export function latexNumber(value: number, digits?: number): string {
  if (!Number.isFinite(value)) return "--";
  const isSmall = value !== 0 && Math.abs(value) < 1e-3;
  const isExact = digits === undefined || Number.isSafeInteger(value);
  const text = isSmall
    ? value.toExponential(digits && digits - 1)
    : isExact
      ? String(value)
      : value.toPrecision(digits);
  const [mantissa, exponent] = text.split("e");
  return `$${mantissa}${exponent ? ` \\times 10^{${Number(exponent)}}` : ""}$`;
}
