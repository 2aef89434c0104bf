/**
 * A double click does no more than a click. Its second half would otherwise land on whatever the first
 * has put there: the next row's bin, a Stop button, or the backdrop of a dialog.
 */

/** What acts when clicked. A control with `data-repeats` counts every click, as a zoom button does. */
const ACTING = "button, a, summary, dialog";
/** Two presses are a double click when they are this near in milliseconds, and in pixels. */
const NEAR = { mouse: 500, touch: 300, pixels: 16 };

type Press = Pick<MouseEvent, "timeStamp" | "clientX" | "clientY">;

export function isDoublePress(
  first: Press | undefined,
  second: Press,
  within = NEAR.mouse,
): boolean {
  if (!first || second.timeStamp - first.timeStamp > within) return false;
  return Math.hypot(second.clientX - first.clientX, second.clientY - first.clientY) <= NEAR.pixels;
}

export function ignoreSecondClicks(): void {
  let isTouch = false;
  let last: { event: MouseEvent; control: Element | null } | undefined;
  function onClick(event: MouseEvent): void {
    // A click by the keyboard or by a script has no count.
    if (event.detail === 0 || !(event.target instanceof Element)) return;
    const control = event.target.closest(`${ACTING}, input, label`);
    // Some touch screens give every tap the count 1.
    const isSecond = event.detail > 1 || (isTouch && isDoublePress(last?.event, event, NEAR.touch));
    const repeats = control === last?.control && control?.hasAttribute("data-repeats");
    if (isSecond && !repeats && control?.matches(ACTING)) {
      event.preventDefault();
      event.stopPropagation();
    } else last = { event, control };
  }
  window.addEventListener(
    "pointerdown",
    (event) => (isTouch = event.pointerType === "touch"),
    true,
  );
  window.addEventListener("click", onClick, true);
}
