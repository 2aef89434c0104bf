import { useId, useState, type AriaAttributes, type ReactNode } from "react";
import type { Cost } from "../../../contract/model.ts";
import type { Experiment } from "../../../experiment/experiment.ts";
import { restore } from "../../../experiment/restore.ts";
import { costOf, planOf } from "../../../experiment/study/plan.ts";
import type { Study } from "../../../experiment/study/study.ts";
import { messageOf } from "../../../experiment/wording.ts";
import { Dialog } from "../../kit/Dialog.tsx";
import { Fault } from "../../kit/Fault.tsx";
import { plainText } from "../../kit/text/plain-text.ts";
import { costInWords } from "../../runs/consent.ts";
import { runs } from "../../runs/page-runs.ts";
import { pool } from "../../runs/pool.ts";
import { useResults } from "../../runs/results.ts";
import { useExperiment, useModel } from "../../state/lab.ts";
import { offerTable } from "../../state/opening.ts";
import { setStudy } from "../../state/study.ts";
import { offerOf, refinementOffers, sweepOffers, type Offer } from "./study-offers.ts";
import { parameterTitle } from "./swept-text.ts";
import { Segments } from "../../kit/Segments.tsx";

type Kind = "sweep" | "convergence";
interface Draft extends Offer {
  kind: Kind;
  second?: Offer;
}

/** How many values are offered for the first parameter of a sweep, and for a second. */
const COUNTS = { first: 8, second: 5 };

const KINDS: Record<Kind, { title: string; about: string }> = {
  sweep: { title: "Sweep", about: "Run a range of one parameter or of two, and plot any result." },
  convergence: {
    title: "Convergence",
    about: "Refine one setting, and see how fast the error falls.",
  },
};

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

interface FieldsProps extends AriaAttributes {
  labels: [parameter: string, values: string];
  offers: Offer[];
  chosen?: Offer;
  /** Whether no parameter may be chosen. */
  isOptional?: boolean;
  onChange(offer: Offer | undefined): void;
}

function SweptFields({
  labels,
  offers,
  chosen,
  isOptional,
  onChange,
  ...aria
}: FieldsProps): ReactNode {
  const model = useModel();
  const listed =
    chosen && !offers.some(({ param }) => param === chosen.param) ? [...offers, chosen] : offers;
  return (
    <>
      <label>
        {labels[0]}
        <select
          value={chosen?.param ?? ""}
          onChange={({ target }) => onChange(listed.find(({ param }) => param === target.value))}
        >
          {isOptional && <option value="">None</option>}
          {listed.map(({ param }) => (
            <option key={param} value={param}>
              {plainText(parameterTitle(model, param))}
            </option>
          ))}
        </select>
      </label>
      {chosen && (
        <label>
          {labels[1]}
          <input
            type="text"
            value={chosen.values}
            onChange={({ target }) => onChange({ param: chosen.param, values: target.value })}
            {...aria}
          />
        </label>
      )}
    </>
  );
}

export default function StudyDialog({ onClose }: { onClose: () => void }): ReactNode {
  const experiment = useExperiment((whole) => whole);
  const [hintId, faultId] = [useId(), useId()];
  const open = experiment.study;
  const [kind, setKind] = useState<Kind>(open?.kind === "convergence" ? open.kind : "sweep");
  const [edited, setEdited] = useState<Draft | undefined>(
    open?.kind === "sweep" || open?.kind === "convergence"
      ? {
          kind: open.kind,
          ...offerOf(open),
          ...(open.kind === "sweep" && open.second && { second: offerOf(open.second) }),
        }
      : undefined,
  );
  const resolved = useResults((results) => results.resolved);
  const offers =
    kind === "sweep"
      ? sweepOffers(experiment, resolved, COUNTS.first)
      : refinementOffers(experiment);
  const draft: Draft | undefined =
    edited?.kind === kind ? edited : offers[0] && { kind, ...offers[0] };
  const { study, cost, count, fault } = draft ? judged(experiment, draft) : {};
  const described = {
    "aria-describedby": hintId,
    "aria-invalid": fault !== undefined,
    "aria-errormessage": fault && faultId,
  };
  return (
    <Dialog title="Study" onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!study) return;
          setStudy(study);
          runs.startStudy(cost);
          onClose();
        }}
      >
        <Segments
          label="Kind of study"
          options={[
            ...(["sweep", "convergence"] as const).map((value) => ({
              value,
              label: KINDS[value].title,
            })),
            { value: "fit" as const, label: "Fit to data" },
          ]}
          value={kind}
          onChange={(chosen) => {
            if (chosen !== "fit") return setKind(chosen);
            onClose();
            offerTable();
          }}
        />
        <p className="muted">
          {draft
            ? KINDS[kind].about
            : "With this method there is nothing to refine. Choose another under Numerics."}
        </p>
        {draft && (
          <>
            <SweptFields
              labels={["Parameter", "Values"]}
              offers={offers}
              chosen={draft}
              onChange={(offer) =>
                setEdited({
                  ...draft,
                  ...offer,
                  ...(offer?.param === draft.second?.param && { second: undefined }),
                })
              }
              {...described}
            />
            {kind === "sweep" && (
              <SweptFields
                labels={["Also sweep", "Over"]}
                offers={sweepOffers(experiment, resolved, COUNTS.second).filter(
                  ({ param }) => param !== draft.param,
                )}
                chosen={draft.second}
                isOptional
                onChange={(second) => setEdited({ ...draft, second })}
                {...described}
              />
            )}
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
            {(open?.kind === "compare" || open?.kind === "fit") && (
              <p className="muted">
                It takes the place of the {open.kind === "fit" ? "fit" : "comparison"}. Back returns
                to that.
              </p>
            )}
          </>
        )}
      </form>
    </Dialog>
  );
}
