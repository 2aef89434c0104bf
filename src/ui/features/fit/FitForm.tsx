import { useMemo, useState, type ReactNode } from "react";
import { clockOf } from "../../../contract/model.ts";
import { withLabelsOnly } from "../../../contract/naming.ts";
import { costOfFit, fitRequestOf } from "../../../experiment/fit/plan.ts";
import {
  axesFor,
  columnName,
  guessColumns,
  measurementsIn,
  type Chosen,
  type Role,
} from "../../../experiment/measurements/columns.ts";
import type { MeasuredTable } from "../../../experiment/measurements/read-table.ts";
import { restoreData } from "../../../experiment/fit/restore-fit.ts";
import { messageOf } from "../../../experiment/wording.ts";
import { modelOf } from "../../../models/registry.ts";
import { costInWords } from "../../runs/consent.ts";
import { runs } from "../../runs/page-runs.ts";
import { readoutsIn, useResults } from "../../runs/results.ts";
import { experimentWithFit, openFit } from "../../state/fit.ts";
import { currentExperiment } from "../../state/lab.ts";
import { firstDraft, KIND_TITLES, kindsFor, namesFor, quantityFrom, type Draft } from "./draft.ts";
import { Unknowns } from "./Unknowns.tsx";

const ROLE_TITLES: Record<Role, string> = {
  t: "Time",
  x: "Place",
  y: "Place along y",
  value: "Value",
  error: "Error bar",
};
const PREVIEW_ROWS = 3;

/** The result of some work, or its refusal. */
function attempted<Result>(work: () => Result): { result?: Result; fault?: string } {
  try {
    return { result: work() };
  } catch (error) {
    return { fault: withLabelsOnly(messageOf(error)) };
  }
}

interface ChoiceProps {
  label: string;
  value: string;
  options: { name: string; label: string }[];
  onChange(name: string): void;
}

function Choice({ label, value, options, onChange }: ChoiceProps): ReactNode {
  return (
    <label>
      {label}
      <select value={value} onChange={({ target }) => onChange(target.value)}>
        {options.map((option) => (
          <option key={option.name} value={option.name}>
            {option.label}
          </option>
        ))}
      </select>
    </label>
  );
}

function Preview({ table: { columns, rows } }: { table: MeasuredTable }): ReactNode {
  return (
    <div className="table-preview" tabIndex={0} role="group" aria-label="The first rows">
      <table className="numbers">
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.index} scope="col">
                {columnName(column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, PREVIEW_ROWS).map(({ line, cells }) => (
            <tr key={line}>
              {columns.map(({ index }) => (
                <td key={index}>{cells[index]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Asks what a table's columns are, what they measure and what to fit. */
export function FitForm({ table, onClose }: { table: MeasuredTable; onClose(): void }): ReactNode {
  const [experiment] = useState(currentExperiment);
  const [shown] = useState(() => readoutsIn(useResults.getState()).map(({ name }) => name));
  const [draft, setDraft] = useState(() => firstDraft(experiment, table, shown));
  const [params, setParams] = useState(
    experiment.study?.kind === "fit" ? experiment.study.params : [],
  );
  const [picked, setPicked] = useState<Chosen>({});
  const { kind } = draft;
  const roles = useMemo(
    (): Role[] => [...axesFor(experiment, kind), "value", "error"],
    [experiment, kind],
  );
  const guessed = useMemo(() => guessColumns(table, roles.slice(0, -2)).chosen, [table, roles]);
  const chosen = useMemo(
    (): Chosen =>
      Object.fromEntries(
        roles.map((role) => [role, role in picked ? picked[role] : guessed[role]]),
      ),
    [roles, picked, guessed],
  );
  const read = useMemo(
    () =>
      attempted(() => {
        const found = measurementsIn(table, chosen);
        return { ...found, data: restoreData(found.data) };
      }),
    [table, chosen],
  );
  const { result: next, fault = read.fault } = attempted(() => {
    if (!read.result) return undefined;
    const { fit, probes } = quantityFrom(experiment, draft);
    return experimentWithFit(
      { ...fit, params, data: read.result.data, headings: read.result.headings },
      probes,
    );
  });
  const request = next && fitRequestOf(next);
  const cost = request && costOfFit(request);
  const model = modelOf(experiment);
  const hasTime = clockOf(model, experiment.params).kind !== "none";
  const columns = table.columns.map((column) => ({
    name: String(column.index),
    label: columnName(column),
  }));
  const typed = (part: "place" | "time", label: string, placeholder: string): ReactNode => (
    <label>
      {label}
      <input
        type="text"
        value={draft[part]}
        placeholder={placeholder}
        onChange={({ target }) => setDraft({ ...draft, [part]: target.value })}
      />
    </label>
  );
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (!next) return;
        openFit(next);
        runs.startStudy(cost);
        onClose();
      }}
    >
      <Preview table={table} />
      <div className="fit-fields">
        {roles.map((role) => (
          <Choice
            key={role}
            label={ROLE_TITLES[role]}
            value={String(chosen[role]?.index ?? "")}
            options={
              role === "error" || !chosen[role]
                ? [{ name: "", label: "None" }, ...columns]
                : columns
            }
            onChange={(index) =>
              setPicked({
                ...picked,
                [role]: table.columns.find((column) => String(column.index) === index),
              })
            }
          />
        ))}
      </div>
      <div className="fit-fields">
        <Choice
          label="What was measured"
          value={kind}
          options={kindsFor(experiment).map((name) => ({ name, label: KIND_TITLES[name] }))}
          onChange={(name) => {
            const other = name as Draft["kind"];
            setDraft({ ...draft, kind: other, name: namesFor(experiment, other, shown)[0].name });
          }}
        />
        <Choice
          label="Quantity"
          value={draft.name}
          options={namesFor(experiment, kind, shown)}
          onChange={(name) => setDraft({ ...draft, name })}
        />
        {kind === "probes" &&
          typed(
            "place",
            "Measured at",
            model
              .probeCoordinates(experiment.params)
              .map(({ name }) => name)
              .join(", "),
          )}
        {kind === "profile" && hasTime && typed("time", "At the time", "The final time")}
      </div>
      <Unknowns
        chosen={params}
        isAtEnd={kind === "profile" && draft.time.trim() === ""}
        onChange={setParams}
      />
      <p className="muted">
        {[
          ...(read.result?.notes ?? []),
          "The numbers must be in the model’s units. A fit starts from the present values.",
          ...(next && next.params.T !== experiment.params.T
            ? [`The final time becomes ${next.params.T}.`]
            : []),
          ...(experiment.study && experiment.study.kind !== "fit"
            ? ["It takes the place of the study. Undo returns to that."]
            : []),
        ].join(" ")}
      </p>
      {fault && (
        <p role="alert" className="notice danger">
          {fault}
        </p>
      )}
      <div className="row dialog-foot">
        <button className="button primary" disabled={!next}>
          {params.length > 0 ? "Fit" : "Draw the points"}
        </button>
        <p role="status">
          {cost && `${read.result?.data.value.length} measurements: about ${costInWords(cost)}.`}
        </p>
      </div>
    </form>
  );
}
