/** Text and numbers as LaTeX that needs no package. */
import { oneLine } from "./one-line.ts";

/** Each of these would stop pdfLaTeX, though the page typesets it. */
const SYMBOLS: Record<string, string> = Object.fromEntries([
  ...(
    "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu " +
    "ξxi πpi ρrho σsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda " +
    "ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega ±pm ×times ·cdot ≤leq ≥geq ≠neq ≈approx ≡equiv ∞infty " +
    "∂partial ∇nabla ∫int √surd ∧wedge ∈in →to ↦mapsto"
  )
    .split(" ")
    .map((entry) => [entry[0], `\\${entry.slice(1)}`]),
  ...[..."⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿˢ"].map((mark, i) => [mark, `{}^{${"0123456789-ns"[i]}}`]),
  ...[..."₀₁₂₃₄₅₆₇₈₉ₜ"].map((mark, i) => [mark, `{}_{${"0123456789t"[i]}}`]),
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

/** Anyone's text, to be printed as it stands. */
export function latexText(text: string): string {
  return oneLine(text)
    .replace(/./gu, (character) =>
      character in SYMBOLS ? `$${SYMBOLS[character]}$` : (SPECIALS[character] ?? character),
    )
    .replace(/(?<!\\)\$\$/g, "{}");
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
