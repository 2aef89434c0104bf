/** `#/l/<payload>` holds a lesson, and `#/lesson/<id>` names a built-in one. `/3` opens a step. */
import { Refusal } from "../../contract/refusal.ts";
import { payloadIn } from "../link.ts";
import { requireName } from "../names.ts";
import { parseJson } from "../parse-json.ts";
import { decodePayload, encodePayload } from "../payload.ts";
import { routeOf } from "../route.ts";
import { BUILT_IN } from "./built-in.ts";
import type { Lesson } from "./lesson.ts";
import { restoreLesson } from "./restore-lesson.ts";

export function lessonLink(lesson: unknown, base = ""): string {
  return `${base.replace(/#.*/s, "")}#/l/${encodePayload(JSON.stringify(restoreLesson(lesson)))}`;
}

export interface OpenedLesson {
  lesson: Lesson;
  /** The shortest link to it, from its `#` on. */
  link: string;
}

export function lessonAt(link: string): OpenedLesson {
  const [kind, name = ""] = (routeOf(link) ?? "").split("/");
  if (kind !== "l" && kind !== "lesson") throw new Refusal("This link holds no lesson.");
  const key =
    kind === "l"
      ? payloadIn(name)
      : requireName(/^[\w-]*/.exec(name)?.[0] ?? "", Object.keys(BUILT_IN), "lesson");
  const lesson = restoreLesson(kind === "l" ? parseJson(decodePayload(key)) : BUILT_IN[key]);
  if (lesson.steps.length === 0) throw new Refusal("This lesson has no steps yet.");
  return { lesson, link: `#/${kind}/${key}` };
}
