import { useEffect, useEffectEvent, useId, useMemo, type ReactNode } from "react";
import { FormulaMistake } from "../../../formula/mistake.ts";
import { toTex } from "../../../formula/print.ts";
import { formulaOf } from "../../../contract/formulas.ts";
import type { FormulaParameter } from "../../../contract/parameters.ts";
import { setParams, useExperiment, useModel } from "../../state/lab.ts";
import { useResults } from "../../runs/results.ts";
import { Tex } from "../../kit/text/MathText.tsx";
import { ControlLabel, type ControlProps } from "./ControlLabel.tsx";
import { Fault } from "../../kit/Fault.tsx";
import { useEntry } from "./use-entry.ts";

/** After this pause in typing, the formula is used, or its mistake is pointed out. */
const PAUSE_MS = 700;
/** Characters shown on each side of a mistake. */
const SURROUNDING = 24;

function Marked({
  text,
  mistake: { from, to, message },
  id,
}: {
  text: string;
  mistake: FormulaMistake;
  id: string;
}): ReactNode {
  const [start, end] = [Math.max(0, from - SURROUNDING), Math.min(to, from + 2 * SURROUNDING)];
  return (
    <p id={id} role="alert" className="notice danger fault">
      <code>
        {start > 0 && "…"}
        {text.slice(start, from)}
        <mark>{text.slice(from, end) || " "}</mark>
        {text.slice(end, end + SURROUNDING)}
        {end + SURROUNDING < text.length && "…"}
      </code>
      {message}
    </p>
  );
}

/** A field for a formula, which shows how it is read as one types. */
export function FormulaControl({
  name,
  parameter,
  value,
}: ControlProps<FormulaParameter>): ReactNode {
  const helpId = useId();
  const { parameters } = useModel();
  const params = useExperiment((experiment) => experiment.params);
  const isRefused = useResults(({ failure }) => failure?.parameter === name);
  const { field, fault, submit } = useEntry(String(value), (typed) => setParams({ [name]: typed }));
  const text = String(field.value);

  const reading = useMemo(() => {
    const texOf = (source: string): string => {
      const formula = formulaOf(parameters, { ...params, [name]: source }, name);
      return formula ? toTex(formula) : "";
    };
    try {
      return { tex: texOf(text), isRead: true };
    } catch (error) {
      const { cause } = error as Error;
      return {
        tex: texOf(String(value)),
        mistake: cause instanceof FormulaMistake ? cause : undefined,
      };
    }
  }, [parameters, params, name, text, value]);

  const onPause = useEffectEvent(submit);
  useEffect(() => {
    const timer = setTimeout(() => onPause(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);

  return (
    <div className="control">
      <ControlLabel parameter={parameter} helpId={helpId} />
      <input
        {...field}
        className="formula-field"
        placeholder={parameter.optional ? "none" : undefined}
        aria-label={parameter.label}
        aria-describedby={helpId}
        aria-invalid={field["aria-invalid"] || isRefused}
      />
      {reading.tex && reading.tex !== text.trim() && (
        <div
          className={reading.isRead ? "reading" : "reading muted"}
          tabIndex={0}
          role="group"
          aria-label={`${parameter.label}, as it was read`}
        >
          <Tex tex={`\\displaystyle ${reading.tex}`} />
        </div>
      )}
      {fault && reading.mistake ? (
        <Marked id={fault.id} text={text} mistake={reading.mistake} />
      ) : (
        <Fault fault={fault} />
      )}
    </div>
  );
}
