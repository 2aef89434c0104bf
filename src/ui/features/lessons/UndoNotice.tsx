import type { ReactNode } from "react";

interface Props {
  /** What can be undone, in the order that it happened. */
  changes: string[];
  /** Undoes the last. Undefined while that is not possible. */
  onUndo?: () => void;
}

export function UndoNotice({ changes, onUndo }: Props): ReactNode {
  if (changes.length === 0) return null;
  const earlier = changes.length - 1;
  return (
    <p className="notice" role="status">
      {changes[earlier]}
      {earlier > 0 && ` ${earlier} more can be undone after that.`}
      <button className="button" data-repeats disabled={!onUndo} onClick={onUndo}>
        Undo
      </button>
    </p>
  );
}
