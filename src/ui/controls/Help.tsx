import { Info } from "lucide-react";
import { useId, useState, type ReactNode } from "react";

interface Props {
  /** For `aria-describedby` on what it explains. */
  id?: string;
  about: string;
  children: ReactNode;
}

/** An explanation that shows on hover, focus or touch, across the nearest positioned ancestor. */
export function Help({ id, about, children }: Props): ReactNode {
  const ownId = useId();
  const [isShown, setIsShown] = useState(false);
  return (
    <span
      className="help"
      onMouseEnter={() => setIsShown(true)}
      onMouseLeave={() => setIsShown(false)}
    >
      <button
        type="button"
        aria-label={`About ${about.replaceAll("$", "")}`}
        aria-describedby={id ?? ownId}
        onFocus={() => setIsShown(true)}
        onClick={() => setIsShown(true)}
        onBlur={() => setIsShown(false)}
        onKeyDown={({ key }) => key === "Escape" && setIsShown(false)}
      >
        <Info aria-hidden />
      </button>
      <span id={id ?? ownId} role="tooltip" hidden={!isShown}>
        {children}
      </span>
    </span>
  );
}
