import { FlaskConical, Pencil, Share2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Lesson } from "../../experiment/lesson/lesson.ts";
import { restoreLesson } from "../../experiment/lesson/restore-lesson.ts";
import { toLink } from "../../experiment/link.ts";
import { TopBar } from "../controls/TopBar.tsx";
import { PresentButton } from "../present/PresentButton.tsx";
import { useLab } from "../state/lab.ts";
import { MathText } from "../text/MathText.tsx";
import { edit, useDrafts } from "./drafts.ts";

export function LessonBar({
  lesson,
  step,
  onShare,
}: {
  lesson: Lesson;
  step: number;
  onShare(): void;
}): ReactNode {
  const text = JSON.stringify(lesson);
  const draft = useDrafts(({ all }) =>
    Object.keys(all).find(
      (id) => all[id].lesson?.title === lesson.title && sameAs(all[id].lesson, text),
    ),
  );
  function toLab(): void {
    location.hash = toLink(useLab.getState().experiment ?? lesson.steps[step].experiment);
  }
  return (
    <TopBar
      actions={
        <>
          <button
            className="button"
            title="Open this experiment with all its controls"
            onClick={toLab}
          >
            <FlaskConical aria-hidden />
            <span className="wide-only">Open in the lab</span>
          </button>
          <button
            className="button"
            title="Change this lesson, as a draft of your own"
            onClick={() => edit(draft ?? lesson, step)}
          >
            <Pencil aria-hidden />
            <span className="wide-only">{draft === undefined ? "Copy and edit" : "Edit"}</span>
          </button>
          <PresentButton />
          <button className="button primary" onClick={onShare}>
            <Share2 aria-hidden />
            <span className="roomy-only">Share</span>
          </button>
        </>
      }
    >
      <nav className="menus crumbs" aria-label="Lessons">
        <a href="#/lessons">Lessons</a>
        <span>
          <MathText text={lesson.title} />
        </span>
      </nav>
    </TopBar>
  );
}

function sameAs(draft: Lesson, text: string): boolean {
  return JSON.stringify(restoreLesson(draft)) === text;
}
