import { useEffect, useMemo, useRef, useState, type PointerEvent, type ReactNode } from "react";
import { messageOf } from "../../../experiment/wording.ts";
import { BadShape } from "../../../numerics/mesh/clean-polygon.ts";
import { ringsOf, type Polygon, type Ring, type Vertex } from "../../../numerics/mesh/domain.ts";
import { isDoublePress } from "../../kit/double-click.ts";
import { Fault } from "../../kit/Fault.tsx";
import { release, useLab } from "../../state/lab.ts";
import { CornerDot, focusCorner, middleOf, SideDot, type CornerEdits } from "./CornerDots.tsx";
import { CornersField } from "./CornersField.tsx";
import { fromPaper, onPaper, PAPER, paperFor, snapped, snapUnit } from "./drawing-paper.ts";
import { ringOfTrace } from "./freehand.ts";
import { endDrag, setDraft, useDraft, useDraftUndo, type Draft } from "./polygon-draft.ts";
import { setDomain } from "./set-domain.ts";
import { pathOf, Rulings } from "./ShapeDrawing.tsx";
import { svgPoint } from "./svg-point.ts";

const ARROWS: Record<string, Vertex> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
/** Corners have dots to drag while all the rings together have no more than this, and the dots are small beyond the other. */
const DOTS = { most: 200, large: 24 };
/** A press that moves this far, against half the paper's side, draws a line by hand. */
const TRACING = 0.12;

/** A ring's number, and that of a corner in it. */
type Corner = readonly [number, number];

