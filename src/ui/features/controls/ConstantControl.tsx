import { Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { constantAt, constantsOf, inFull } from "../../../contract/constants.ts";
import { isNamedInFormulas } from "../../../contract/formulas.ts";
import type { NumberParameter, OwnConstants } from "../../../contract/parameters.ts";
import { asNumber } from "../../../experiment/read-number.ts";
import { Fault } from "../../kit/Fault.tsx";
import { IconButton } from "../../kit/IconButton.tsx";
import {
  currentExperiment,
  setParams,
  setView,
  useRestingParams,
  useLab,
  useModel,
} from "../../state/lab.ts";
import type { ControlProps } from "./ControlLabel.tsx";
import { fieldNumber } from "./field-number.ts";
import { NumberControl } from "./NumberControl.tsx";
import { useEntry } from "./use-entry.ts";

function setConstants(change: (constants: OwnConstants) => OwnConstants): void {
  setParams({ constants: change(constantsOf(currentExperiment().params)) });
}

function RangeEnd({
  name,
  end,
  range,
}: {
  name: string;
  end: "from" | "to";
  range: { from: number; to: number };
}): ReactNode {
  const { field, fault } = useEntry(fieldNumber(range[end]), (text) =>
    setConstants(
      (all) =>
        ({
          ...all,
          [name]: { ...inFull(all[name]), ...range, [end]: asNumber(text) ?? text },
        }) as OwnConstants,
    ),
  );
  return (
    <>
      <input
        {...field}
        aria-label={`${end === "from" ? "Least" : "Greatest"} value on the slider of ${name}`}
      />
      <Fault fault={fault} />
    </>
  );
}

/** A slider of the user's own, with the ends of its range to edit. */
export function ConstantControl({
  parameter,
  ...control
}: ControlProps<NumberParameter> & { hint?: string }): ReactNode {
  const { parameters } = useModel();
  const name = constantAt(control.name, parameters) as string;
  const params = useRestingParams(name);
  const constant = constantsOf(params)[name];
  // A bare number's range depends on its value, and would move during a drag. The range that it had
  // when it was opened is kept.
  const opened = useLab((lab) => lab.opened);
  const [first, setFirst] = useState({ opened, range: inFull(constant) });
  if (first.opened !== opened) setFirst({ opened, range: inFull(constant) });
  const { from, to } = typeof constant === "number" ? first.range : constant;
  const { fault, attempt } = useEntry(name, () => {});

  function remove(): void {
    const { controls } = currentExperiment().view ?? {};
    if (controls) setView({ controls: controls.filter((each) => each !== control.name) });
    setConstants((all) =>
      Object.fromEntries(Object.entries(all).filter(([each]) => each !== name)),
    );
  }

  return (
    <NumberControl parameter={{ ...parameter, slider: { from, to } }} {...control}>
      <div className="row slider-range">
        <RangeEnd name={name} end="from" range={{ from, to }} />
        {!isNamedInFormulas(parameters, params, name) && (
          <span className="muted">
            No formula uses it.
            <IconButton
              label={`Remove the constant ${name}`}
              icon={Trash2}
              onClick={() => attempt(remove)}
            />
          </span>
        )}
        <RangeEnd name={name} end="to" range={{ from, to }} />
      </div>
      <Fault fault={fault} />
    </NumberControl>
  );
}
