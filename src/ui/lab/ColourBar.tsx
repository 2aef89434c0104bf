import type { ReactNode } from "react";
import { COLOUR_MAPS } from "../../models/view.ts";
import type { ColourScale } from "../../models/figures.ts";
import { axisTicks } from "./axis-scale.ts";
import { setView, useView } from "../state/lab.ts";
import { MathText } from "../text/MathText.tsx";
import { colourMap, colourStops } from "../theme/colour-maps.ts";

export function ColourBar({ scale: { title, range, signed } }: { scale: ColourScale }): ReactNode {
  const stops = colourStops(colourMap(useView("colourMap"), signed), 17);
  const ticks = axisTicks(range, 5);
  return (
    <div
      className="colour-bar"
      style={{
        width: `calc(1.6rem + ${Math.max(3, ...ticks.map(({ text }) => text.length)) * 0.85}ch)`,
      }}
    >
      <span>
        <MathText text={title} />
      </span>
      <div style={{ background: `linear-gradient(to top, ${stops.join(", ")})` }}>
        {ticks.map(({ value, text }) => (
          <span
            key={value}
            style={{ bottom: `${(100 * (value - range[0])) / (range[1] - range[0])}%` }}
          >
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
          {colourMap(name, scale.signed).label}
        </option>
      ))}
    </select>
  );
}
