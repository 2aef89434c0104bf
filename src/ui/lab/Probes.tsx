import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Fault } from "../kit/Fault.tsx";
import { IconButton } from "../kit/IconButton.tsx";
import { useEntry } from "../features/controls/use-entry.ts";
import { setProbes, useExperiment, useModel, useRestingParams } from "../state/lab.ts";
import { usePresentation } from "../state/presenting.ts";
import { Cell } from "../kit/Cell.tsx";
import { useReadableFrame } from "./KeyNumbers.tsx";

/** The coordinates in a typed point. A comma parts them only if nothing else does. */
function coordinatesIn(text: string, count: number): string[] {
  const bare = text.replace(/[()[\]]/g, "").trim();
  if (count === 1) return [bare];
  const parts = bare.split(/\s*;\s*|,\s+|\s+/);
  return parts.length > 1 ? parts : bare.split(",");
}

/** The most components that fit side by side in the panel. */
const MOST_COLUMNS = { usual: 3, presenting: 2 };

/** The components, shared evenly between as few tables as hold them. */
function inTables(names: string[], most: number): string[][] {
  const count = Math.ceil(names.length / most) || 1;
  const size = Math.ceil(names.length / count);
  return Array.from({ length: count }, (_, k) => names.slice(k * size, (k + 1) * size));
}

/** The solution at the experiment's probes, at the time shown, and a field that adds one. */
export function Probes({ isBrief }: { isBrief?: boolean }): ReactNode {
  const model = useModel();
  const params = useRestingParams();
  const points = useExperiment((experiment) => experiment.probes);
  const most = MOST_COLUMNS[usePresentation() ? "presenting" : "usual"];
  const readings = new Map(useReadableFrame()?.probes.map((probe) => [String(probe.at), probe]));
  const coordinates = model.probeCoordinates(params).map(({ name }) => name);
  const { field, fault } = useEntry("", (text) => {
    if (text.trim() !== "") setProbes([...points, coordinatesIn(text, coordinates.length)]);
  });
  const names = Object.keys([...readings.values()][0] ?? {}).filter((name) => name !== "at");
  if (coordinates.length === 0) return null;
  return (
    <div className="probes" data-empty={points.length === 0 || undefined}>
      {points.length > 0 &&
        inTables(names, most).map((columns, table) => (
          <div key={table}>
            <table
              className="numbers"
              aria-label={table === 0 ? "Probes" : `More at the probes: ${columns.join(", ")}`}
            >
              <thead>
                <tr>
                  <th scope="col">Probe at</th>
                  {columns.map((name) => (
                    <th key={name} scope="col">
                      <i>{name.replace(/\d$/, "")}</i>
                      <sub>{/\d$/.exec(name)}</sub>
                    </th>
                  ))}
                  <td hidden={isBrief} />
                </tr>
              </thead>
              <tbody>
                {points.map((point, row) => {
                  const place = point.map((value) => Number(value.toPrecision(6))).join(", ");
                  return (
                    <tr key={row}>
                      <th scope="row">{place.replace(/(?<!e)-/g, "−")}</th>
                      {columns.map((name) => (
                        <Cell
                          key={name}
                          value={readings.get(String(point))?.[name] as number | undefined}
                          digits={5}
                        />
                      ))}
                      <td hidden={isBrief}>
                        {table === 0 && (
                          <IconButton
                            label={`Remove the probe at ${place}`}
                            icon={X}
                            onClick={() => setProbes(points.toSpliced(row, 1))}
                          />
                        )}
                      </td>
                    </tr>
                  );
                })}
              </tbody>
            </table>
          </div>
        ))}
      <input
        {...field}
        hidden={isBrief}
        aria-label="Add a probe"
        placeholder={`Add a probe at ${coordinates.join(", ")}`}
      />
      <Fault fault={fault} />
    </div>
  );
}
