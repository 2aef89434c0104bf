import { Paintbrush, Trash2 } from "lucide-react";
import { type ReactNode } from "react";
import { LIMITS } from "../../../experiment/limits.ts";
import { readNumber } from "../../../experiment/read-number.ts";
import { quote } from "../../../experiment/wording.ts";
import { brushOf } from "../../../contract/model.ts";
import { Refusal } from "../../../contract/refusal.ts";
import type { BrushStroke } from "../../../numerics/paint.ts";
import { Fault } from "../../kit/Fault.tsx";
import { IconButton } from "../../kit/IconButton.tsx";
import { Slider } from "./Slider.tsx";
import { UndoButtons } from "./UndoButtons.tsx";
import { useEntry } from "./use-entry.ts";
import { useShortcuts } from "../../kit/use-shortcuts.ts";
import { setView, useExperiment, useModel } from "../../state/lab.ts";
import { useResults } from "../../runs/results.ts";
import { clearStrokes, showStart, useBrush } from "../../figures/brush/brush.ts";
import { useBrushOn } from "../../figures/brush/use-painted.ts";
import "../../figures/brush/brush.css";

const VALUES = [
  { value: 1, label: "+1" },
  { value: 0, label: "0" },
  { value: -1, label: "−1" },
];
const SIZES = { least: 0.012, most: 0.25 };

function ValueChoice(): ReactNode {
  const value = useBrush((brush) => brush.value);
  const { field, fault } = useEntry(String(value), (text) => {
    const typed = readNumber(text);
    if (typed === undefined || !(Math.abs(typed) <= LIMITS.strokeNumber))
      throw new Refusal(
        `The brush paints a number within ±${LIMITS.strokeNumber}, not ${quote(text)}.`,
      );
    useBrush.setState({ value: typed });
  });
  return (
    <>
      <div className="segments" role="radiogroup" aria-label="What the brush paints">
        {VALUES.map((option) => (
          <label key={option.value}>
            <input
              type="radio"
              name="brush"
              checked={option.value === value}
              onChange={() => useBrush.setState({ value: option.value })}
            />
            {option.label}
          </label>
        ))}
      </div>
      <input
        {...field}
        className="number-field"
        aria-label="Value of the brush"
        title="Any value"
      />
      <Fault fault={fault} />
    </>
  );
}

function SizeSlider(): ReactNode {
  const { least, most } = SIZES;
  const size = useBrush((brush) => brush.size);
  const position = Math.log(size / least) / Math.log(most / least);
  const set = (next: number): void =>
    useBrush.setState({ size: least * (most / least) ** Math.max(0, Math.min(1, next)) });
  return (
    <label className="brush-size">
      Size
      <Slider
        aria-label="Size of the brush"
        aria-valuetext={`${Math.round(200 * size)}% of the width`}
        position={position}
        onMove={set}
        onStep={(steps) => set(position + steps / 20)}
      />
    </label>
  );
}

/** The switch of the brush on the figure with this id, and its settings while it is on. */
export function BrushBar({ id }: { id: string }): ReactNode {
  const name = brushOf(useModel())?.name ?? "";
  const count = useExperiment(({ params }) => (params[name] as BrushStroke[]).length);
  const { isOn } = useBrushOn(id);
  const isSurface = useResults(({ figures }) => figures[id]?.kind === "space");
  const fault = useBrush((brush) => brush.fault);
  function toggle(): void {
    setView({ brush: !isOn || undefined });
    if (!isOn) showStart();
  }
  useShortcuts({ b: toggle, B: toggle });
  return (
    <div className="brush-bar" role="group" aria-label="Brush">
      <button
        className={isOn ? "button primary" : "button"}
        aria-pressed={isOn}
        title="Paint on the initial state (B)"
        onClick={toggle}
      >
        <Paintbrush aria-hidden />
        Paint
      </button>
      {isOn && isSurface && <ValueChoice />}
      {isOn && <SizeSlider />}
      {(isOn || count > 0) && (
        <span>
          <UndoButtons />
          <IconButton
            label="Clear the strokes"
            icon={Trash2}
            disabled={count === 0}
            onClick={clearStrokes}
          />
        </span>
      )}
      <Fault fault={fault === undefined ? undefined : { id: "brush-fault", message: fault }} />
    </div>
  );
}
