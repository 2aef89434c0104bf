import katex from "katex";
import { memo, type ReactNode } from "react";

const OPTIONS = {
  throwOnError: false,
  strict: "ignore",
  maxSize: 10,
  errorColor: "var(--danger)",
} as const;

function htmlOf(tex: string): string | undefined {
  try {
    return katex.renderToString(tex, OPTIONS);
  } catch {
    // Brackets thousands deep overflow its stack.
    return undefined;
  }
}

/** Typeset mathematics. KaTeX escapes what it is given, and without `trust` it makes no links. */
export const Tex = memo(function Tex({ tex }: { tex: string }): ReactNode {
  const html = htmlOf(tex);
  return html === undefined ? tex : <span dangerouslySetInnerHTML={{ __html: html }} />;
});

/** Text with mathematics between dollar signs. One that has no partner, or is written \$, is itself. */
export const MathText = memo(function MathText({ text }: { text: string }): ReactNode {
  return text
    .replace(/(^|\s)\$\$([^$]+)\$\$/g, "$1$$\\displaystyle $2$$")
    .split(/(?<!\\)\$((?:\\.|[^$\\])+)\$/s)
    .map((part, i) => (i % 2 === 1 ? <Tex key={i} tex={part} /> : part.replaceAll("\\$", "$")));
});