/** Draws and edits a polygon, by pointer, by keyboard or as a list of corners. */
export default function PolygonEditor({
  name,
  polygon,
}: {
  name: string;
  polygon: Polygon;
}): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  const dragged = useRef<Corner>(undefined);
  /** The last press that put down a corner or closed the shape. */
  const placing = useRef<PointerEvent>(undefined);
  const isDoubled = useRef(false);
  /** Where the pointer has been since it put down a ring's first corner, while it stays down. */
  const [trace, setTrace] = useState<Ring>();
  const stored = useMemo(() => {
    const own = ringsOf(polygon).map(({ ring }) => ring);
    return { rings: own, paper: paperFor(own.flat()), text: JSON.stringify(own) };
  }, [polygon]);
  const basis = `${useLab((lab) => lab.opened)} ${stored.text}`;
  const draft = useDraft(({ draft }) => ((draft?.basis ?? basis) === basis ? draft : undefined));
  const { rings, paper, open, fault }: Draft = draft ?? stored;

  /** A polygon that is refused stays on the paper, to be mended, while the last good one is solved. */
  function change(next: readonly Ring[], isHeld: boolean): void {
    try {
      setDomain(name, { shape: "polygon", vertices: next }, isHeld);
      setDraft(isHeld ? { rings: next, paper } : undefined);
    } catch (error) {
      const { cause } = error as Error;
      const refused =
        cause instanceof BadShape
          ? { message: cause.message, edges: cause.edges }
          : { message: messageOf(error) };
      setDraft({ rings: next, paper, fault: refused, basis });
    }
  }

  useDraftUndo(draft);
  useEffect(() => endDrag, []);
  useEffect(() => void (draft || setDraft(undefined)), [draft, basis]);

  const isTraced = trace?.some(
    ([x, y]) => Math.hypot(x - trace[0][0], y - trace[0][1]) > TRACING * paper.reach,
  );

  function letGo(): void {
    if (trace && isTraced) {
      const ring = ringOfTrace(trace, paper);
      if (ring.length >= 3) change([...rings, ring], false);
    }
    setTrace(undefined);
    dragged.current = undefined;
    endDrag();
    release();
  }

  const under = (event: PointerEvent): Vertex => fromPaper(paper, svgPoint(svg.current, event));

  const movedTo = ([r, i]: Corner, to: Vertex): Ring[] =>
    rings.with(r, rings[r].with(i, snapped(paper, to)));
  const middle = ([r, i]: Corner): Vertex =>
    middleOf(rings[r][i], rings[r][(i + 1) % rings[r].length]);
  const withMiddle = ([r, i]: Corner): Ring[] =>
    rings.with(r, rings[r].toSpliced(i + 1, 0, middle([r, i])));
  const focus = ([r, i]: Corner): void =>
    focusCorner(svg.current, rings.slice(0, r).flat().length + i);

  /** A triangle goes whole, unless it is the only ring. */
  function remove([r, i]: Corner): void {
    if (rings[r].length > 3) change(rings.with(r, rings[r].toSpliced(i, 1)), false);
    else if (rings.length > 1) change(rings.toSpliced(r, 1), false);
    focus(rings[r].length > 3 ? [r, Math.max(0, i - 1)] : [0, 0]);
  }

  function close(event: PointerEvent): void {
    placing.current = event;
    if (open && open.length >= 3) change([...rings, open], false);
  }

  /** The second press of a double click that placed something only closes an open ring. */
  function onAnyPress(event: PointerEvent): void {
    isDoubled.current = isDoublePress(placing.current, event);
    if (!isDoubled.current) return;
    event.stopPropagation();
    close(event);
  }

  function place(event: PointerEvent<SVGElement>): void {
    if (!open) return;
    placing.current = event;
    setDraft({ rings, open: [...open, snapped(paper, under(event))], paper, basis });
    if (open.length > 0) return;
    setTrace([under(event)]);
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function grab(event: PointerEvent<SVGElement>, corner: Corner): void {
    event.stopPropagation();
    if (open) return corner[1] === 0 ? close(event) : undefined;
    dragged.current = corner;
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  const editsOf = ([r, i]: Corner): CornerEdits => ({
    directions: ARROWS,
    move([right, up]) {
      const [[x, y], unit] = [rings[r][i], snapUnit(paper)];
      change(movedTo([r, i], [x + unit * right, y + unit * up]), true);
    },
    addAfter() {
      change(withMiddle([r, i]), false);
      focus([r, i + 1]);
    },
    remove: () => remove([r, i]),
  });

  const count = rings.reduce((sum, { length }) => sum + length, 0);
  const dotted = open ? [open] : count <= DOTS.most ? rings : [];
  const corners = dotted.flatMap((ring, r) => ring.map((_, i): Corner => [r, i]));
  const isCrowded = corners.length > DOTS.large;
  const begin = (kept: readonly Ring[]) => (): void =>
    setDraft({ rings: kept, open: [], paper, basis });
  const shape = useMemo(() => pathOf(paper, rings), [paper, rings]);
  return (
    <div className="polygon-editor">
      <svg
        ref={svg}
        viewBox={`0 0 ${PAPER} ${PAPER}`}
        role="group"
        aria-label="The polygon"
        className={isCrowded ? "crowded" : undefined}
        onPointerDownCapture={onAnyPress}
        onPointerDown={place}
        onPointerMove={(event) => {
          const point = under(event);
          if (dragged.current) change(movedTo(dragged.current, point), true);
          // A move can come between the end of a trace and the next render, and must not revive it.
          else setTrace((latest) => latest && [...latest, point]);
        }}
        onLostPointerCapture={letGo}
      >
        <Rulings paper={paper} />
        <path className="shape" d={shape} />
        {open && (
          <path className="open" d={pathOf(paper, [isTraced && trace ? trace : open], false)} />
        )}
        {fault?.edges?.map((edge, k) => (
          <path key={k} className="crossing" d={pathOf(paper, [edge], false)} />
        ))}
        {!open &&
          corners.map((corner, k) => (
            <SideDot
              key={k}
              at={onPaper(paper, middle(corner))}
              isCrowded={isCrowded}
              onGrab={(event) => {
                placing.current = event;
                change(withMiddle(corner), true);
                grab(event, [corner[0], corner[1] + 1]);
              }}
            />
          ))}
        {corners.map((corner, k) => {
          const vertex = dotted[corner[0]][corner[1]];
          return (
            <CornerDot
              key={`corner ${k}`}
              at={onPaper(paper, vertex)}
              isCrowded={isCrowded}
              label={`Corner ${k + 1} at ${vertex.join(", ")}. Arrows move it, Enter adds one after it, Delete removes it.`}
              edits={open ? undefined : editsOf(corner)}
              isJustAdded={() => isDoubled.current}
              onGrab={(event) => grab(event, corner)}
              onKeyUp={letGo}
            />
          );
        })}
      </svg>
      <Fault fault={fault && { id: `${name}-fault`, message: fault.message }} />
      <p className="muted">
        {open
          ? "Click to put down corners, and the first one to close. Or hold and draw a line by hand."
          : corners.length > 0
            ? "Drag a dot. A faint one adds a corner, and a double click removes one."
            : `Its ${count} corners are too many to drag.`}
      </p>
      <div className="row">
        {open || fault ? (
          <button className="button" onClick={() => setDraft(undefined)}>
            Cancel
          </button>
        ) : (
          <>
            <button className="button" onClick={begin([])}>
              Redraw
            </button>
            <button
              className="button"
              title="Draw inside the shape for a hole, or beside it for another part"
              onClick={begin(rings)}
            >
              Add a hole or part
            </button>
            {rings.length > 1 && (
              <button className="button" onClick={() => change(rings.slice(0, -1), false)}>
                Remove the last {ringsOf(polygon).at(-1)?.isHole ? "hole" : "part"}
              </button>
            )}
          </>
        )}
      </div>
      <CornersField name={name} rings={stored.rings} />
    </div>
  );
}
