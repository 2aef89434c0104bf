import type { PlotlyHTMLElement } from "plotly.js";
import { useEffect, useEffectEvent, useState, type RefObject } from "react";
import { messageOf } from "../../../experiment/wording.ts";
import type { Interval, PlotWindow } from "../../../contract/figures.ts";
import { scaleOf } from "../axis-scale.ts";
import { toggleProbe } from "../../state/probes.ts";
import { plotData, plotLayout, type PlotFigure, type PlotStyle } from "./plot-spec.ts";

/** Loaded apart from the lab, so that the stage does not wait for it. */
const loadPlotly = (): Promise<typeof import("./plotly.ts")> =>
  import("./plotly.ts").catch((cause: unknown) => {
    throw new Error("Its script could not be loaded. Check the network.", { cause });
  });

/** The ranges that Plotly settled on, which it writes back into the layout. */
function windowOf({ layout }: PlotlyHTMLElement, figure: PlotFigure): PlotWindow {
  const [x, y] = (["x", "y"] as const).map((name): Interval => {
    const [from, to] = (layout[`${name}axis`].range ?? [0, 1]).map(scaleOf(figure[name]).inverse);
    return [from, to];
  });
  return { x, y };
}

/**
 * Draws the figure in the element. `onZoom` hears of the user's own zooming, with undefined for a
 * reset. Returns the part of the figure that is drawn, or why nothing is.
 */
export function usePlotly(
  element: RefObject<HTMLDivElement | null>,
  figure: PlotFigure,
  style: PlotStyle | undefined,
  onZoom: (inView: PlotWindow | undefined) => void,
): { drawn?: PlotWindow; fault?: string } {
  const [state, setState] = useState<{ drawn?: PlotWindow; fault?: string }>({});
  const reportZoom = useEffectEvent(onZoom);

  useEffect(() => {
    const target = element.current;
    if (!target || !style) return;
    let isCurrent = true;
    // A finger on a small plot scrolls the page, and so does the wheel unless there is detail to find.
    const canDrag = style.isLarge || matchMedia("(pointer: fine)").matches;
    const scrollZoom = style.isLarge || (figure.kind === "lines" && figure.refines === true);
    const config = {
      displayModeBar: false,
      showTips: false,
      doubleClick: false,
      showAxisRangeEntryBoxes: false,
      scrollZoom,
    } as const;
    loadPlotly()
      .then(async ({ default: Plotly }) => {
        if (!isCurrent) return;
        const plot = await Plotly.react(
          target,
          plotData(figure, style),
          plotLayout(figure, style, canDrag),
          config,
        );
        plot.removeAllListeners("plotly_relayout");
        plot.removeAllListeners("plotly_doubleclick");
        // A double click is followed by a change of nothing.
        plot.on("plotly_relayout", (change) => {
          if (Object.keys(change).length > 0) reportZoom(windowOf(plot, figure));
        });
        plot.on("plotly_doubleclick", () => reportZoom(undefined));
        plot.removeAllListeners("plotly_click");
        if (figure.probeAxes)
          plot.on("plotly_click", ({ points }) =>
            toggleProbe([Number(points[0].customdata)], windowOf(plot, figure).x),
          );
        setState({ drawn: windowOf(plot, figure) });
      })
      .catch((error: unknown) => {
        console.error(error);
        setState({ fault: messageOf(error) });
      });
    return () => {
      isCurrent = false;
    };
  }, [element, figure, style]);

  useEffect(() => {
    const target = element.current;
    return () => {
      if (target?.hasChildNodes()) void loadPlotly().then((module) => module.default.purge(target));
    };
  }, [element]);

  return state;
}
