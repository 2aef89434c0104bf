import { Check, Copy } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";

/** A text to take away. `what` is a noun, such as "link". */
export function CopyField({
  label,
  what,
  text,
  isPrimary,
}: {
  label: string;
  what: string;
  text: string;
  isPrimary?: boolean;
}): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const [copy, setCopy] = useState<{ text: string; worked: boolean }>();
  const outcome = copy?.text === text ? copy.worked : undefined;

  async function copyText(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopy({ text, worked: true });
    } catch {
      field.current?.select();
      setCopy({ text, worked: false });
    }
  }

  return (
    <div className="copy-field">
      <div className="row">
        <input
          ref={field}
          type="text"
          readOnly
          aria-label={label}
          value={text}
          onFocus={(event) => event.target.select()}
        />
        <button className={isPrimary ? "button primary" : "button"} onClick={copyText}>
          {outcome ? <Check aria-hidden /> : <Copy aria-hidden />}
          Copy {what}
        </button>
      </div>
      <p role="status" className="muted">
        {outcome === true && "Copied."}
        {outcome === false &&
          `The browser did not allow copying. The ${what} is selected: copy it from there.`}
      </p>
    </div>
  );
}
