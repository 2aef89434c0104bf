import { FolderOpen } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { openFile } from "../../state/opening.ts";

/** Opens any file, or with `isShape` one that holds a shape. */
export function OpenButton({ isShape = false }: { isShape?: boolean }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button
        className="button"
        aria-label={isShape ? "File with a shape" : undefined}
        title={
          isShape
            ? "Gmsh, GeoJSON, WKT, SVG or CSV. You can also drop it on the page."
            : "Open an experiment, a lesson, a shape or a table of measurements"
        }
        onClick={() => input.current?.click()}
      >
        <FolderOpen aria-hidden />
        {isShape ? "File" : "Open"}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const [file] = currentTarget.files ?? [];
          // Emptied, so that choosing the same file again is a change.
          if (file)
            void openFile(file, isShape ? "shape" : undefined).then(
              () => (currentTarget.value = ""),
            );
        }}
      />
    </>
  );
}
