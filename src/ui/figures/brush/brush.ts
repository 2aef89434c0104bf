/** The brush: its settings and the stroke being drawn. Finished strokes are parameters. */
import { create } from "zustand";
import type { Experiment } from "../../../experiment/experiment.ts";
import { messageOf } from "../../../experiment/wording.ts";
import type { Frame } from "../../../contract/figures.ts";
import { brushOf } from "../../../contract/model.ts";
import { modelOf } from "../../../models/registry.ts";
import type { BrushStroke } from "../../../numerics/paint.ts";
import { currentExperiment, setParams, setView, useLab } from "../../state/lab.ts";
import { useResults } from "../../runs/results.ts";

type Strokes = readonly BrushStroke[];

interface BrushState {
  value: number;
  /** The radius, as a share of the figure's width. */
  size: number;
  /** The stroke under the pointer. */
  wet?: BrushStroke;
  /** Finished strokes that the solver has yet to show, over the first frame of the older run. */
  drying?: { over?: Frame; strokes: Strokes };
  fault?: string;
}

export const useBrush = create<BrushState>(() => ({ value: 1, size: 0.06 }));

function strokesName(experiment = currentExperiment()): string {
  return brushOf(modelOf(experiment))?.name ?? "";
}

function strokesOf(experiment: Experiment | undefined): Strokes {
  return (experiment?.params[strokesName(experiment)] ?? []) as Strokes;
}

function change(strokes: Strokes): boolean {
  try {
    setParams({ [strokesName()]: strokes });
    return true;
  } catch (error) {
    useBrush.setState({ fault: `${messageOf(error)} Undo or clear some.` });
    return false;
  }
}

export function clearStrokes(): void {
  change([]);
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
  const isStored = change([...strokesOf(currentExperiment()), wet]);
  const strokes = [...(drying?.strokes ?? []), wet];
  useBrush.setState({
    wet: undefined,
    drying: isStored ? { over: useResults.getState().frames[0], strokes } : drying,
  });
}

export function startBrush(): () => void {
  const stops = [
    useLab.subscribe(({ opened, experiment }, before) => {
      const isOther = opened !== before.opened;
      if (isOther) useBrush.setState({ wet: undefined });
      if (isOther || strokesOf(experiment).length !== strokesOf(before.experiment).length)
        useBrush.setState({ drying: undefined, fault: undefined });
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
