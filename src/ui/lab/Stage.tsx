import { memo, type ReactNode } from "react";
import { BrushBar } from "../brush/BrushBar.tsx";
import { useBrushOn } from "../brush/use-painted.ts";
import { useShortcuts } from "../controls/use-shortcuts.ts";
import { setView, useView, useViews } from "../state/lab.ts";
import { FigureView } from "./FigureView.tsx";
import { RunNotices } from "./RunNotices.tsx";

export const Stage = memo(function Stage(): ReactNode {
  const views = useViews();
  const wanted = useView("stage");
  const shown = (views.find(({ id }) => id === wanted) ?? views[0]).id;
  const tabs = views.filter(({ id, place }) => place === "stage" || id === shown);
  const { canPaint } = useBrushOn(shown);
  useShortcuts(Object.fromEntries(views.map(({ id }, i) => [i + 1, () => setView({ stage: id })])));
  return (
    <section className="stage" aria-label="Stage">
      <div className="segments tabs" role="radiogroup" aria-label="What the stage shows">
        {tabs.map(({ id, title }) => (
          <label key={id}>
            <input
              type="radio"
              name="stage"
              checked={id === shown}
              onChange={() => setView({ stage: id })}
            />
            {title}
          </label>
        ))}
      </div>
      <FigureView id={shown} isOnStage />
      {canPaint && <BrushBar id={shown} />}
      <RunNotices />
    </section>
  );
});
