/** Opening a file or a pasted link, from any page. The readers load only when they are needed. */
import { create } from "zustand";
import type { Experiment } from "../../experiment/experiment.ts";

type Readers = typeof import("../../experiment/file.ts");

/** Why the last thing could not be opened. Whatever was open stays. */
export const useOpeningFault = create<{ fault?: string }>(() => ({}));

async function openWith(
  what: string,
  read: (readers: Readers) => Promise<Experiment> | Experiment,
): Promise<void> {
  try {
    const experiment = await read(await import("../../experiment/file.ts"));
    const { toLink } = await import("../../experiment/link.ts");
    location.hash = toLink(experiment);
    useOpeningFault.setState({ fault: undefined });
  } catch (error) {
    useOpeningFault.setState({ fault: `${what} was not opened. ${(error as Error).message}` });
  }
}

export function openFile(file: File): Promise<void> {
  return openWith(`“${file.name}”`, async ({ checkFileSize, fromFile }) => {
    checkFileSize(file.size);
    return fromFile(new Uint8Array(await file.arrayBuffer()));
  });
}

export function openText(text: string): Promise<void> {
  return openWith("What you pasted", ({ fromText }) => fromText(text));
}
