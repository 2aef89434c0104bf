/** Writes all of a command's output, or fails and says so. */
import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Refusal } from "../contract/refusal.ts";
import { codeOf, fileFault } from "./file-fault.ts";

type Contents = string | Uint8Array;

const STANDARD_OUTPUT = 1;

export async function print(contents: Contents): Promise<void> {
  try {
    // Node's stream for a file, unlike a socket, drops the rest of a write that was cut short and reports nothing.
    if (!("connecting" in process.stdout)) return fs.writeFileSync(STANDARD_OUTPUT, contents);
    await new Promise<void>((done, fail) => {
      process.stdout.once("error", fail).write(contents, (error) => (error ? fail(error) : done()));
    });
  } catch (cause) {
    // A reader like `head` may close the pipe once it has what it wants.
    if (codeOf(cause) === "EPIPE") return;
    throw new Error(`Cannot write all of the output: ${fileFault(cause)}.`, { cause });
  }
}

/** The file that a path names, through any symbolic links. It need not exist yet. */
function targetOf(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return targetOf(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

/** Writes beside the file and then renames, so that the file is always whole: the old or the new. */
function replaceFile(path: string, contents: Contents): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  const temporary = join(dirname(path), `.fractoscope-${crypto.randomUUID()}`);
  try {
    fs.writeFileSync(temporary, contents, { flag: "wx", mode: old?.mode, flush: true });
    if (old) fs.chmodSync(temporary, old.mode);
    if (old && process.getuid?.() === 0) fs.chownSync(temporary, old.uid, old.gid);
    fs.renameSync(temporary, path);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function writeFile(path: string, contents: Contents): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  // A device, a pipe, or a name for an open descriptor such as /dev/stdout cannot be replaced.
  const isStream = old && (!old.isFile() || /^\/(dev\/(fd\/|std)|proc\/)/.test(resolve(path)));
  if (isStream) return fs.writeFileSync(path, contents);
  try {
    replaceFile(targetOf(path), contents);
  } catch (error) {
    // A file may be writable where its folder is not, or be mounted on its own.
    if (!old || !["EACCES", "EPERM", "EROFS", "EBUSY"].includes(codeOf(error))) throw error;
    fs.writeFileSync(path, contents);
  }
}

function checkWritable(path: string): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old?.isDirectory() || /[/\\]$/.test(path)) throw new Error("it is a folder");
  if (path === "") throw new Error("the name is empty");
  fs.accessSync(old ? path : `${dirname(targetOf(path))}/`, fs.constants.W_OK);
}

/** What writes to the file of --out, or prints. A file that cannot be written is refused here. */
export function writerTo(path = "-"): (contents: Contents) => Promise<void> {
  if (path === "-") return print;
  const reason = (cause: unknown): string =>
    `Cannot write ${JSON.stringify(path)}: ${fileFault(cause)}.`;
  try {
    checkWritable(path);
  } catch (cause) {
    throw new Refusal(reason(cause));
  }
  return async (contents) => {
    try {
      writeFile(path, contents);
    } catch (cause) {
      throw new Error(reason(cause), { cause });
    }
  };
}
