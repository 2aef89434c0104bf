import { ArrowRight, ArrowUpRight } from "lucide-react";
import { memo, type ReactNode } from "react";
import { toLink } from "../../../experiment/link.ts";
import { experimentOfFigure } from "../../../experiment/verify/lab-link.ts";
import type { Figure, Misprint, Source } from "../../../published/declarations.ts";
import { MathText } from "../../kit/text/MathText.tsx";
import { TableCard } from "./TableCard.tsx";

function FigureCard({ source, figure }: { source: Source; figure: Figure }): ReactNode {
  const { name, title, look, caveat } = figure;
  return (
    <li>
      <a href={toLink(experimentOfFigure(figure, `${source.short}, ${name}`))}>
        <span className="kicker">
          {name} <ArrowUpRight aria-hidden />
        </span>
        <h4>{title}</h4>
        <p>
          <MathText text={look} />
        </p>
        {caveat && (
          <p className="muted">
            <MathText text={caveat} />
          </p>
        )}
      </a>
    </li>
  );
}

function MisprintItem({ where, printed, correct, evidence, isInferred }: Misprint): ReactNode {
  return (
    <li>
      <h4>
        <MathText text={where} /> {isInferred && <span className="inferred">Our inference</span>}
      </h4>
      <p className="correction">
        <span className="muted">
          <span className="visually-hidden">Printed: </span>
          <MathText text={printed} />
        </span>
        <ArrowRight aria-hidden />
        <span>
          <span className="visually-hidden">We use: </span>
          <MathText text={correct} />
        </span>
      </p>
      <p className="row-note">
        <MathText text={evidence} />
      </p>
    </li>
  );
}

export const SourceSection = memo(function SourceSection({
  source,
}: {
  source: Source;
}): ReactNode {
  const { id, topic, citation, tables, figures, omitted, misprints } = source;
  return (
    <section className="source" id={id} aria-label={topic} tabIndex={-1}>
      <h2>{topic}</h2>
      <p className="citation">
        {citation.authors}. <cite>{citation.title}</cite>. {citation.details}.
      </p>
      {tables.map((table) => (
        <TableCard key={table.id} source={source} table={table} />
      ))}

      <h3 className="part">Figures</h3>
      <p className="muted">Each opens in the lab, which draws it afresh. {omitted}</p>
      <ul className="figure-cards">
        {figures.map((figure) => (
          <FigureCard key={figure.name} source={source} figure={figure} />
        ))}
      </ul>

      <h3 className="part">Misprints</h3>
      <p className="muted">
        Small slips that matter to someone who implements it: what our copy has, what we use, and
        why.
      </p>
      <ul className="misprints">
        {misprints.map((misprint) => (
          <MisprintItem key={misprint.where} {...misprint} />
        ))}
      </ul>
    </section>
  );
});
