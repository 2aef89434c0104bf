import { memo, type ReactNode } from "react";
import { typesetHtml } from "./typeset-html.ts";

/** Typeset mathematics. What is too large to typeset is shown as plain text. */
export const Tex = memo(function Tex({ tex }: { tex: string }): ReactNode {
  const html = typesetHtml(tex);
  return html === undefined ? (
    <span className="plain-tex">{tex}</span>
  ) : (
    <span dangerouslySetInnerHTML={{ __html: html }} />
  );
});

/** Text with mathematics between dollar signs. One that has no partner, or is written \$, is itself. */
export const MathText = memo(function MathText({ text }: { text: string }): ReactNode {
  return text
    .replace(/(^|\s)\$\$([^$]+)\$\$/g, "$1$$\\displaystyle $2$$")
    .split(/(?<!\\)\$((?:\\.|[^$\\])+)\$/s)
    .map((part, i) => (i % 2 === 1 ? <Tex key={i} tex={part} /> : part.replaceAll("\\$", "$")));
});
