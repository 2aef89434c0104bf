import { useEffect, useRef, type ReactNode } from "react";
import type { TilesFigure } from "../../models/figures.ts";
import { setParams, useView } from "../state/lab.ts";
import { MathText } from "../text/MathText.tsx";
import { colourMap, colourTable } from "../theme/colour-maps.ts";

const LEVELS = 128;

function Picture({
  figure: { side, colour },
  values,
}: {
  figure: TilesFigure;
  values: Float32Array;
}): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const mapName = useView("colourMap");
  useEffect(() => {
    const table = colourTable(colourMap(mapName, colour.signed), LEVELS);
    const image = new ImageData(side, side);
    const [low, high] = colour.range;
    values.forEach((value, i) => {
      if (Number.isNaN(value)) return;
      const level = Math.round(
        Math.max(0, Math.min(1, (value - low) / (high - low))) * (LEVELS - 1),
      );
      for (let k = 0; k < 3; k++) image.data[4 * i + k] = table[3 * level + k];
      image.data[4 * i + 3] = 255;
    });
    canvas.current?.getContext("2d")?.putImageData(image, 0, 0);
  }, [values, side, colour, mapName]);
  return <canvas ref={canvas} width={side} height={side} aria-hidden />;
}

export function TilesView({ figure }: { figure: TilesFigure }): ReactNode {
  return (
    <div className="tiles">
      {figure.tiles.map(({ value, label, values }) => (
        <button
          key={value}
          aria-label={`Show ${figure.parameter} ${value}`}
          aria-pressed={value === figure.chosen}
          onClick={() => setParams({ [figure.parameter]: value })}
        >
          <Picture figure={figure} values={values} />
          <span>
            <MathText text={label} />
          </span>
        </button>
      ))}
    </div>
  );
}
