import { ArrowDown, ArrowUp, Camera, Eye, Play, Plus, Share2, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Experiment } from "../../../experiment/experiment.ts";
import type { Step } from "../../../experiment/lesson/lesson.ts";
import { LIMITS } from "../../../experiment/limits.ts";
import { restore } from "../../../experiment/restore.ts";
import { modelOf } from "../../../models/registry.ts";
import { Dialog } from "../../kit/Dialog.tsx";
import { IconButton } from "../../kit/IconButton.tsx";
import { currentExperiment, open } from "../../state/lab.ts";
import { MathText } from "../../kit/text/MathText.tsx";
import { chooseDraft, EMPTY_LESSON, SAFE_COPY, saveDraft, useDrafts } from "./drafts.ts";
import "./lessons.css";
import { LessonShareDialog, routeTo } from "./LessonShareDialog.tsx";
import { deletion, recapture, useLosses, type Loss } from "./step-losses.ts";
import { StepFields, TextField } from "./StepFields.tsx";
import { UndoNotice } from "./UndoNotice.tsx";

function captured(): Experiment {
  return restore(currentExperiment());
}

function DraftMenu(): ReactNode {
  const { all, current } = useDrafts();
  const ids = Object.keys(all).filter((id) => all[id].lesson);
  if (ids.length === 0) return null;
  return (
    <select
      aria-label="Your lessons"
      value={ids.find((id) => id === current) ?? ""}
      onChange={({ target }) => chooseDraft(target.value || undefined)}
    >
      {ids.map((id) => (
        <option key={id} value={id}>
          {all[id].lesson?.title || "Untitled"}
        </option>
      ))}
      <option value="">A new lesson</option>
    </select>
  );
}

/** Writes a lesson from the states of the lab behind it. */
export default function LessonEditor({ onClose }: { onClose: () => void }): ReactNode {
  const lesson = useDrafts(({ all, current = "" }) => all[current]?.lesson) ?? EMPTY_LESSON;
  const isUnsaved = useDrafts(({ unsaved, current = "" }) => unsaved.includes(current));
  const { steps } = lesson;
  const [opened, setOpened] = useState<number>();
  const [isSharing, setIsSharing] = useState(false);
  const id = useDrafts(({ current = "" }) => current);
  const losses = useLosses((all) => all[id]) ?? [];
  const undone = losses.at(-1)?.undo(steps);

  function setSteps(next: Step[], loss?: Loss): void {
    saveDraft({ ...lesson, steps: next });
    if (loss) useLosses.setState({ [id]: [...losses, loss] });
  }
  function undo(restored: Step[]): void {
    setSteps(restored);
    useLosses.setState({ [id]: losses.slice(0, -1) });
    setOpened(undefined);
  }
  function add(): void {
    const experiment = captured();
    const { title = "", notes = "" } = experiment;
    setSteps([...steps, { title, text: notes.slice(0, LIMITS.stepLength), experiment }]);
    setOpened(steps.length);
  }
  function move(from: number, to: number): void {
    setSteps(steps.with(from, steps[to]).with(to, steps[from]));
    setOpened(opened === from ? to : opened === to ? from : opened);
  }
  function takeState(index: number): void {
    const [step, experiment] = [steps[index], captured()];
    const controls =
      step.experiment.model === experiment.model ? step.experiment.view?.controls : undefined;
    const view = { ...experiment.view, ...(controls && { controls }) };
    const taken = { ...experiment, view };
    setSteps(
      steps.with(index, { ...step, experiment: taken }),
      recapture(step.experiment, taken, index),
    );
  }
  function play(): void {
    const route = routeTo(lesson);
    if (!route) return setIsSharing(true);
    onClose();
    location.hash = route;
  }

  return (
    <Dialog title="Write a lesson" isWide onClose={onClose}>
      <DraftMenu />
      <TextField
        label="Title of the lesson"
        value={lesson.title}
        onChange={(title) => saveDraft({ ...lesson, title })}
      />
      {steps.length > 0 && (
        <TextField
          label="What it is about"
          rows={1}
          value={lesson.summary}
          onChange={(summary) => saveDraft({ ...lesson, summary })}
        />
      )}
      {isUnsaved && (
        <p className="notice warning" role="alert">
          This browser will not keep the draft: its storage is blocked or full. Share it as a link
          or a file before you leave.
        </p>
      )}
      <ol className="step-list">
        {steps.map((step, i) => (
          <li key={i}>
            <div className="row">
              <button
                className="step-name"
                aria-expanded={opened === i}
                onClick={() => setOpened(opened === i ? undefined : i)}
              >
                <b>{i + 1}</b> <MathText text={step.title || modelOf(step.experiment).title} />
              </button>
              <IconButton
                label={`Move step ${i + 1} up`}
                icon={ArrowUp}
                disabled={i === 0}
                onClick={() => move(i, i - 1)}
              />
              <IconButton
                label={`Move step ${i + 1} down`}
                icon={ArrowDown}
                disabled={i === steps.length - 1}
                onClick={() => move(i, i + 1)}
              />
              <IconButton
                label={`Delete step ${i + 1}`}
                icon={Trash2}
                onClick={() => {
                  setSteps(steps.toSpliced(i, 1), deletion(step, i));
                  setOpened(undefined);
                }}
              />
            </div>
            {opened === i && (
              <div className="folded">
                <StepFields step={step} onChange={(next) => setSteps(steps.with(i, next))} />
                <div className="row wraps">
                  <button
                    className="button"
                    onClick={() => {
                      open(step.experiment);
                      onClose();
                    }}
                  >
                    <Eye aria-hidden /> Show it in the lab
                  </button>
                  <button className="button" onClick={() => takeState(i)}>
                    <Camera aria-hidden /> Take the lab’s state instead
                  </button>
                </div>
              </div>
            )}
          </li>
        ))}
      </ol>
      <UndoNotice
        changes={losses.map(({ what }) => what)}
        onUndo={undone && undone.length <= LIMITS.steps ? () => undo(undone) : undefined}
      />
      <p className="muted">
        A step shows the lab as it is now: parameters, view, and any comparison or study. Close
        this, set up the next one, and come back with L. {steps.length > 0 && SAFE_COPY}
      </p>
      <div className="row wraps dialog-foot">
        <button className="button primary" disabled={steps.length >= LIMITS.steps} onClick={add}>
          <Plus aria-hidden /> Add the lab’s state as a step
        </button>
        <button className="button" disabled={steps.length === 0} onClick={play}>
          <Play aria-hidden /> Try it
        </button>
        <button className="button" disabled={steps.length === 0} onClick={() => setIsSharing(true)}>
          <Share2 aria-hidden /> Share the lesson
        </button>
      </div>
      {isSharing && <LessonShareDialog lesson={lesson} onClose={() => setIsSharing(false)} />}
    </Dialog>
  );
}
