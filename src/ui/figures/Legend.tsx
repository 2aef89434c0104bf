import type { ReactNode } from "react";
import type { Figure } from "../../contract/figures.ts";
import { MathText } from "../kit/text/MathText.tsx";

export function Legend({ figure }: { figure: Figure }): ReactNode {
  if (figure.kind === "map" || figure.kind === "tiles") return null;
  const entries = (figure.kind === "lines" ? figure.traces : figure.curves).filter(
    ({ name }) => name,
  );
  if (entries.length < (figure.kind === "space" && figure.surface ? 1 : 2)) return null;
  return (
    <ul className="legend">
      {entries.map(({ name = "", ink, style, ...rest }) => (
        <li key={name}>
          <i
            data-style={
              ink === "theory" && figure.kind === "lines" && style !== "points" ? "dashed" : style
            }
            data-pattern={"pattern" in rest ? rest.pattern : undefined}
            style={{ color: `var(--${ink})` }}
          />
          <span>
            <MathText text={name} />
          </span>
        </li>
      ))}
      {figure.kind === "lines" && figure.span && (
        <li>
          <i data-style="span" />
          <span>{figure.span.name}</span>
        </li>
      )}
    </ul>
  );
}
