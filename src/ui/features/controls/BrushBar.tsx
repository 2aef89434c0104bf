import { Paintbrush, Trash2 } from "lucide-react";
import { type ReactNode } from "react";
import { strokesOf } from "../../../contract/events.ts";
import type { PaintedField } from "../../../contract/parameters.ts";
import { Refusal } from "../../../contract/refusal.ts";
import { LIMITS } from "../../../experiment/limits.ts";
import { readNumber } from "../../../experiment/read-number.ts";
import { quote } from "../../../experiment/wording.ts";
import { clearStrokes, useBrush } from "../../figures/brush/brush.ts";
import { useBrushOn, usePaintedFields } from "../../figures/brush/use-painted.ts";
import { Fault } from "../../kit/Fault.tsx";
import { IconButton } from "../../kit/IconButton.tsx";
import { useShortcuts } from "../../kit/use-shortcuts.ts";
import { figureIn, useResults } from "../../runs/results.ts";
import { setView, useExperiment } from "../../state/lab.ts";
import { Slider } from "./Slider.tsx";
import { UndoButtons } from "./UndoButtons.tsx";
import { fieldNumber } from "./field-number.ts";
import { useEntry } from "./use-entry.ts";
import "../../figures/brush/brush.css";
import { Segments } from "../../kit/Segments.tsx";

const VALUES = [
  { value: 1, label: "+1" },
  { value: 0, label: "0" },
  { value: -1, label: "−1" },
];
const PAINTS = "What the brush paints";
const SIZES = { least: 0.012, most: 0.25 };

function ValueChoice(): ReactNode {
  const value = useBrush((brush) => brush.value);
  const { field, fault } = useEntry(fieldNumber(value), (text) => {
    const typed = readNumber(text);
    if (typed === undefined || !(Math.abs(typed) <= LIMITS.strokeNumber))
      throw new Refusal(
        `The brush paints a number within ±${LIMITS.strokeNumber}, not ${quote(text)}.`,
      );
    useBrush.setState({ value: typed });
  });
  return (
    <>
      <Segments
        label={PAINTS}
        options={VALUES}
        value={value}
        onChange={(next) => useBrush.setState({ value: next })}
      />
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

function FieldChoice({ fields }: { fields: PaintedField[] }): ReactNode {
  const chosen = useBrush(
    ({ field }) => (fields.find(({ name }) => name === field) ?? fields[0]).name,
  );
  const options = fields.map(({ name, label }) => ({ value: name, label }));
  return (
    <Segments
      label={PAINTS}
      options={options}
      value={chosen}
      onChange={(field) => useBrush.setState({ field })}
    />
  );
}

/** The switch of the brush, and its settings while it is on. `id` is that of the figure on the stage. */
export function BrushBar({ id }: { id: string }): ReactNode {
  const all = usePaintedFields();
  const fields = all.filter(({ view }) => view === id);
  const count = useExperiment(({ params }) => strokesOf(params).length);
  const isOn = useBrushOn(id);
  const isPlanar = useResults((results) => (figureIn(results, id)?.kind ?? "lines") !== "lines");
  const fault = useBrush((brush) => brush.fault);
  function toggle(): void {
    setView(isOn ? { brush: undefined } : { brush: true, stage: (fields[0] ?? all[0]).view });
  }
  useShortcuts({ b: toggle, B: toggle });
  return (
    <div className="brush-bar" role="group" aria-label="Brush">
      <button
        className={isOn ? "button primary" : "button"}
        aria-pressed={isOn}
        title="Paint on the solution at the time shown (B)"
        onClick={toggle}
      >
        <Paintbrush aria-hidden />
        Paint
      </button>
      {isOn && isPlanar && <ValueChoice />}
      {isOn && fields.length > 1 && <FieldChoice fields={fields} />}
      {isOn && <SizeSlider />}
      {isOn && (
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
