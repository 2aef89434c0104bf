import type { ReactNode } from "react";
import cards from "virtual:gallery-cards";
import { OfflineStatus } from "../features/offline/OfflineStatus.tsx";
import { useTheme } from "../kit/theme/theme.ts";
import "./gallery.css";
import { SiteBar } from "./SiteBar.tsx";
import { useTitle } from "./use-title.ts";

export interface Card {
  id: string;
  title: string;
  hook: string;
  lead: boolean;
  /** Typeset at build time, from the model's own definition. */
  equationHtml: string;
}

function ModelCard({ id, title, hook, equationHtml }: Card): ReactNode {
  const theme = useTheme();
  return (
    <li className="card">
      <a href={`#/${id}`}>
        <img src={`gallery/${id}-${theme}.png`} alt="" width={960} height={600} />
        <h2>{title}</h2>
        <p className="card-equation" dangerouslySetInnerHTML={{ __html: equationHtml }} />
        <p className="muted">{hook}</p>
      </a>
    </li>
  );
}

export function Gallery(): ReactNode {
  useTitle();
  return (
    <div className="gallery">
      <SiteBar />
      <main data-run="done">
        <h1>Strange equations, solved as you watch</h1>
        <p className="lede">
          Pick a model, drag a parameter and see the solution respond, with its error beside it.
          Everything is computed in your browser, and any state can be shared as a link. New to all
          this? Begin with a <a href="#/lessons">lesson</a>.
        </p>
        {[true, false].map((isLead) => (
          <ul key={String(isLead)} className={isLead ? "cards lead" : "cards"}>
            {cards
              .filter(({ lead }) => lead === isLead)
              .map((card) => (
                <ModelCard key={card.id} {...card} />
              ))}
          </ul>
        ))}
      </main>
      <OfflineStatus />
    </div>
  );
}
