import { useState, type ReactNode } from "react";
import { Dialog } from "../../kit/Dialog.tsx";
import { useClock } from "../../state/lab.ts";
import { DataForm } from "./DataForm.tsx";
import { PictureForm } from "./PictureForm.tsx";
import "./export.css";

const KINDS = { picture: "Picture", film: "Video", data: "Data" };
type Kind = keyof typeof KINDS;

export default function ExportDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [kind, setKind] = useState<Kind>("picture");
  const hasTime = useClock().kind !== "none";
  const kinds = (Object.keys(KINDS) as Kind[]).filter((each) => each !== "film" || hasTime);
  return (
    <Dialog title="Export" onClose={onClose}>
      <div className="segments export-kinds" role="radiogroup" aria-label="Kind of export">
        {kinds.map((each) => (
          <label key={each}>
            <input
              type="radio"
              name="export"
              checked={each === kind}
              onChange={() => setKind(each)}
            />
            {KINDS[each]}
          </label>
        ))}
      </div>
      {kind === "data" ? <DataForm /> : <PictureForm key={kind} kind={kind} />}
    </Dialog>
  );
}
