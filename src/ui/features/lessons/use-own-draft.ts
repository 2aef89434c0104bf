import { useEffect, useMemo } from "react";
import type { OpenedLesson } from "../../../experiment/lesson/lesson-link.ts";
import { restoreLesson } from "../../../experiment/lesson/restore-lesson.ts";
import { useDrafts } from "./drafts.ts";
import { routeTo } from "./LessonShareDialog.tsx";

/**
 * The id of the draft that this lesson is, if any. A lesson's link holds its text, so the history's
 * entry remembers the draft, and Back then shows that as it has been edited since. A link that is
 * opened anew has no such memory, and shows exactly what it holds.
 */
export function useOwnDraft({ lesson, link }: OpenedLesson, step: number): string | undefined {
  const all = useDrafts((drafts) => drafts.all);
  const alike = useMemo(() => {
    const text = JSON.stringify(lesson);
    return Object.keys(all).filter((id) => {
      const draft = all[id].lesson;
      return draft?.title === lesson.title && JSON.stringify(restoreLesson(draft)) === text;
    });
  }, [all, lesson]);
  const remembered: string = history.state?.draft ?? "";
  const id = all[remembered]?.lesson ? remembered : alike.at(0);

  useEffect(() => {
    const draft = id === undefined ? undefined : all[id].lesson;
    if (id === undefined || !draft || !link.startsWith("#/l/")) return;
    const edited = !alike.includes(id) && draft.steps.length > 0 && routeTo(draft);
    if (edited && edited !== link)
      location.replace(`${edited}/${Math.min(step + 1, draft.steps.length)}`);
    if (history.state?.draft !== id) history.replaceState({ draft: id }, "");
  }, [all, alike, id, link, step]);
  return id;
}
