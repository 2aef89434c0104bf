import { useId, useState, type ReactNode } from "react";
import type { Experiment } from "../../experiment/experiment.ts";
import { restore } from "../../experiment/restore.ts";
import { costOf, planOf, type Study } from "../../experiment/study/study.ts";
import { messageOf } from "../../experiment/wording.ts";
import { isInUse } from "../../models/formulas.ts";
import type { Cost } from "../../models/model.ts";
import { inContext, type NumberParameter } from "../../models/parameters.ts";
import { modelOf } from "../../models/registry.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { Fault } from "../controls/Fault.tsx";
import { costInWords } from "../state/consent.ts";
import { useExperiment } from "../state/lab.ts";
import { pool } from "../state/pool.ts";
import { useResults } from "../state/results.ts";
import { startStudy } from "../state/study-engine.ts";
import { setStudy } from "../state/study.ts";
import { plainText } from "../text/plain-text.ts";
import { parameterTitle } from "./sweep-figure.ts";

type Kind = "sweep" | "convergence";
interface Draft {
  kind: Kind;
  param: string;
  values: string;
}

const KINDS: Record<Kind, { title: string; about: string }> = {
  sweep: { title: "Sweep", about: "Run a range of one parameter, and plot any result against it." },
  convergence: {
    title: "Convergence",
    about: "Refine one setting, and see how fast the error falls.",
  },
};

function listed(values: number[]): string {
  const short = (value: number): string =>
    value < 1 && String(value).length > 6 && Number.isInteger(1 / value)
      ? `1/${1 / value}`
      : String(Number(value.toPrecision(10)));
  return values.map(short).join(", ");
}

/** The parameters on offer, each with values to start from. */
function offersOf(experiment: Experiment, kind: Kind): Draft[] {
  const { parameters, studies } = modelOf(experiment);
  const { params } = experiment;
  if (kind === "convergence") {
    const useful = studies.refinements(params).filter(({ isIdle }) => !isIdle);
    return useful.map(({ param, values }) => ({ kind, param, values: listed(values) }));
  }
  return Object.keys(parameters)
    .filter((name) => parameters[name].kind === "number" && isInUse(parameters, params, name))
    .map((param) => {
      const { slider, limits } = inContext(parameters[param], params) as NumberParameter;
      const now = Number(params[param]) || Number(useResults.getState().resolved[param]) || 2;
      const [from, to] = [now / 2, 2 * now]
        .sort((a, b) => a - b)
        .map((value) => Math.max(limits[0], Math.min(limits[1], Number(value.toPrecision(2)))));
      const range: NonNullable<NumberParameter["slider"]> = slider ?? { from, to };
      return { kind, param, values: `${range.from} to ${range.to} in 8${range.log ? " log" : ""}` };
    });
}

function judged(
  experiment: Experiment,
  draft: Draft,
): { study?: Study; cost?: Cost; count?: number; fault?: string } {
  try {
    const whole = restore({ ...experiment, study: draft });
    const plan = planOf(whole);
    const cost = costOf(
      plan.flatMap((run) => run.experiment ?? []),
      pool.length,
    );
    return { study: whole.study, cost, count: plan.length };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

export default function StudyDialog({ onClose }: { onClose: () => void }): ReactNode {
  const experiment = useExperiment((whole) => whole);
  const [hintId, faultId] = [useId(), useId()];
  const open = experiment.study;
  const [kind, setKind] = useState<Kind>(open?.kind === "convergence" ? open.kind : "sweep");
  const [edited, setEdited] = useState<Draft | undefined>(
    open && open.kind !== "compare"
      ? { kind: open.kind, param: open.param, values: listed(open.values) }
      : undefined,
  );
  const offers = offersOf(experiment, kind);
  const draft = edited?.kind === kind ? edited : offers.at(0);
  const { study, cost, count, fault } = draft ? judged(experiment, draft) : {};
  return (
    <Dialog title="Study" onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!study) return;
          setStudy(study);
          startStudy(cost);
          onClose();
        }}
      >
        <div className="segments" role="radiogroup" aria-label="Kind of study">
          {(["sweep", "convergence"] as const).map((each) => (
            <label key={each}>
              <input
                type="radio"
                name="study"
                checked={each === kind}
                onChange={() => setKind(each)}
              />
              {KINDS[each].title}
            </label>
          ))}
        </div>
        <p className="muted">
          {draft
            ? KINDS[kind].about
            : "With this method there is nothing to refine. Choose another under Numerics."}
        </p>
        {draft && (
          <>
            <label>
              Parameter
              <select
                value={draft.param}
                onChange={({ target }) => setEdited(offers[target.selectedIndex])}
              >
                {offers.map(({ param }) => (
                  <option key={param} value={param}>
                    {plainText(parameterTitle(modelOf(experiment), param))}
                  </option>
                ))}
              </select>
            </label>
            <label>
              Values
              <input
                type="text"
                value={draft.values}
                aria-describedby={hintId}
                aria-invalid={fault !== undefined}
                aria-errormessage={fault && faultId}
                onChange={({ target }) => setEdited({ ...draft, values: target.value })}
              />
            </label>
            <p id={hintId} className="muted">
              A list, as “0.25, 1/3, 0.5”, or a range, as “0.1 to 0.9 in 5”. End a range with “log”
              for equal ratios.
            </p>
            <Fault fault={fault === undefined ? undefined : { id: faultId, message: fault }} />
            <div className="row">
              <button className="button primary" disabled={!study}>
                Run the study
              </button>
              <p role="status">{cost && `${count} runs: about ${costInWords(cost)}.`}</p>
            </div>
            {open?.kind === "compare" && (
              <p className="muted">It takes the place of the comparison. Back returns to that.</p>
            )}
          </>
        )}
      </form>
    </Dialog>
  );
}
