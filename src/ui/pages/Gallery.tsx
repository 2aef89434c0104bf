import { Suspense, type ReactNode } from "react";
import { create } from "zustand";
import cards from "virtual:gallery-cards";
import { OfflineStatus } from "../features/offline/OfflineStatus.tsx";
import { useTheme } from "../kit/theme/theme.ts";
import "./gallery.css";
import { SiteBar } from "./SiteBar.tsx";
import { useTitle } from "./use-title.ts";
import { GROUPS } from "../../contract/model.ts";
import { Walks } from "../features/gallery/Walks.tsx";
import { lazyWithAllModels } from "./lazy-page.ts";

export interface Card {
  id: string;
  title: string;
  hook: string;
  group: keyof typeof GROUPS;
  /** Typeset at build time, from the model's own definition. */
  equationHtml: string;
}

function ModelCard({ id, title, hook, equationHtml }: Card): ReactNode {
  const theme = useTheme();
  return (
    <li className="card">
      <a href={`#/${id}`}>
        <img src={`gallery/${id}-${theme}.png`} alt="" width={960} height={600} />
        <h3>{title}</h3>
        <p className="card-equation" dangerouslySetInnerHTML={{ __html: equationHtml }} />
        <p className="muted">{hook}</p>
      </a>
    </li>
  );
}

const SearchResults = lazyWithAllModels(() => import("../features/gallery/SearchResults.tsx"));

/** Kept while the app is open, so that Back returns to what was found. */
const useQuery = create<string>(() => "");

export function Gallery(): ReactNode {
  const query = useQuery();
  useTitle();
  return (
    <div className="gallery">
      <SiteBar />
      <main data-run="done">
        <div className="opening">
          <div>
            <h1>Strange equations, solved as you watch</h1>
            <p className="lede">
              Ordinary diffusion spreads heat or animals by many small steps;{" "}
              <strong>fractional</strong> diffusion mixes in rare, very long jumps.
            </p>
            <p className="lede">
              Pick a model, drag a slider and see the solution respond, with its error beside it.
              New to all this? Watch the <a href="#/walkers">walkers</a>, or begin with a{" "}
              <a href="#/lessons">lesson</a>.
            </p>
          </div>
          <Walks />
        </div>
        <input
          type="search"
          className="search"
          aria-label="Search the examples"
          placeholder="Search examples: wave, spiral…"
          value={query}
          onChange={({ target }) => useQuery.setState(target.value, true)}
        />
        {query.trim() ? (
          <Suspense fallback={<p className="muted">Searching…</p>}>
            <SearchResults query={query} />
          </Suspense>
        ) : (
          Object.entries(GROUPS).map(([id, title]) => (
            <section key={id}>
              <h2 className="group">{title}</h2>
              <ul className="cards" data-group={id}>
                {cards
                  .filter(({ group }) => group === id)
                  .map((card) => (
                    <ModelCard key={card.id} {...card} />
                  ))}
              </ul>
            </section>
          ))
        )}
      </main>
      <OfflineStatus />
    </div>
  );
}
