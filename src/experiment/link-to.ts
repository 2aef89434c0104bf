import { sourceInFile, sourceInText, type Source } from "./file.ts";
import { lessonAt, lessonLink } from "./lesson/lesson-link.ts";
import { fromLink, toLink } from "./link.ts";
import { isLesson } from "./restore.ts";
import { pageOf } from "./route.ts";

export { checkFileSize } from "./file.ts";

export function linkTo({ link, document }: Source): string {
  if (link === undefined) return isLesson(document) ? lessonLink(document) : toLink(document);
  return pageOf(link) === "lesson" ? lessonAt(link).link : toLink(fromLink(link));
}

/** The link, from its `#` on, to the experiment or the lesson that a text holds. */
export function linkToText(text: string): string {
  return linkTo(sourceInText(text));
}

export function linkToFile(bytes: Uint8Array): string {
  return linkTo(sourceInFile(bytes));
}
