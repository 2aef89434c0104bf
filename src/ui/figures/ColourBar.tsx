import type { CSSProperties, ReactNode } from "react";
import { COLOUR_MAPS, type ColourMapName } from "../../contract/view.ts";
import type { ColourScale } from "../../contract/figures.ts";
import { axisTicks } from "./axis-scale.ts";
import { setView, useView } from "../state/lab.ts";
import { MathText } from "../kit/text/MathText.tsx";
import { colourMap, colourStops } from "../kit/theme/colour-maps.ts";

/** Longer numbers would overlap on a bar that lies flat, so only the first and the last are written. */
const MOST_LETTERS = 6;
/** More would overlap beside a side plot. */
const MOST_TICKS = 5;

/** `map` is for a figure that does not use the chosen one. */
export function ColourBar({ scale, map }: { scale: ColourScale; map?: ColourMapName }): ReactNode {
  const { title, range, root } = scale;
  const chosen = useView("colourMap");
  const stops = colourStops(colourMap(map ?? chosen, scale), 17);

  const height = (value: number): number =>
    ((value - range[0]) / (range[1] - range[0])) ** (root ? 0.5 : 1);
  // A root crowds the upper ticks together.
  const most = root || axisTicks(range, 5).length <= MOST_TICKS ? 5 : 3;
  const spaced = axisTicks(range, most).filter((_, i) => !root || i < 2 || i % 2 === 1);
  const letters = Math.max(5, ...spaced.map(({ text }) => text.length));
  const ticks = spaced.filter((_, i) => letters <= MOST_LETTERS || i % (spaced.length - 1) === 0);
  return (
    <div className="colour-bar" style={{ "--letters": letters } as CSSProperties}>
      <span>
        <MathText text={title} />
      </span>
      <div style={{ background: `linear-gradient(var(--towards), ${stops.join(", ")})` }}>
        {ticks.map(({ value, text }) => (
          <span key={value} style={{ "--at": `${100 * height(value)}%` } as CSSProperties}>
            {text}
          </span>
        ))}
      </div>
    </div>
  );
}

export function ColourMenu({ scale }: { scale: ColourScale }): ReactNode {
  return (
    <select
      aria-label="Colour map"
      value={useView("colourMap") ?? COLOUR_MAPS[0]}
      onChange={({ target }) => setView({ colourMap: COLOUR_MAPS[target.selectedIndex] })}
    >
      {COLOUR_MAPS.map((name) => (
        <option key={name} value={name}>
          {colourMap(name, scale).label}
        </option>
      ))}
    </select>
  );
}
