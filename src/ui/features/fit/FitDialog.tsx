import { useRef, useState, type ReactNode } from "react";
import { checkFileSize } from "../../../experiment/file.ts";
import {
  readTable,
  tableInFile,
  type MeasuredTable,
} from "../../../experiment/measurements/read-table.ts";
import { messageOf } from "../../../experiment/wording.ts";
import { Dialog } from "../../kit/Dialog.tsx";
import { currentExperiment } from "../../state/lab.ts";
import { openFile, type OfferedTable } from "../../state/opening.ts";
import { tableOf } from "./draft.ts";
import "./fit.css";
import { FitForm } from "./FitForm.tsx";

/** A longer text is read when it is pasted, and is not kept in the field, which would be slow to show it. */
const LONGEST_SHOWN = 20_000;

interface Read {
  table?: MeasuredTable;
  fault?: string;
  file?: File;
}

function readFrom(work: () => MeasuredTable, file?: File): Read {
  try {
    return { table: work(), file };
  } catch (error) {
    return { fault: `${file ? `“${file.name}”` : "This"} could not be read. ${messageOf(error)}` };
  }
}

function firstRead({ table, file, text }: OfferedTable): Read {
  if (text !== undefined) return readFrom(() => readTable(text));
  const { study } = currentExperiment();
  return { table: table ?? (study?.kind === "fit" ? tableOf(study) : undefined), file };
}

/** Takes a table of measurements, from a file or as pasted cells, and sets up its fit. */
export default function FitDialog({
  onClose,
  ...offer
}: OfferedTable & { onClose(): void }): ReactNode {
  const [{ table, fault, file }, setRead] = useState(() => firstRead(offer));
  const [text, setText] = useState(
    offer.text !== undefined && offer.text.length <= LONGEST_SHOWN ? offer.text : "",
  );
  const input = useRef<HTMLInputElement>(null);
  function type(typed: string): void {
    setText(typed.length > LONGEST_SHOWN ? "" : typed);
    setRead(typed.trim() === "" ? {} : readFrom(() => readTable(typed)));
  }
  async function choose(chosen: File): Promise<void> {
    try {
      checkFileSize(chosen.size);
      const bytes = new Uint8Array(await chosen.arrayBuffer());
      setText("");
      setRead(readFrom(() => tableInFile(bytes), chosen));
    } catch (error) {
      setRead({ fault: messageOf(error) });
    }
  }
  return (
    <Dialog title={file ? `Fit to “${file.name}”` : "Fit to data"} isWide onClose={onClose}>
      {!table && (
        <p className="muted">
          Give a table with a row for each measurement: its time or its place, its value, and
          perhaps its error. It stays on this device, unless you share the link.
        </p>
      )}
      <div className="row table-source">
        <textarea
          aria-label="Measurements"
          rows={table ? 1 : 6}
          value={text}
          placeholder={table ? "Paste another table" : "Paste cells from a spreadsheet"}
          spellCheck={false}
          onChange={({ target }) => type(target.value)}
          onPaste={(event) => {
            const pasted = event.clipboardData.getData("text/plain");
            if (pasted.length <= LONGEST_SHOWN) return;
            event.preventDefault();
            type(pasted);
          }}
        />
        <button className="button" onClick={() => input.current?.click()}>
          Open a file
        </button>
        {file && (
          <button className="button" onClick={() => void openFile(file, "shape")}>
            It is a shape
          </button>
        )}
        <input
          ref={input}
          type="file"
          hidden
          onChange={({ currentTarget }) => {
            const [chosen] = currentTarget.files ?? [];
            if (chosen) void choose(chosen).then(() => (currentTarget.value = ""));
          }}
        />
      </div>
      {fault && (
        <p role="alert" className="notice danger">
          {fault}
        </p>
      )}
      {table && <FitForm key={JSON.stringify(table.columns)} table={table} onClose={onClose} />}
    </Dialog>
  );
}
