/** Reads what a page of the manual tells its reader to do and to expect. */

export interface Command {
  /** What follows `npx fractoscope`. */
  line: string;
  /** The lines of the `text` block after the command, in which "…" stands for anything. */
  output: string[];
  /** The quotation after the command, which is part of what it writes to standard error. */
  message?: string;
}

export interface ManualPage {
  /** The words in bold, which are labels in the app. */
  labels: string[];
  /** Each code span and code block. */
  code: string[];
  /** The numbers in the prose. */
  numbers: string[];
  /** The quotations, which are the app's messages. */
  messages: string[];
  /** The names of the pictures, without folder or ending. */
  pictures: string[];
  /** By name, each code block that follows "save this as `name`:". */
  files: Record<string, string>;
  commands: Command[];
}

const BLOCK = /```\w+\n([^`]*)\n```/g;
const FILE = /[Ss]ave\s+this\s+as\s+`([^`]+)`:\n\n```\w+\n([^`]*)```/g;
const COMMAND = /```sh\nnpx fractoscope (.*)\n```\n\n(?:> (.*)|(?:[^`#>]*)```text\n([^`]*)\n```)?/g;

export function readManualPage(text: string): ManualPage {
  const prose = text.replace(BLOCK, "").replace(/\s+/g, " ");
  const all = (source: string, pattern: RegExp): string[] =>
    [...source.matchAll(pattern)].map(([, found]) => found);
  return {
    labels: [...new Set(all(prose, /\*\*(.+?)\*\*/g))],
    code: [...all(prose, /`([^`]+)`/g), ...all(text, BLOCK)],
    numbers: all(prose, /(\d+(?:\.\d+)?)/g),
    messages: all(text, /^> (.*)$/gm),
    pictures: all(text, /pictures\/([\w-]+)\.webp/g),
    files: Object.fromEntries([...text.matchAll(FILE)].map(([, name, body]) => [name, body])),
    commands: [...text.matchAll(COMMAND)].map(([, line, message, output]) => ({
      line,
      message,
      output: output?.split("\n") ?? [],
    })),
  };
}
