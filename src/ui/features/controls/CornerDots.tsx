/** The dots by which a polygon is edited, in the plane or in space, by pointer and by keyboard. */
import type { KeyboardEvent, PointerEvent, ReactNode } from "react";

/** With Shift, a key moves a corner this many steps. */
const LONG_MOVE = 5;

interface DotProps {
  at: readonly [number, number];
  /** Whether there are so many dots that each is small. */
  isCrowded: boolean;
  onGrab(event: PointerEvent<SVGElement>): void;
}

/** The faint dot in the middle of a side, where a press adds a corner. */
export function SideDot({ at: [cx, cy], isCrowded, onGrab }: DotProps): ReactNode {
  return (
    <circle className="between" {...{ cx, cy }} r={isCrowded ? 1.5 : 3} onPointerDown={onGrab} />
  );
}

/** What can be done to a corner. */
export interface CornerEdits {
  /** The keys that move it, each with its direction. */
  directions: Record<string, readonly number[]>;
  /** Moves it by this many steps of the paper along each axis. */
  move(steps: number[]): void;
  addAfter(): void;
  remove(): void;
}

interface CornerDotProps extends DotProps {
  label: string;
  /** Left out while the corner cannot be edited. */
  edits?: CornerEdits;
  /** Whether the latest double click began by adding a corner, and so must not remove it. */
  isJustAdded(): boolean;
  onKeyUp(): void;
}

export function CornerDot({
  at: [cx, cy],
  isCrowded,
  label,
  edits,
  isJustAdded,
  onGrab,
  onKeyUp,
}: CornerDotProps): ReactNode {
  function onKeyDown(event: KeyboardEvent): void {
    if (!edits) return;
    const { key, shiftKey } = event;
    if (key in edits.directions)
      edits.move(edits.directions[key].map((step) => step * (shiftKey ? LONG_MOVE : 1)));
    else if (key === "Enter" || key === "+") edits.addAfter();
    else if (key === "Delete" || key === "Backspace") edits.remove();
    else return;
    event.preventDefault();
  }
  return (
    <circle
      {...{ cx, cy, onKeyDown, onKeyUp }}
      r={isCrowded ? 2.5 : 5}
      tabIndex={0}
      role="button"
      aria-label={label}
      onPointerDown={onGrab}
      onDoubleClick={() => isJustAdded() || edits?.remove()}
    />
  );
}

/** Focuses a drawing's corner, once the page has drawn the change that may have added it. */
export function focusCorner(svg: SVGSVGElement | null, index: number): void {
  requestAnimationFrame(() => svg?.querySelectorAll<SVGElement>("[tabindex]")[index]?.focus());
}

/** The middle of a side, without the rounding that would show in its coordinates. */
export function middleOf<Point extends readonly number[]>(a: Point, b: Point): Point {
  return a.map((x, axis) =>
    Number(((x + b[axis]) / 2).toPrecision(12)),
  ) as readonly number[] as Point;
}
