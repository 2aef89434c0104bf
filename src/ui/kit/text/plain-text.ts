import katex from "katex";
import { superscript } from "../../../contract/number-text.ts";

function subscript(digits: string): string {
  return digits.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
}

function spelt(node: Element): string {
  const parts = Array.from(node.children, spelt);
  const grouped = (text: string): string => ([...text].length > 1 ? `(${text})` : text);
  const up = (text: string): string =>
    /^−?\d+$/.test(text) ? superscript(Number(text.replace("−", "-"))) : `^${grouped(text)}`;
  const down = (text: string): string =>
    /^\d+$/.test(text) ? subscript(text) : `_${grouped(text)}`;
  switch (node.localName) {
    case "annotation":
      return "";
    case "msup":
      return parts[0] + up(parts[1]);
    case "msub":
      return parts[0] + down(parts[1]);
    case "msubsup":
      return parts[0] + down(parts[1]) + up(parts[2]);
    case "mfrac":
      return parts.map(grouped).join("/");
    case "msqrt":
      return `√${grouped(parts.join(""))}`;
    case "mo":
      return /^[=<>≤≥]$/.test(node.textContent) ? ` ${node.textContent} ` : node.textContent;
    default:
      return parts.length > 0 ? parts.join("") : node.textContent;
  }
}

/** The app's own text for a place that cannot typeset, such as a menu. */
export function plainText(text: string): string {
  const parts = text.split("$").map((part, i) => {
    if (i % 2 === 0) return part;
    const holder = document.createElement("span");
    katex.render(part, holder, { output: "mathml", throwOnError: false, strict: "ignore" });
    return spelt(holder).replaceAll("\u2061", " ");
  });
  return parts.join("");
}
