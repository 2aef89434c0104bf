/** The brush: its settings, the stroke being drawn, and undo. Finished strokes are parameters. */
import { create } from "zustand";
import { messageOf } from "../../experiment/wording.ts";
import type { Frame } from "../../models/figures.ts";
import { brushOf } from "../../models/model.ts";
import { modelOf } from "../../models/registry.ts";
import type { BrushStroke } from "../../numerics/paint.ts";
import { currentExperiment, setParams, setView, useLab } from "../state/lab.ts";
import { useResults } from "../state/results.ts";

type Strokes = readonly BrushStroke[];

interface BrushState {
  value: number;
  /** The radius, as a share of the figure's width. */
  size: number;
  /** The stroke under the pointer. */
  wet?: BrushStroke;
  /** Finished strokes that the solver has yet to show, over the first frame of the older run. */
  drying?: { over?: Frame; strokes: Strokes };
  past: Strokes[];
  future: Strokes[];
  fault?: string;
}

export const useBrush = create<BrushState>(() => ({ value: 1, size: 0.06, past: [], future: [] }));

function strokesName(): string {
  return brushOf(modelOf(currentExperiment()))?.name ?? "";
}

function currentStrokes(): Strokes {
  return (currentExperiment().params[strokesName()] ?? []) as Strokes;
}

function store(strokes: Strokes, history: Pick<BrushState, "past" | "future">): boolean {
  try {
    setParams({ [strokesName()]: strokes });
    useBrush.setState({ ...history, drying: undefined, fault: undefined });
    return true;
  } catch (error) {
    useBrush.setState({ fault: `${messageOf(error)} Undo or clear some.` });
    return false;
  }
}

function change(strokes: Strokes): boolean {
  return store(strokes, { past: [...useBrush.getState().past, currentStrokes()], future: [] });
}

export function clearStrokes(): void {
  change([]);
}

/** Strokes that came with the experiment are taken back one by one. */
export function undo(): void {
  const [{ past, future }, strokes] = [useBrush.getState(), currentStrokes()];
  if (past.length === 0 && strokes.length === 0) return;
  store(past.at(-1) ?? strokes.slice(0, -1), {
    past: past.slice(0, -1),
    future: [...future, strokes],
  });
}

export function redo(): void {
  const { past, future } = useBrush.getState();
  const next = future.at(-1);
  if (next) store(next, { past: [...past, currentStrokes()], future: future.slice(0, -1) });
}

/** Goes back to the start, which is what the brush paints on. */
export function showStart(): void {
  setView({ time: 0, playing: undefined, keepGoing: undefined });
}

export function setWet(wet: BrushStroke | undefined): void {
  if (wet && !useBrush.getState().wet) showStart();
  useBrush.setState({ wet });
}

export function finishStroke(): void {
  const { wet, drying } = useBrush.getState();
  if (!wet) return;
  const isStored = change([...currentStrokes(), wet]);
  const strokes = [...(drying?.strokes ?? []), wet];
  useBrush.setState({
    wet: undefined,
    drying: isStored ? { over: useResults.getState().frames[0], strokes } : drying,
  });
}

export function startBrush(): () => void {
  const stops = [
    useLab.subscribe(({ opened }, before) => {
      if (opened === before.opened) return;
      useBrush.setState({
        past: [],
        future: [],
        wet: undefined,
        drying: undefined,
        fault: undefined,
      });
    }),
    useResults.subscribe(({ frames, failure }) => {
      const { drying, wet } = useBrush.getState();
      if (!drying || (frames[0] === drying.over && !failure)) return;
      useBrush.setState({ drying: undefined });
      const prefersStill = matchMedia("(prefers-reduced-motion: reduce)").matches;
      if (!wet && !failure && !prefersStill) setView({ playing: true });
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
