import { useId, useRef, useState, type PointerEvent, type ReactNode } from "react";
import type { CornersParameter } from "../../../contract/parameters.ts";
import { times, type Vector } from "../../../numerics/filament/vector.ts";
import { basis } from "../../figures/scene/framing.ts";
import { isDoublePress } from "../../kit/double-click.ts";
import { Fault } from "../../kit/Fault.tsx";
import { Segments } from "../../kit/Segments.tsx";
import { release, setParams, useExperiment } from "../../state/lab.ts";
import { ControlLabel, type ControlProps } from "./ControlLabel.tsx";
import { CornerDot, focusCorner, middleOf, SideDot, type CornerEdits } from "./CornerDots.tsx";
import { PastedField } from "./PastedField.tsx";
import {
  draggedTo,
  floorLines,
  onSheet,
  paperAround,
  SHEET,
  shifted,
  snapUnit,
  type Angles,
  type SpacePaper,
} from "./space-paper.ts";
import { svgPoint } from "./svg-point.ts";
import { useEntry } from "./use-entry.ts";
import "./polygon-editor.css";

const SIDES: Record<string, Angles> = {
  Slant: { azimuth: -68, elevation: 28 },
  Top: { azimuth: -90, elevation: 90 },
  Front: { azimuth: -90, elevation: 0 },
  Side: { azimuth: 0, elevation: 0 },
};
const KEYS: Record<string, Vector> = {
  ArrowLeft: [-1, 0, 0],
  ArrowRight: [1, 0, 0],
  ArrowUp: [0, 1, 0],
  ArrowDown: [0, -1, 0],
  PageUp: [0, 0, 1],
  PageDown: [0, 0, -1],
};
/** More corners than this have no dots to drag, and more than the other have small ones. */
const DOTS = { most: 100, large: 16 };
const DEGREES_A_UNIT = 0.8;
/** A press that moves less than this is a click, and leaves the corner where it is. */
const CLICK = 2;

/** A press that is under way: on a corner, which was at `from`, or else on the paper. */
interface Press {
  at: [number, number];
  angles: Angles;
  corner?: { index: number; from: Vector };
  hasMoved?: boolean;
}

