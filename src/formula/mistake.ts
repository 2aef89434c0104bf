import { FORMULA_LIMITS } from "./limits.ts";

/** The range [from, to) of UTF-16 offsets in the text as typed. */
export interface Span {
  from: number;
  to: number;
}

/** Why a formula cannot be read, in one line, and where. */
export class FormulaMistake extends Error implements Span {
  override name = "FormulaMistake";
  from: number;
  to: number;
  /** A name that is not known, and that the user may have meant as a number of their own. */
  unknownName?: string;

  constructor(message: string, first: Span, last: Span = first) {
    super(message);
    this.from = first.from;
    this.to = last.to;
  }
}

/** A mistake that a constant of this name would mend. */
export function lacksConstant(name: string, message: string, where: Span): FormulaMistake {
  return Object.assign(new FormulaMistake(message, where), { unknownName: name });
}

export function tooDeep(where: Span): FormulaMistake {
  return new FormulaMistake(`A formula may nest at most ${FORMULA_LIMITS.depth} levels.`, where);
}

/** Typed text, short enough to stand in a message. */
export function quoted(text: string): string {
  return `"${text.length > 24 ? `${text.slice(0, 23)}…` : text}"`;
}
