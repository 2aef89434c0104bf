import katex from "katex";
import { memo, type ReactNode } from "react";

/** Typeset mathematics. KaTeX escapes what it is given, and without `trust` it makes no links. */
export const Tex = memo(function Tex({ tex }: { tex: string }): ReactNode {
  const html = katex.renderToString(tex, { throwOnError: false, strict: "ignore" });
  return <span dangerouslySetInnerHTML={{ __html: html }} />;
});

/** The app's own text, with mathematics between dollar signs. */
export const MathText = memo(function MathText({ text }: { text: string }): ReactNode {
  return text.split("$").map((part, i) => (i % 2 === 1 ? <Tex key={i} tex={part} /> : part));
});
