import { ChevronDown, ChevronUp } from "lucide-react";
import { memo, useState, type ReactNode } from "react";
import { ComparedNumbers } from "../features/study/ComparedNumbers.tsx";
import { IconButton } from "../kit/IconButton.tsx";
import { useHasSheet } from "../kit/use-media.ts";
import { useComparison } from "../state/study.ts";
import { useReportedOpening, useSteady } from "../state/use-steady.ts";
import { KeyNumbers } from "./KeyNumbers.tsx";

function Tables({ isFolded }: { isFolded: boolean }): ReactNode {
  const isComparing = useComparison() !== undefined;
  // The key makes the tables forget the rows of the experiment before.
  const { opened } = useReportedOpening();
  return (
    <div ref={useSteady<HTMLDivElement>()} className="numbers">
      {isComparing ? <ComparedNumbers /> : <KeyNumbers key={opened} isFolded={isFolded} />}
    </div>
  );
}

/** The key numbers. At the head of the sheet only the first shows, until they are unfolded. */
export const NumbersPanel = memo(function NumbersPanel(): ReactNode {
  const hasSheet = useHasSheet();
  const [isOpen, setIsOpen] = useState(false);
  const isFolded = hasSheet && !isOpen;
  return (
    <section
      className="key-numbers"
      aria-label="Key numbers"
      data-folded={isFolded || undefined}
      tabIndex={0}
    >
      <Tables key={String(isFolded)} isFolded={isFolded} />
      {hasSheet && (
        <IconButton
          label="All the key numbers"
          icon={isOpen ? ChevronUp : ChevronDown}
          aria-expanded={isOpen}
          onClick={({ currentTarget }) => {
            currentTarget.closest(".sheet")?.scrollTo(0, 0);
            setIsOpen(!isOpen);
          }}
        />
      )}
    </section>
  );
});
