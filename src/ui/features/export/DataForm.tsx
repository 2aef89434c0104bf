import { useRef, useState, type ReactNode } from "react";
import type { Experiment } from "../../../experiment/experiment.ts";
import {
  DATA_FORMATS,
  partsOf,
  writeData,
  type DataFormat,
} from "../../../experiment/export/formats.ts";
import { isOfState } from "../../../experiment/export/tables.ts";
import { fileName } from "../../../experiment/file.ts";
import { LIMITS } from "../../../experiment/limits.ts";
import type { RunData } from "../../../experiment/result.ts";
import { runName } from "../../../experiment/study/study.ts";
import { messageOf } from "../../../experiment/wording.ts";
import { plainText } from "../../kit/text/plain-text.ts";
import { Warning } from "../../kit/Warning.tsx";
import { costInWords } from "../../runs/consent.ts";
import { isOutdated, type Results } from "../../runs/results.ts";
import { useClock } from "../../state/lab.ts";
import { useComparison } from "../../state/study.ts";
import { download } from "../share/download.ts";
import { saveFile } from "../share/ShareDialog.tsx";
import { Actions } from "./Actions.tsx";
import { linkOf } from "./link-of.ts";
import { Menu } from "./Menu.tsx";
import { useData, type Wanted } from "./use-data.ts";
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
      "Series, values at the nodes, scalars, probes or a study’s runs, with every digit. The last columns hold the link, the title, any warnings, and the time of a solution.",
  },
  json: {
    title: "All results (JSON)",
    about:
      "The experiment with its scalars, series, probes and study at the end of the run, with every digit, as fractoscope run prints it.",
  },
  vtk: { title: "A field or a curve (VTK)", about: "For ParaView. The file names its time." },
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

interface Choices {
  item: Item;
  run: number;
  /** The table or the shape that was last chosen. */
  part?: string;
  moment: "shown" | "end";
}

/** What the choices come to. */
interface Reading {
  parts: string[];
  part?: string;
  fault?: string;
  /** The time on the stage, if the part can be of that time and it is not the end. */
  shown?: number;
  wanted: Wanted;
}

function partsIn(experiment: Experiment, item: Item): { parts: string[]; fault?: string } {
  try {
    return { parts: item === "experiment" ? [] : partsOf(experiment, item) };
  } catch (error) {
    return { parts: [], fault: messageOf(error) };
  }
}

/** The time of the frame on the stage, unless that is the run's end. */
function timeShown(results: Results): number | undefined {
  const { frame, frames, frameParams, solvedParams } = results;
  const isAtEnd = solvedParams !== undefined && frame === frames.at(-1);
  return frameParams || isOutdated(results, "frames") || isAtEnd ? undefined : frame?.time;
}

export function DataForm(): ReactNode {
  const pinned = useComparison()?.runs.length ?? 0;
  const [choices, setChoices] = useState<Choices>({
    item: "experiment",
    run: pinned,
    moment: "shown",
  });
  const [digits, setDigits] = useState(0);
  const { experimentOf, resultsOf, costOf, dataOf, compute } = useData();
  const clock = useClock();
  const work = useWork();
  /** What is being computed. */
  const started = useRef<string>(undefined);

  function read({ item, run, part: chosen, moment }: Choices): Reading {
    const experiment = experimentOf(run);
    const { parts, fault } = partsIn(experiment, item);
    const part = parts.find((name) => name === chosen) ?? parts.at(0);
    const isState = part !== undefined && item !== "vtk-series" && isOfState(experiment, part);
    const shown = isState && clock.kind === "frames" ? timeShown(resultsOf(run)) : undefined;
    return {
      parts,
      part,
      fault,
      shown,
      wanted: { run, time: moment === "shown" ? shown : undefined },
    };
  }
  const { item, run } = choices;
  const { parts, part, fault, shown, wanted } = read(choices);
  const data = dataOf(wanted);

  function start(numbers: Wanted): void {
    started.current = JSON.stringify(numbers);
    work.start((watch) => compute(numbers, watch));
  }
  /** A quick run starts by itself, so that its warnings are seen before the file is saved. */
  function choose(change: Partial<Choices>): void {
    setChoices({ ...choices, ...change });
    const next = read({ ...choices, ...change });
    const isNeeded = next.part !== undefined && !dataOf(next.wanted);
    if (isNeeded && work.progress && started.current === JSON.stringify(next.wanted)) return;
    const { seconds, megabytes } = costOf(next.wanted);
    const isQuick = seconds <= LIMITS.secondsUnasked && megabytes <= LIMITS.megabytesUnasked;
    if (isNeeded && isQuick) start(next.wanted);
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
      const time = wanted.time === undefined ? undefined : from.result.scalars.time;
      const words = [
        part,
        run < pinned && runName(run),
        typeof time === "number" && `t${Number(time.toPrecision(6))}`,
      ];
      const name = fileName(experiment, extension, words.filter(Boolean).join("-"));
      download(new Blob([contents], { type }), name);
      return `Saved as ${name}.`;
    });
  }

  const items = Object.entries(ITEMS).map(([each, { title }]) => [each as Item, title] as const);
  const runs = Array.from(
    { length: pinned + 1 },
    (_, i) => [i, i < pinned ? runName(i) : `${runName(i)}, with the comparison`] as const,
  );
  const symbol = plainText(`$${(clock.kind === "frames" && clock.symbol) || "t"}$`);
  const isResult = item !== "experiment";
  const warnings = (isResult && data?.result.warnings) || [];
  return (
    <>
      <div className="export-fields export-data">
        <Menu
          label="Format"
          value={item}
          options={items}
          onChange={(next) => choose({ item: next })}
        />
        {isResult && pinned > 0 && (
          <Menu label="Run" value={run} options={runs} onChange={(next) => choose({ run: next })} />
        )}
        {part && item !== "json" && item !== "vtk-series" && (
          <Menu
            label={item === "vtk" ? "Field or curve" : "Table"}
            value={part}
            options={parts.map((name) => [name, name])}
            onChange={(next) => choose({ part: next })}
          />
        )}
        {shown !== undefined && (
          <Menu<Choices["moment"]>
            label="Time"
            value={choices.moment}
            options={[
              ["shown", `As shown: ${symbol} = ${Number(shown.toPrecision(6))}`],
              ["end", "The end of the run"],
            ]}
            onChange={(moment) => choose({ moment })}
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
      ) : fault ? (
        <Actions work={work} fault={fault} />
      ) : data ? (
        <Actions work={work} onAct={() => save(data, item)} />
      ) : (
        <Actions
          work={work}
          label={`Compute: about ${costInWords(costOf(wanted))}`}
          onAct={() => start(wanted)}
        />
      )}
    </>
  );
}
