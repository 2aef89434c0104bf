import { useMemo, type ReactNode } from "react";
import { fileName, toJson } from "../../../experiment/file.ts";
import { lessonLink } from "../../../experiment/lesson/lesson-link.ts";
import type { Lesson } from "../../../experiment/lesson/lesson.ts";
import { restoreLesson } from "../../../experiment/lesson/restore-lesson.ts";
import { Dialog } from "../../kit/Dialog.tsx";
import { download } from "../share/download.ts";
import { ShareLink } from "../share/ShareLink.tsx";

/** Undefined if the lesson is too large for one. */
export function routeTo(lesson: Lesson): string | undefined {
  try {
    return lessonLink(lesson);
  } catch {
    return undefined;
  }
}

export function saveLesson(lesson: Lesson): void {
  const file = new Blob([`${toJson(restoreLesson(lesson))}\n`], { type: "application/json" });
  download(file, fileName({ title: lesson.title, model: "lesson" }, "json"));
}

export function LessonShareDialog({
  lesson,
  link,
  onClose,
}: {
  lesson: Lesson;
  link?: string;
  onClose: () => void;
}): ReactNode {
  const route = useMemo(() => link ?? routeTo(lesson), [link, lesson]);
  return (
    <Dialog title="Share this lesson" isWide onClose={onClose}>
      <p className="muted">
        The link opens the whole lesson, at its first step. Nothing is uploaded.
      </p>
      <ShareLink route={route} onSave={() => saveLesson(lesson)} />
    </Dialog>
  );
}
