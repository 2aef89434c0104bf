import type { ReactNode } from "react";
import type { Experiment } from "../../../experiment/experiment.ts";
import { toLink } from "../../../experiment/link.ts";
import { modelOf } from "../../../models/registry.ts";
import { ControlsChoice } from "../controls/ChosenControls.tsx";
import { setView } from "../../state/lab.ts";
import { CopyField } from "./CopyField.tsx";
import { useBase } from "./public-address.ts";

function snippetOf(source: string, title: string): string {
  const attribute = (text: string): string =>
    text.replace(/[&"'<>]/g, (c) => `&#${c.charCodeAt(0)};`);
  return (
    `<iframe src="${attribute(source)}" title="${attribute(title)}" width="720" height="600" ` +
    'style="max-width: 100%; border: 1px solid #8884; border-radius: 12px" loading="lazy"></iframe>'
  );
}

export function EmbedSnippet({ experiment }: { experiment: Experiment }): ReactNode {
  const source = useBase() + toLink(experiment).replace("#/", "#/embed/");
  return (
    <details>
      <summary>Embed it in a page</summary>
      <div className="folded">
        <ControlsChoice experiment={experiment} onChange={(controls) => setView({ controls })} />
        <CopyField
          label="Embed snippet"
          what="snippet"
          text={snippetOf(source, experiment.title ?? modelOf(experiment).title)}
        />
      </div>
    </details>
  );
}
