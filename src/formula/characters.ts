import type { Span } from "./mistake.ts";

/** Text with one spelling for each sign. `origins[i]` is where its unit i was typed. */
export interface PlainText {
  text: string;
  origins: Span[];
}

const SIGNS: [RegExp, string][] = [
  [/[\p{Pd}−]/u, "-"],
  [/[·⋅∙•×∗⨯✕\u2062]/u, "*"],
  [/[÷∕⁄]/u, "/"],
  [/[≤⩽≦]/u, "<="],
  [/[≥⩾≧]/u, ">="],
  [/≠/u, "!="],
  [/≔/u, ":="],
  [/∧/u, "&"],
  [/∨/u, " or "],
  [/¬/u, "!"],
  [/ˆ/u, "^"],
  [/[∣│]/u, "|"],
  [/〖/u, "{"],
  [/〗/u, "}"],
  [/∛/u, " cbrt "],
  [/\p{Cf}/u, ""],
];

const RAISED = /[²³¹⁰-ⁿʰ-ʸˠ-ˣᴬ-ᵡᶜᶠᶻ]/u;
const LOWERED = /[₀-₊ₐ-ₜᵢ-ᵪ]/u;
const FRACTION = /[¼-¾⅐-⅞]/u;

function plainSign(character: string): string {
  // Compiling the patterns takes longer than reading a formula, and most are typed without any of their signs.
  if (/[ -~]/.test(character)) return character;
  const sign = SIGNS.find(([pattern]) => pattern.test(character));
  if (sign) return sign[1];
  const folded = character.normalize("NFKC");
  return folded === character ? character : Array.from(folded, plainSign).join("");
}

/** Undoes typesetting: dashes, italics, ligatures, wide forms, raised and lowered characters. */
export function plainText(typed: string): PlainText {
  const plain: PlainText = { text: "", origins: [] };
  const characters = Array.from(typed);
  let from = 0;
  characters.forEach((character, i) => {
    const [before, after] = [characters[i - 1] ?? "", characters[i + 1] ?? ""];
    let text = plainSign(character);
    if (RAISED.test(character)) {
      text = `${RAISED.test(before) ? "" : "^("}${text}${RAISED.test(after) ? "" : ")"}`;
    } else if (LOWERED.test(character)) {
      text = LOWERED.test(before) ? text : `_${text}`;
    } else if (FRACTION.test(character)) {
      // After a digit it may be a mixed number or a product, so it stays a stray sign.
      text = /\d/.test(before) ? character : `(${text})`;
    }
    const origin = { from, to: from + character.length };
    plain.text += text;
    for (let k = 0; k < text.length; k++) plain.origins.push(origin);
    from = origin.to;
  });
  return plain;
}
