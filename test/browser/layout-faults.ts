/** What is wrong with the layout of the lab or of a lesson, measured in the page. */

/** Parts that overlap, and parts that are cut off. What is merely scrolled out of its panel is not. */
export const layoutFaults = (page) =>
  page.evaluate(() => {
    const all = (selector) =>
      [...document.querySelectorAll(selector)].filter(
        (each) => each.checkVisibility() && each.getBoundingClientRect().width > 1,
      );
    const name = (each) => `${each.className || each.tagName} “${each.textContent.slice(0, 24)}”`;
    const box = (each) => each.getBoundingClientRect();
    const scroller = (each) =>
      each.parentElement.closest(
        `.study-runs, ${innerWidth < 1020 ? ".sheet" : ".panel, .key-numbers"}`,
      );
    function seen(each) {
      const { left, right, top, bottom } = box(each);
      const within = box(scroller(each) ?? each);
      return {
        left,
        right,
        top: Math.max(top, within.top),
        bottom: Math.min(bottom, within.bottom),
      };
    }
    const faults = [];
    const parts = all(
      `.top-bar :is(a, select, button), .stage-head :is(.tabs, button), .stage > *, .stage-foot > *, .timeline > *,
      .stage figure > *, .stage :is(.space, .colour-bar), .key-numbers, .numbers :is(td, th), .results > *, .parameters > *, .panel-foot > *, .tour > *`,
    );
    for (const [i, a] of parts.entries()) {
      for (const b of parts.slice(i + 1).filter((other) => !a.contains(other))) {
        const [p, q] = [seen(a), seen(b)];
        const width = Math.min(p.right, q.right) - Math.max(p.left, q.left);
        const height = Math.min(p.bottom, q.bottom) - Math.max(p.top, q.top);
        if (width > 1 && height > 1) faults.push(`${name(a)} overlaps ${name(b)}`);
      }
    }
    for (const each of [...parts, ...all(".axis-labels > span, .control > *")]) {
      const holder = each.parentElement.closest(
        ".space, .stage, .panel, .key-numbers, .panel-foot, .lab",
      );
      const [own, outer] = [box(each), box(holder)];
      const isAcross = own.left < outer.left - 1 || own.right > outer.right + 1;
      const isBeyond =
        !scroller(each) && (own.top < outer.top - 2 || own.bottom > outer.bottom + 2);
      if (isAcross || isBeyond) faults.push(`${name(each)} leaves ${holder.className}`);
    }
    for (const each of all(
      ".stage figcaption, .stage-foot, .notes, .tabs, .key-numbers, .numbers, .probes > div, .time-readout p, html",
    )) {
      const isCut =
        each.scrollWidth > each.clientWidth + 2 || each.scrollHeight > each.clientHeight + 3;
      if (isCut) faults.push(`${name(each)} is cut off`);
    }
    for (const heading of all(".key-numbers thead th")) {
      const values = [...heading.closest("table").tBodies[0].rows].filter((row) =>
        row.checkVisibility(),
      );
      if (heading.textContent === "Theory" && values.every((row) => row.cells[0].colSpan > 1))
        faults.push("the column Theory is empty");
    }
    // A field may cut off the last of many digits, and nothing of a short number.
    for (const each of all(".number-field, .slider-range input, .time-field input")) {
      if (each.value.length <= 10 && each.scrollWidth > each.clientWidth + 1)
        faults.push(`the field ${each.ariaLabel} cuts off ${each.value}`);
    }
    return faults;
  });

/** Watches the page's parts in every frame while `action` runs, and returns those that moved. */
export async function movedDuring(page, action) {
  const watch = await page.evaluateHandle(() => {
    const selector =
      ".stage, .stage .space, .stage .plot-area, .timeline, .track, .key-numbers, .side-plot, .slider";
    const place = (each) => Object.values(each.getBoundingClientRect().toJSON()).slice(0, 4);
    const first = [...document.querySelectorAll(selector)].map((each) => [each, place(each)]);
    const state = { moved: new Map(), request: 0 };
    (function look() {
      for (const [each, before] of first.filter(([part]) => part.isConnected)) {
        const shifts = place(each).map((value, i) => Math.round(value - before[i]));
        if (shifts.some((shift) => Math.abs(shift) > 1)) state.moved.set(each.className, shifts);
      }
      state.request = requestAnimationFrame(look);
    })();
    return state;
  });
  await action();
  return watch.evaluate(({ moved, request }) => {
    cancelAnimationFrame(request);
    return [...moved].map((entry) => entry.join(" by "));
  });
}
