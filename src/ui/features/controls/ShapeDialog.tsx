import { useMemo, useState, type ReactNode } from "react";
import type { DomainParameter, Region } from "../../../contract/parameters.ts";
import type { Model } from "../../../contract/model.ts";
import { withLabelsOnly } from "../../../contract/naming.ts";
import { restore } from "../../../experiment/restore.ts";
import { pageOf } from "../../../experiment/route.ts";
import {
  placementsFor,
  usualPlacement,
  type Placed,
  type Placement,
} from "../../../experiment/shapes/placement.ts";
import { domainFrom } from "../../../experiment/shapes/read-shape.ts";
import type { ShapeFile } from "../../../experiment/shapes/shape-file.ts";
import { messageOf } from "../../../experiment/wording.ts";
import { modelOf, modelTitles } from "../../../models/registry.ts";
import { Dialog } from "../../kit/Dialog.tsx";
import { Segments } from "../../kit/Segments.tsx";
import { setParams, useLab } from "../../state/lab.ts";
import { openFile } from "../../state/opening.ts";
import { goTo } from "../../state/unlinked.ts";
import { ShapeDrawing } from "./ShapeDrawing.tsx";

const LABELS: Record<Placement, string> = {
  kept: "As they are",
  fitted: "Scaled to fit",
  degrees: "From a map",
};

function domainParameterOf(model: Model): [string, DomainParameter] | undefined {
  return Object.entries(model.parameters).find(
    (entry): entry is [string, DomainParameter] => entry[1].kind === "domain",
  );
}

/** The open model if it has a domain, and otherwise the first that has one and no time. */
function modelForShape(): { model: Model; isOpen: boolean } {
  const { experiment } = useLab.getState();
  const open = experiment && pageOf(location.href) === "lab" ? modelOf(experiment) : undefined;
  if (open && domainParameterOf(open)) return { model: open, isOpen: true };
  const models = modelTitles.map(({ id }) => modelOf({ model: id }));
  const isStill = ({ clock }: Model): boolean => "kind" in clock && clock.kind === "none";
  return {
    model: models.find((model) => domainParameterOf(model) && isStill(model)) as Model,
    isOpen: false,
  };
}

function solveOn(domain: Region): void {
  const { model, isOpen } = modelForShape();
  const [name, { sizedBy, sets }] = domainParameterOf(model) as [string, DomainParameter];
  const changes = { [name]: domain, ...(sizedBy && { [sizedBy]: "auto" }) };
  const params = useLab.getState().experiment?.params;
  if (isOpen && params) setParams({ ...sets?.(domain, params), ...changes });
  else goTo(restore({ model: model.id, params: changes }));
}

interface Props {
  source: File;
  file: ShapeFile;
  /** The shape in its usual placement. */
  first: Placed;
  onClose(): void;
}

/** Shows a shape from a file, and what was done to it, before anything is solved on it. */
export default function ShapeDialog({ source, file, first, onClose }: Props): ReactNode {
  const [{ placement, placed, fault }, setState] = useState<{
    placement: Placement;
    placed: Placed;
    fault?: string;
  }>(() => ({
    placement: usualPlacement(file),
    placed: first,
  }));
  const placements = useMemo(() => placementsFor(file), [file]);
  const { model, isOpen } = modelForShape();
  function attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      setState({ placement, placed, fault: withLabelsOnly(messageOf(error)) });
    }
  }
  return (
    <Dialog title={`The shape in “${source.name}”`} isWide onClose={onClose}>
      <div className="shape-preview">
        <ShapeDrawing domain={placed.domain} />
        <div>
          <ul>
            {placed.notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
          {placements.length > 1 && (
            <>
              <p className="muted">Take its coordinates:</p>
              <Segments
                label="Coordinates"
                options={placements.map((value) => ({ value, label: LABELS[value] }))}
                value={placement}
                onChange={(next) =>
                  attempt(() => setState({ placement: next, placed: domainFrom(file, next) }))
                }
              />
            </>
          )}
          {fault && (
            <p role="alert" className="notice danger">
              {fault}
            </p>
          )}
          {!isOpen && <p className="muted">It opens in “{model.title}”.</p>}
          <div className="row">
            <button
              className="button primary"
              onClick={() =>
                attempt(() => {
                  solveOn(placed.domain);
                  onClose();
                })
              }
            >
              Use this shape
            </button>
            {file.format === "a table" && (
              <button className="button" onClick={() => void openFile(source, "measurements")}>
                These are measurements
              </button>
            )}
            <button className="button" onClick={onClose}>
              Cancel
            </button>
          </div>
        </div>
      </div>
    </Dialog>
  );
}
