/** What a formula and a system of equations share: text that is used after a pause, and what is said of it. */
import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import { inFull } from "../../../contract/constants.ts";
import type { OwnConstants } from "../../../contract/parameters.ts";
import { FormulaMistake } from "../../../formula/mistake.ts";
import { Fault, reveal } from "../../kit/Fault.tsx";
import { Tex } from "../../kit/text/MathText.tsx";
import type { Entry } from "./use-entry.ts";

/** After this pause in typing, the text is used, or its mistake is pointed out. */
const PAUSE_MS = 700;
/** Characters shown on each side of a mistake. */
const SURROUNDING = 24;

function Marked({
  text,
  mistake: { from, to, message },
  id,
}: {
  text: string;
  mistake: FormulaMistake;
  id: string;
}): ReactNode {
  const lineStart = text.slice(0, from).lastIndexOf("\n") + 1;
  const [start, end] = [
    Math.max(lineStart, from - SURROUNDING),
    Math.min(to, from + 2 * SURROUNDING),
  ];
  const [rest] = text.slice(end).split("\n");
  return (
    <p ref={reveal} id={id} role="alert" className="notice danger fault">
      <code>
        {text.includes("\n") && `Line ${text.slice(0, from).split("\n").length}: `}
        {start > lineStart && "…"}
        {text.slice(start, from)}
        <mark>{text.slice(from, end) || " "}</mark>
        {rest.slice(0, SURROUNDING)}
        {rest.length > SURROUNDING && "…"}
      </code>
      {message}
    </p>
  );
}

export interface TextReading {
  /** TeX for each line. If the text cannot be read, they are those of the last one that could. */
  lines: readonly string[];
  isRead: boolean;
  remarks: readonly { message: string }[];
  mistake?: FormulaMistake;
}

/** `read` throws a Refusal if it cannot read a text. */
export function textReading(
  text: string,
  stored: string,
  read: (text: string) => Pick<TextReading, "lines" | "remarks">,
): TextReading {
  try {
    return { ...read(text), isRead: true };
  } catch (error) {
    const { cause } = error as Error;
    return {
      lines: read(stored).lines,
      remarks: [],
      isRead: false,
      mistake: cause instanceof FormulaMistake ? cause : undefined,
    };
  }
}

export function newConstants(names: string[]): OwnConstants {
  return Object.fromEntries(names.map((name) => [name, inFull(1)]));
}

interface Props {
  label: string;
  entry: Entry;
  reading: TextReading;
  /** The names that could become sliders, and what makes them so. */
  offered: string[];
  onOffer(): void;
  /** Whether the page shows the reading elsewhere. */
  isShownElsewhere?: boolean;
  /** The label and the field. */
  children: ReactNode;
  note?: string;
}

/** A control for typed mathematics, which shows how it is read as one types. */
export function TypedText({
  label,
  entry,
  reading,
  offered,
  onOffer,
  isShownElsewhere,
  children,
  note,
}: Props): ReactNode {
  const { field, fault, submit, attempt } = entry;
  const text = String(field.value);
  const onPause = useEffectEvent(submit);
  useEffect(() => {
    const timer = setTimeout(() => onPause(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);

  // A refusal or a remark and its offer stand below the field, which may be at the foot of the panel.
  const control = useRef<HTMLDivElement>(null);
  const said = fault?.message ?? reading.remarks[0]?.message;
  const isRefusal = fault !== undefined;
  useEffect(() => {
    const isTyping = control.current?.contains(document.activeElement);
    if (said && (isRefusal || isTyping)) control.current?.scrollIntoView({ block: "nearest" });
  }, [said, isRefusal]);

  const lines = isShownElsewhere ? [] : reading.lines.filter((tex) => tex !== text.trim());
  return (
    <div className="control" ref={control}>
      {children}
      {lines.length > 0 && (
        <div
          className={reading.isRead ? "reading" : "reading muted"}
          tabIndex={0}
          role="group"
          aria-label={`${label}, as it was read`}
        >
          {lines.map((tex, i) => (
            <div key={i}>
              <Tex tex={`\\displaystyle ${tex}`} />
            </div>
          ))}
        </div>
      )}
      {fault && reading.mistake ? (
        <Marked id={fault.id} text={text} mistake={reading.mistake} />
      ) : (
        <Fault fault={fault} />
      )}
      {reading.remarks.map(({ message }) => (
        <p key={message} className="row muted">
          {message}
        </p>
      ))}
      {offered.length > 0 && (fault !== undefined || reading.isRead) && (
        <div className="row offer">
          <button
            className="button"
            // Leaving the field would bring up its refusal, which moves this button from under the pointer.
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => attempt(onOffer, text)}
          >
            Make {offered.length === 1 ? "a slider" : "sliders"} of {offered.join(", ")}
          </button>
        </div>
      )}
      {note && <p className="row muted">{note}</p>}
    </div>
  );
}
