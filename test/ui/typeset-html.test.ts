import katex from "katex";
import { expect, test } from "vitest";
import { typesetHtml } from "../../src/ui/kit/text/typeset-html.ts";

const tex = String.raw;

test.each([
  tex`\def\a{${"x+".repeat(60)}}\def\b{${"\\a".repeat(30)}}${"\\b".repeat(30)}`,
  tex`\def\a#1{\a{#1#1}}\a x`,
  tex`\def\a#1{\a{${"#1".repeat(1000)}}}\a{${"x".repeat(1000)}}`,
  tex`\newcommand\a[1]{#1#1#1#1}${"\\a{".repeat(20)}x${"}".repeat(20)}`,
  tex`\begin{alignedat}{999999999}x&y\end{alignedat}`,
  tex`\def\n{999999999}\begin {alignedat} {\n}x&y\end{alignedat}`,
  tex`x\kern-99999em y`,
  tex`\raisebox{-99999em}{x}`,
  tex`\def\arraystretch{999999}\begin{pmatrix}1\\2\end{pmatrix}`,
  "{".repeat(5000),
])("what expands or stretches beyond the bounds is not typeset: %#", (source) => {
  expect(typesetHtml(source)).toBeUndefined();
});

test.each([
  tex`\def\L#1{(-\Delta)^{#1}}\newcommand\R{\mathbb R}\L s u = \L{1/2}\L{1/2} u, x\in\R`,
  tex`\begin{alignedat}{2}100&=x&\quad y&=2\end{alignedat}`,
  tex`\begin{cases}1&x<0\\\sqrt{\dfrac12}&\text{otherwise}\end{cases}`,
  tex`a≠b≠c\iff\LaTeX\dots\pmod 3\overbrace{x}^2\xrightarrow{t}`,
  "√",
  "≠",
  tex`\unknown{x}`,
  "x^",
  "x+".repeat(2000),
])("ordinary mathematics is typeset as KaTeX alone does it: %#", (source) => {
  const options = { throwOnError: false, strict: "ignore", errorColor: "var(--danger)" };
  expect(typesetHtml(source)).toBe(katex.renderToString(source, options));
});
