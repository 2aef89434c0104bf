/** Text with mathematics, as runs of plain characters that SVG and a canvas can both set. */
import katex from "katex";
import { oneLine } from "../../../../experiment/export/one-line.ts";

export interface TextSpan {
  text: string;
  face: "text" | "bold" | "variable" | "symbol" | "vector";
  /** Its size, and how far it stands above the baseline, in the size of its line. */
  scale: number;
  rise: number;
}

export type RichText = TextSpan[];

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
/** A serif face looks smaller than the sans-serif beside it. */
const MATH_SCALE = 1.14;
const SCRIPT = { scale: 0.72, up: 0.38, down: -0.2 };

type Level = Pick<TextSpan, "scale" | "rise">;

function script({ scale, rise }: Level, shift: number): Level {
  return { scale: scale * SCRIPT.scale, rise: rise + scale * shift };
}

function operatorOf(node: Element, isScript: boolean): string {
  const text = node.textContent.replace("∣", "|").replace("∥", "‖").replace("\u2061", "");
  const before = node.previousElementSibling;
  const followsTerm = before && (before.localName !== "mo" || /[)\]!]/.test(before.textContent));
  const isSpaced = /^[=<>≤≥≈→]$/.test(text) || (followsTerm && /^[+−×±]$/.test(text));
  if (node.textContent === "\u2061" || /^[,;]$/.test(text)) return `${text}\u2009`;
  return isSpaced && !isScript ? `\u00a0${text}\u00a0` : text;
}

/** Whether a factor follows the node, which would seem to belong under its bar or its root. */
function isFollowed({ nextElementSibling: next }: Element): boolean {
  const ends = next?.localName === "mo" && /^[+−=<>≤≥,;)∣⌋⌉]$/.test(next.textContent);
  return next !== null && next.localName !== "annotation" && !ends;
}

function isSum(node: Element): boolean {
  const parts = node.localName === "mrow" ? [...node.children] : [];
  return parts.some((part) => part.localName === "mo" && /^[+−=<>≤≥]$/.test(part.textContent));
}

function runsOf(node: Element, level: Level): RichText {
  const children = [...node.children];
  const at = (i: number, shift?: number): RichText =>
    runsOf(children[i], shift === undefined ? level : script(level, shift));
  const symbol = (text: string): TextSpan => ({ text, face: "symbol", ...level });
  const grouped = (runs: RichText, isNeeded: boolean): RichText =>
    isNeeded ? [symbol("("), ...runs, symbol(")")] : runs;
  const isCompound = (i: number): boolean => /^m(row|frac)$/.test(children[i].localName);
  const text = node.textContent;
  switch (node.localName) {
    case "annotation":
      return [];
    case "msup":
    case "mover":
      return [...at(0), ...at(1, /^[′″‴]+$/.test(children[1].textContent) ? 0.2 : SCRIPT.up)];
    case "msub":
    case "munder":
      return [...at(0), ...at(1, SCRIPT.down)];
    case "msubsup":
    case "munderover":
      return [...at(0), ...at(1, SCRIPT.down), ...at(2, SCRIPT.up)];
    case "mfrac": {
      const [above, below] = [grouped(at(0), isSum(children[0])), grouped(at(1), isCompound(1))];
      return grouped([...above, symbol("/"), ...below], isFollowed(node));
    }
    case "msqrt":
      return [symbol("√"), ...grouped(at(0), isCompound(0) || isFollowed(node))];
    case "mspace":
      return [symbol("\u2009")];
    case "mo":
      if (children.length > 0) return children.flatMap((_, i) => at(i));
      return [symbol(operatorOf(node, level.scale < MATH_SCALE))];
    case "mi": {
      const variant = node.getAttribute("mathvariant");
      if (variant === "bold") return [{ text, face: "vector", ...level }];
      if (variant === null && /^[a-zA-Zα-ωϕϵ]$/.test(text))
        return [{ text, face: "variable", ...level }];
      return [symbol(text.replace("∣", "|").replace("∥", "‖"))];
    }
    default:
      return children.length > 0 ? children.flatMap((_, i) => at(i)) : [symbol(text)];
  }
}

/** Anyone's text, as it stands. */
export function verbatim(text: string, face: TextSpan["face"] = "text"): RichText {
  return [{ text: oneLine(text), face, scale: 1, rise: 0 }];
}

function withRaisedDigits(text: string): RichText {
  const level = { scale: 1, rise: 0 };
  return text.split(/([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)/).map((part, i): TextSpan => {
    if (i % 2 === 0) return { text: part, face: "text", ...level };
    const digits = part.replace(/./g, (mark) => "0123456789−"[SUPERSCRIPTS.indexOf(mark)]);
    return { text: digits, face: "text", ...script(level, SCRIPT.up) };
  });
}

/** The app's own text, with mathematics between dollar signs. */
export function typeset(text: string): RichText {
  return text
    .split("$")
    .flatMap((part, i) => {
      if (i % 2 === 0) return withRaisedDigits(part);
      const holder = document.createElement("span");
      katex.render(part, holder, { output: "mathml", throwOnError: false, strict: "ignore" });
      return runsOf(holder, { scale: MATH_SCALE, rise: 0 });
    })
    .filter((run) => run.text !== "");
}
