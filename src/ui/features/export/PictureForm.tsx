import { useMemo, useState, type ReactNode } from "react";
import { create } from "zustand";
import { fileName } from "../../../experiment/file.ts";
import { messageOf } from "../../../experiment/wording.ts";
import { useResults } from "../../runs/results.ts";
import { useStudy } from "../../runs/study-results.ts";
import { stageOf, useExperiment } from "../../state/lab.ts";
import { download } from "../share/download.ts";
import { Actions } from "./Actions.tsx";
import type { TrustState } from "./ask-worker.ts";
import { filmOf } from "./film.ts";
import { Menu } from "./Menu.tsx";
import { FILM_SIZES, PICTURE_SIZES, RATES, readChoices, type Choices } from "./picture-choices.ts";
import { COMMON_FACES, PAGE_FACES } from "./picture/lettering.ts";
import { Preview } from "./Preview.tsx";
import { pngOf, svgOf } from "./still.ts";
import { moves, obstacleTo, subjectsOf, type Source } from "./subjects.ts";
import { useWork } from "./use-work.ts";

type Kind = "picture" | "film";

const USUAL = { theme: "light", hasCaption: true, seconds: "8", rate: 25 } as const;
const FORMATS = {
  picture: [
    ["png", "PNG"],
    ["svg", "SVG"],
  ],
  film: [
    ["mp4", "MP4"],
    ["webm", "WebM"],
    ["gif", "GIF"],
  ],
} as const;
const SIZES = { picture: PICTURE_SIZES, film: FILM_SIZES };

/** They last for the visit, so that the figures of one paper look alike. */
const useChoices = create<Record<Kind, Choices>>(() => ({
  picture: { ...USUAL, ...PICTURE_SIZES[0], format: "png" },
  film: { ...USUAL, ...FILM_SIZES[0], format: "mp4" },
}));

function Fields({ kind }: { kind: Kind }): ReactNode {
  const choices = useChoices((all) => all[kind]);
  const change = (part: Partial<Choices>): void =>
    useChoices.setState({ [kind]: { ...choices, ...part } });
  const sizes = SIZES[kind];
  const preset = sizes.findIndex(
    ({ width, height }) => width === choices.width && height === choices.height,
  );
  const typed = (label: string, name: "width" | "height" | "seconds"): ReactNode => (
    <label>
      {label}
      <input
        type="text"
        inputMode="decimal"
        value={choices[name]}
        onChange={({ target }) => change({ [name]: target.value })}
      />
    </label>
  );
  return (
    <>
      <Menu<Choices["format"]>
        label="Format"
        value={choices.format}
        options={FORMATS[kind]}
        onChange={(format) => change({ format })}
      />
      <Menu
        label="Size"
        value={preset}
        options={[
          ...sizes.map(({ title }, i) => [i, title] as const),
          ...(preset < 0 ? [[-1, "Your own"] as const] : []),
        ]}
        onChange={(index) => change(sizes[index])}
      />
      {typed("Width in pixels", "width")}
      {typed("Height in pixels", "height")}
      {kind === "film" && (
        <>
          {typed("Length in seconds", "seconds")}
          <Menu
            label="Frames a second"
            value={choices.rate}
            options={RATES.map((rate) => [rate, String(rate)])}
            onChange={(rate) => change({ rate })}
          />
        </>
      )}
      <Menu<Choices["lettering"]>
        label="Lettering"
        value={choices.lettering}
        options={[
          ["small", "Small"],
          ["medium", "Medium"],
          ["large", "Large"],
        ]}
        onChange={(lettering) => change({ lettering })}
      />
      <Menu<Choices["theme"]>
        label="Theme"
        value={choices.theme}
        options={[
          ["light", "Light"],
          ["dark", "Dark"],
        ]}
        onChange={(theme) => change({ theme })}
      />
      <label className="check">
        <input
          type="checkbox"
          checked={choices.hasCaption}
          onChange={({ target }) => change({ hasCaption: target.checked })}
        />
        Caption with the title and parameters
      </label>
    </>
  );
}

function judged(choices: Choices): Partial<ReturnType<typeof readChoices>> & { fault?: string } {
  try {
    return readChoices(choices);
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

function paceOf({ results: { frames, frameParams } }: Source, count: number): string {
  if (frameParams) return `${count} frames over one period, each computed exactly.`;
  return `${count} frames, evenly spaced in time. Each shows the nearest of the run’s ${frames.length}.`;
}

export function PictureForm({ kind }: { kind: Kind }): ReactNode {
  const [experiment, results, study] = [useExperiment((whole) => whole), useResults(), useStudy()];
  const source = useMemo(() => ({ experiment, results, study }), [experiment, results, study]);
  const choices = useChoices((all) => all[kind]);
  const [chosen, choose] = useState(stageOf(experiment));
  const [drawingFault, setDrawingFault] = useState<string>();
  const work = useWork();

  const isFilm = kind === "film";
  const subjects = subjectsOf(experiment).filter(({ id }) => !isFilm || moves(id, source));
  const id = (subjects.find((subject) => subject.id === chosen) ?? subjects.at(0))?.id ?? chosen;
  const obstacle =
    obstacleTo(id, source) ?? (subjects.length === 0 ? "Nothing in this run moves." : undefined);
  const { look, film, fault } = useMemo(() => judged(choices), [choices]);
  const isSvg = choices.format === "svg";
  const isReady = look !== undefined && obstacle === undefined;

  async function save(watch: TrustState): Promise<string | undefined> {
    if (!look) return undefined;
    const file = await (film
      ? filmOf(id, source, look, film, watch)
      : (isSvg ? svgOf : pngOf)(id, source, look));
    watch.signal.throwIfAborted();
    const name = fileName(experiment, choices.format, id);
    download(file, name);
    return `Saved as ${name}.`;
  }

  return (
    <>
      <div className="export-picture">
        <Preview
          id={id}
          source={source}
          look={isReady ? look : undefined}
          isFilm={isFilm}
          faces={isSvg ? COMMON_FACES : PAGE_FACES}
          reason={obstacle}
          onFault={setDrawingFault}
        />
        <fieldset
          className="export-fields"
          aria-label="Settings"
          disabled={work.progress !== undefined}
        >
          <div className="whole">
            <Menu
              label="Figure"
              value={id}
              options={subjects.map((each) => [each.id, each.title])}
              onChange={choose}
            />
          </div>
          <Fields kind={kind} />
        </fieldset>
      </div>
      <p className="muted">
        {film && !obstacle && `${paceOf(source, film.count)} `}
        The file holds this experiment’s link: drop it on the page to come back here.
      </p>
      <Actions
        work={work}
        fault={fault ?? drawingFault}
        onAct={isReady && !drawingFault ? () => work.start(save) : undefined}
      />
    </>
  );
}
