import { X } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { routeOf } from "../../../experiment/route.ts";
import {
  openCells,
  openFile,
  openText,
  useOfferedShape,
  useOfferedTable,
  useOpeningFault,
} from "../../state/opening.ts";
import { IconButton } from "../../kit/IconButton.tsx";
import { lazyDialog } from "../../kit/lazy-dialog.tsx";

const ShapeDialog = lazyDialog("The shape", () => import("./ShapeDialog.tsx"));

const FitDialog = lazyDialog("Fit to data", () => import("../fit/FitDialog.tsx"));

/** Two lines in a row, each with two numbers or more. */
const ROWS_OF_NUMBERS = /\d[^\d\n]{1,9}\d[^\n]{0,400}\n\s{0,9}[^\n]{0,200}\d[^\d\n]{1,9}\d/;

function closeTable(): void {
  useOfferedTable.setState({ offer: undefined });
}

function dismiss(): void {
  useOpeningFault.setState({ fault: undefined });
}

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  if (target instanceof Element && target.matches("input[type=text], textarea")) return;
  const text = clipboardData?.getData("text/plain") ?? "";
  if (routeOf(text) || /"(model|steps)"/i.test(text)) void openText(text);
  else if (ROWS_OF_NUMBERS.test(text.slice(0, 8192))) void openCells(text);
}

/** Opens a file dropped anywhere on the page, or a link, an experiment or a table pasted into it. */
export function DropZone(): ReactNode {
  const [isOver, setIsOver] = useState(false);
  const fault = useOpeningFault((state) => state.fault);
  const offer = useOfferedShape((state) => state.offer);
  const table = useOfferedTable();
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setIsOver(event.type === "dragover" || (event.type === "dragleave" && !!event.relatedTarget));
      const { files } = event.dataTransfer;
      if (event.type !== "drop" || files.length === 0) return;
      if (files.length === 1) void openFile(files[0]);
      else useOpeningFault.setState({ fault: `Drop one file at a time, not ${files.length}.` });
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      window.addEventListener(type, onDrag, listening);
    }
    window.addEventListener("paste", onPaste, listening);
    window.addEventListener("hashchange", dismiss, listening);
    window.addEventListener("hashchange", closeTable, listening);
    return () => listening.abort();
  }, []);
  return (
    <>
      {isOver && (
        <div className="drop-cover">
          Drop an experiment, a lesson, an exported file, a shape or a table of measurements
        </div>
      )}
      {offer && (
        <ShapeDialog {...offer} onClose={() => useOfferedShape.setState({ offer: undefined })} />
      )}
      {table.offer && <FitDialog key={table.count} {...table.offer} onClose={closeTable} />}
      {fault && (
        <div className="notice danger toast">
          <p role="alert">{fault}</p>
          <IconButton label="Dismiss" icon={X} onClick={dismiss} />
        </div>
      )}
    </>
  );
}
