import { useState, type ReactNode } from "react";
import type { Experiment } from "../../experiment/experiment.ts";
import {
  DATA_FORMATS,
  partsOf,
  writeData,
  type DataFormat,
} from "../../experiment/export/formats.ts";
import { fileName } from "../../experiment/file.ts";
import { LIMITS } from "../../experiment/limits.ts";
import { restore } from "../../experiment/restore.ts";
import type { RunData } from "../../experiment/result.ts";
import { runName } from "../../experiment/study/study.ts";
import { messageOf } from "../../experiment/wording.ts";
import { saveFile } from "../controls/ShareDialog.tsx";
import { Warning } from "../lab/Warning.tsx";
import { costInWords } from "../state/consent.ts";
import { currentExperiment, useExperiment } from "../state/lab.ts";
import { useComparison } from "../state/study.ts";
import { Actions } from "./Actions.tsx";
import { computeData, costOfData } from "./compute-data.ts";
import { download } from "../share/download.ts";
import { linkOf } from "./link-of.ts";
import { Menu } from "./Menu.tsx";
import { useWork } from "./use-work.ts";

type Item = "experiment" | DataFormat;

const ITEMS: Record<Item, { title: string; about: string }> = {
  experiment: {
    title: "The experiment (JSON)",
    about:
      "Every parameter and the view, without results. Open it here, or give it to fractoscope run.",
  },
  csv: {
    title: "A table (CSV)",
    about:
      "Series, values at the nodes, scalars, probes or a study’s runs, with every digit. The last columns hold the link, the title and any warnings.",
  },
  json: {
    title: "All results (JSON)",
    about:
      "The experiment with its scalars, series, probes and study, with every digit, as fractoscope run prints it.",
  },
  vtk: { title: "A field or a curve (VTK)", about: "For ParaView, as the run ends." },
  "vtk-series": {
    title: "A field over time (VTK, zipped)",
    about: "Unzip it, and open field.vtk.series in ParaView.",
  },
  latex: {
    title: "A table (LaTeX)",
    about: "To \\input in a paper, with a caption that names the parameters.",
  },
};
const DIGITS = [0, 3, 4, 6, 8].map((digits) => [digits, digits ? String(digits) : "All"] as const);
const MOST_WARNINGS = 3;

/** The open experiment, or one of the runs that it is compared with. */
function experimentOf(run: number): Experiment {
  const { study, ...rest } = currentExperiment();
  const params = study?.kind === "compare" ? study.runs[run] : undefined;
  return restore(params ? { ...rest, params } : { ...rest, study });
}

function partsIn(data: RunData | undefined, item: Item): { parts: string[]; fault?: string } {
  try {
    return { parts: data && item !== "experiment" ? partsOf(data, item) : [] };
  } catch (error) {
    return { parts: [], fault: messageOf(error) };
  }
}

export function DataForm(): ReactNode {
  const pinned = useComparison()?.runs.length ?? 0;
  const params = useExperiment((experiment) => experiment.params);
  const [item, setItem] = useState<Item>("experiment");
  const [run, setRun] = useState(pinned);
  const [wanted, setWanted] = useState<string>();
  const [digits, setDigits] = useState(0);
  const [computed, setComputed] = useState<{ run: number; params: object; data: RunData }>();
  const work = useWork();
  const dataOf = (index: number): RunData | undefined =>
    computed?.run === index && computed.params === params ? computed.data : undefined;
  const data = dataOf(run);
  const { parts, fault } = partsIn(data, item);
  const part = parts.find((name) => name === wanted) ?? parts.at(0);

  function compute(index: number): void {
    work.start(async (watch) => {
      setComputed({ run: index, params, data: await computeData(experimentOf(index), watch) });
      return undefined;
    });
  }
  /** A quick run starts by itself, since only the result tells which tables there are. */
  function choose(nextItem: Item, index: number): void {
    setItem(nextItem);
    setRun(index);
    const isNeeded = nextItem !== "experiment" && !dataOf(index);
    if (isNeeded && work.progress && index === run) return;
    const { seconds, megabytes } = costOfData(experimentOf(index));
    const isQuick = seconds <= LIMITS.secondsUnasked && megabytes <= LIMITS.megabytesUnasked;
    if (isNeeded && isQuick) compute(index);
    else work.start(async () => undefined);
  }
  function save(from: RunData, format: DataFormat): void {
    work.start(async () => {
      const { experiment } = from.result;
      const { extension, type } = DATA_FORMATS[format];
      const contents = writeData(from, format, {
        part,
        link: linkOf(experiment),
        digits: digits || undefined,
      });
      const name = fileName(experiment, extension, run < pinned ? `${part}-${runName(run)}` : part);
      download(new Blob([contents], { type }), name);
      return `Saved as ${name}.`;
    });
  }

  const items = Object.entries(ITEMS).map(([each, { title }]) => [each as Item, title] as const);
  const runs = Array.from(
    { length: pinned + 1 },
    (_, i) => [i, i < pinned ? runName(i) : `${runName(i)}, with the comparison`] as const,
  );
  const isResult = item !== "experiment";
  const warnings = (isResult && data?.result.warnings) || [];
  return (
    <>
      <div className="export-fields export-data">
        <Menu label="Format" value={item} options={items} onChange={(next) => choose(next, run)} />
        {isResult && pinned > 0 && (
          <Menu label="Run" value={run} options={runs} onChange={(next) => choose(item, next)} />
        )}
        {part && item !== "json" && item !== "vtk-series" && (
          <Menu
            label={item === "vtk" ? "Field or curve" : "Table"}
            value={part}
            options={parts.map((name) => [name, name])}
            onChange={setWanted}
          />
        )}
        {item === "latex" && (
          <Menu label="Digits" value={digits} options={DIGITS} onChange={setDigits} />
        )}
      </div>
      <p className="muted">{ITEMS[item].about}</p>
      {warnings.slice(0, MOST_WARNINGS).map((warning, i) => (
        <Warning key={i} text={warning} />
      ))}
      {warnings.length > MOST_WARNINGS && (
        <p className="muted">The file lists all {warnings.length} warnings.</p>
      )}
      {!isResult ? (
        <Actions work={work} onAct={saveFile} />
      ) : data ? (
        <Actions work={work} fault={fault} onAct={fault ? undefined : () => save(data, item)} />
      ) : (
        <Actions
          work={work}
          label={`Compute: about ${costInWords(costOfData(experimentOf(run)))}`}
          onAct={() => compute(run)}
        />
      )}
    </>
  );
}
