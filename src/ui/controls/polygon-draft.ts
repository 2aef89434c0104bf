import { create } from "zustand";
import type { Vertex } from "../../numerics/mesh/domain.ts";
import type { Paper } from "./drawing-paper.ts";

/** What is on the paper while that is not the experiment's polygon. */
export interface Draft {
  vertices: readonly Vertex[];
  /** Held still during a drag, so that the vertex stays under the pointer. */
  paper: Paper;
  /** Whether corners are still being put down. */
  isOpen?: boolean;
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