/** The corners of a polygon in space: dragged by pointer or keyboard in a picture that turns, or typed and pasted. */
export default function CornersControl({
  name,
  parameter,
}: ControlProps<CornersParameter>): ReactNode {
  const helpId = useId();
  const svg = useRef<SVGSVGElement>(null);
  const press = useRef<Press>(undefined);
  const adding = useRef<PointerEvent>(undefined);
  const isDoubled = useRef(false);
  const corners = useExperiment(({ params }) => params[name] ?? parameter.default) as Vector[];
  const isClosed = useExperiment(({ params }) => parameter.isClosed(params));
  const [angles, setAngles] = useState(SIDES.Slant);
  /** Held still during a drag, so that the corner stays under the pointer. */
  const [heldPaper, setHeldPaper] = useState<SpacePaper>();
  const paper = heldPaper ?? paperAround(corners);
  const set = (given: unknown, isHeld = false): void =>
    setParams({ [name]: given }, isHeld ? "parameter" : undefined);
  const entry = useEntry(corners.map((corner) => corner.join(" ")).join("; "), set);
  const change = (next: Vector[], isHeld: boolean): void => entry.attempt(() => set(next, isHeld));

  const place = (point: Vector): [number, number] => onSheet(paper, angles, point);
  const pathOf = (...lines: Vector[][]): string =>
    lines.map((line) => `M${line.map((point) => place(point).join(" ")).join("L")}`).join("");
  const middle = (k: number): Vector => middleOf(corners[k], corners[(k + 1) % corners.length]);
  const withMiddle = (k: number): Vector[] => corners.toSpliced(k + 1, 0, middle(k));

  const under = (event: PointerEvent): [number, number] => svgPoint(svg.current, event);

  function grab(event: PointerEvent<SVGElement>, corner?: Press["corner"]): void {
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    press.current = { at: under(event), angles, corner };
    setHeldPaper(paper);
  }

  function move(event: PointerEvent): void {
    if (!press.current) return;
    const [{ at, angles: first, corner }, [x, y]] = [press.current, under(event)];
    if (!(press.current.hasMoved ||= Math.hypot(x - at[0], y - at[1]) > CLICK)) return;
    if (corner)
      return change(
        corners.with(corner.index, draggedTo(paper, angles, corner.from, [x, y])),
        true,
      );
    setAngles({
      azimuth: first.azimuth - DEGREES_A_UNIT * (x - at[0]),
      elevation: Math.max(-90, Math.min(90, first.elevation + DEGREES_A_UNIT * (y - at[1]))),
    });
  }

  function letGo(): void {
    press.current = undefined;
    setHeldPaper(undefined);
    release();
  }

  const editsOf = (k: number): CornerEdits => ({
    directions: KEYS,
    move(steps) {
      setHeldPaper(paper);
      change(
        corners.with(k, shifted(paper, corners[k], times(snapUnit(paper), steps as Vector))),
        true,
      );
    },
    addAfter() {
      const side = isClosed ? k : Math.min(k, corners.length - 2);
      change(withMiddle(side), false);
      focusCorner(svg.current, side + 1);
    },
    remove() {
      change(corners.toSpliced(k, 1), false);
      focusCorner(svg.current, Math.max(0, k - 1));
    },
  });

  const dotted = corners.length <= DOTS.most ? corners : [];
  const isCrowded = dotted.length > DOTS.large;
  const line = isClosed ? [...corners, corners[0]] : corners;
  const below = ([x, y]: Vector): Vector => [x, y, paper.floor];
  const { right, up } = basis(angles);
  return (
    <div className="control">
      <ControlLabel parameter={parameter} helpId={helpId} />
      <div className="polygon-editor in-space">
        <svg
          ref={svg}
          viewBox={`0 0 ${SHEET.width} ${SHEET.height}`}
          role="group"
          aria-label="The polygon in space"
          className={isCrowded ? "crowded" : undefined}
          onPointerDownCapture={(event) =>
            (isDoubled.current = isDoublePress(adding.current, event))
          }
          onPointerDown={grab}
          onPointerMove={move}
          onLostPointerCapture={letGo}
        >
          <path className="paper" d={pathOf(...floorLines(paper))} />
          <path
            className="edges"
            d={pathOf(line.map(below), ...dotted.map((corner) => [corner, below(corner)]))}
          />
          {[0, 1, 2].map((axis) => {
            const [x, y] = [right[axis], -up[axis]];
            return (
              Math.hypot(x, y) > 0.1 && (
                <g key={axis} transform={`translate(26 ${SHEET.height - 24})`}>
                  <path className="edges" d={`M0 0L${13 * x} ${13 * y}`} />
                  <text x={19 * x} y={19 * y + 3} textAnchor="middle">{`X${"₁₂₃"[axis]}`}</text>
                </g>
              )
            );
          })}
          <path className="open" d={pathOf(line)} />
          {dotted.slice(0, line.length - 1).map((_, k) => (
            <SideDot
              key={k}
              at={place(middle(k))}
              isCrowded={isCrowded}
              onGrab={(event) => {
                adding.current = event;
                change(withMiddle(k), true);
                grab(event, { index: k + 1, from: middle(k) });
              }}
            />
          ))}
          {dotted.map((corner, k) => (
            <CornerDot
              key={`corner ${k}`}
              at={place(corner)}
              isCrowded={isCrowded}
              label={`Corner ${k + 1} at ${corner.join(", ")}. Arrows move it, Page Up and Page Down raise and lower it, Enter adds one after it, Delete removes it.`}
              edits={editsOf(k)}
              isJustAdded={() => isDoubled.current}
              onGrab={(event) => grab(event, { index: k, from: corner })}
              onKeyUp={letGo}
            />
          ))}
        </svg>
        <Segments
          label="Seen from"
          options={Object.keys(SIDES).map((side) => ({ value: side, label: side }))}
          value={Object.keys(SIDES).find((side) => SIDES[side] === angles) ?? ""}
          onChange={(side) => setAngles(SIDES[side])}
        />
        <p className="muted">
          {dotted.length > 0
            ? "Drag a dot, or the paper to turn it. A faint dot adds a corner, and a double click removes one."
            : `Its ${corners.length} corners are too many to drag.`}
        </p>
        <PastedField
          entry={entry}
          onPaste={set}
          label="Corners, as x, y and z in turn"
          describedBy={helpId}
        />
        <Fault fault={entry.fault} />
      </div>
    </div>
  );
}
