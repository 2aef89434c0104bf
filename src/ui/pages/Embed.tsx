import { ExternalLink } from "lucide-react";
import type { ReactNode } from "react";
import { fromLink, toLink } from "../../experiment/link.ts";
import { routeOf } from "../../experiment/route.ts";
import { messageOf } from "../../experiment/wording.ts";
import { ChosenControls } from "../features/controls/ChosenControls.tsx";
import { StageAndTime, useRuns, useRunState } from "../lab/Workbench.tsx";
import { currentExperiment, open, useExperiment, useLab, useModel } from "../state/lab.ts";
import { BadLink } from "./BadLink.tsx";
import "./embed.css";
import { useTitle } from "./use-title.ts";

/** Nothing is written back, which would fill the history of the page around the embed. */
function readAddress(): () => void {
  function read(): void {
    const route = /^embed\/?(.*)/s.exec(routeOf(location.href) ?? "")?.[1];
    try {
      if (route !== undefined) open(fromLink(`#/${route}`), "address");
    } catch (error) {
      useLab.setState({ badLink: messageOf(error) });
    }
  }
  read();
  window.addEventListener("hashchange", read);
  return () => window.removeEventListener("hashchange", read);
}

function OpenEmbed(): ReactNode {
  const model = useModel();
  const title = useExperiment((experiment) => experiment.title) ?? model.title;
  const refresh = ({ currentTarget }: { currentTarget: HTMLAnchorElement }): void =>
    currentTarget.setAttribute("href", toLink(currentExperiment()));
  useTitle(title);
  return (
    <main className="embed" data-run={useRunState()}>
      <StageAndTime />
      <section className="embed-controls" aria-label="Parameters">
        <ChosenControls />
      </section>
      <footer>
        <h1>{title}</h1>
        <a
          href="#/"
          target="_blank"
          rel="noopener"
          onFocus={refresh}
          onPointerDown={refresh}
          onClick={refresh}
        >
          Open in Fractoscope <ExternalLink aria-hidden />
        </a>
      </footer>
    </main>
  );
}

export default function Embed(): ReactNode {
  useRuns(readAddress);
  const badLink = useLab((lab) => lab.badLink);
  const isOpen = useLab((lab) => lab.experiment !== undefined);
  if (badLink !== undefined) return <BadLink reason={badLink} />;
  return isOpen && <OpenEmbed />;
}
