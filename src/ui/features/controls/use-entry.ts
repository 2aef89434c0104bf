import { useId, useMemo, useState, type ComponentProps } from "react";
import { messageOf } from "../../../experiment/wording.ts";
import type { EntryFault } from "../../kit/Fault.tsx";
import { useLab } from "../../state/lab.ts";
import { useUnfinished } from "../../state/undo.ts";

export interface Entry {
  /** For the text input. */
  field: ComponentProps<"input"> & { "data-unedited"?: true };
  fault?: EntryFault;
  /** Runs a change, and keeps its refusal as the fault, beside the typed text if that is given. */
  attempt(change: () => void, text?: string): void;
  /** Commits what has been typed, if anything has. */
  submit(): void;
}

/**
 * A field that shows `value` and hands what is typed to `commit`, on Enter or on leaving it. Text
 * that is refused stays, with its fault, until it is mended or the value changes another way. A
 * value that also moves by itself gives `chosen`, the part of it that only the user changes.
 */
export function useEntry(value: string, commit: (text: string) => void, chosen = value): Entry {
  const id = useId();
  const basis = `${useLab((lab) => lab.opened)} ${chosen}`;
  const [edit, setEdit] = useState<{ basis: string; text?: string; fault?: string }>();
  if (edit && edit.basis !== basis) setEdit(undefined);

  const isRefused = edit?.fault !== undefined;
  useUnfinished(
    useMemo(() => (isRefused ? { undo: () => setEdit(undefined) } : undefined), [isRefused]),
  );

  function attempt(change: () => void, text?: string): void {
    try {
      change();
      setEdit(undefined);
    } catch (error) {
      setEdit({ basis, text, fault: messageOf(error) });
    }
  }

  function submit(): void {
    const text = edit?.text;
    if (text !== undefined) attempt(() => commit(text), text);
  }

  return {
    attempt,
    submit,
    fault: edit?.fault === undefined ? undefined : { id, message: edit.fault },
    field: {
      type: "text",
      value: edit?.text ?? value,
      autoComplete: "off",
      autoCapitalize: "off",
      spellCheck: false,
      "data-unedited": edit?.text === undefined || undefined,
      "aria-invalid": edit?.fault !== undefined,
      "aria-errormessage": edit?.fault === undefined ? undefined : id,
      onChange: (event) => setEdit({ basis, text: event.target.value }),
      onBlur: submit,
      onKeyDown: ({ key }) => {
        if (key === "Enter") submit();
        if (key === "Escape") setEdit(undefined);
      },
    },
  };
}
