import { distance } from "fastest-levenshtein";

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A value from outside as it may stand in a message: short, on one line, without control codes. */
export function quote(value: unknown): string {
  const text = typeof value === "number" ? String(value) : (JSON.stringify(value) ?? "nothing");
  return text.length > 60 ? `${text.slice(0, 57)}…` : text;
}

/** The known name that a misspelt one most likely stands for, if any is close. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  const typed = name.slice(0, 64).toLowerCase();
  const [best] = known
    .map((candidate) => ({ candidate, edits: distance(typed, candidate.toLowerCase()) }))
    .filter(
      ({ candidate, edits }) => edits <= 2 && edits < Math.max(candidate.length, typed.length),
    )
    .sort((a, b) => a.edits - b.edits);
  return best?.candidate;
}
