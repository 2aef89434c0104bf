import { useMemo } from "react";
import { create } from "zustand";
import type { Vertex } from "../../../numerics/mesh/domain.ts";
import { useUnfinished } from "../../state/undo.ts";
import type { Paper } from "./drawing-paper.ts";

/** What is on the paper while that is not the experiment's polygon. */
export interface Draft {
  vertices: readonly Vertex[];
  /** Held still during a drag, so that the vertex stays under the pointer. */
  paper: Paper;
  /** Whether corners are still being put down. */
  isOpen?: boolean;
  /** The corners that Undo has taken back, the latest first. */
  undone?: readonly Vertex[];
  fault?: { message: string; edges?: number[] };
  /** The experiment's polygon at the time, so that a change from elsewhere ends the draft. */
  basis?: string;
}

/** It outlives the editor, so that an unfinished drawing is still there after a look at another shape. */
export const useDraft = create<{ draft?: Draft }>(() => ({}));

export function setDraft(draft: Draft | undefined): void {
  useDraft.setState({ draft });
}

export function endDrag(): void {
  const { fault, isOpen } = useDraft.getState().draft ?? {};
  if (!fault && !isOpen) setDraft(undefined);
}

/** Undo takes back the corners of an open drawing one by one, and then the draft itself. */
export function useDraftUndo(draft: Draft | undefined): void {
  const work = useMemo(() => {
    if (!draft?.isOpen && !draft?.fault) return undefined;
    const { vertices, isOpen, undone = [] } = draft;
    const shorter = {
      ...draft,
      vertices: vertices.slice(0, -1),
      undone: [...vertices.slice(-1), ...undone],
    };
    const longer = {
      ...draft,
      vertices: [...vertices, ...undone.slice(0, 1)],
      undone: undone.slice(1),
    };
    return {
      undo: () => setDraft(isOpen && vertices.length > 0 ? shorter : undefined),
      redo: undone.length > 0 ? () => setDraft(longer) : undefined,
    };
  }, [draft]);
  useUnfinished(work);
}
