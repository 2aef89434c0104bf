import { lazy, Suspense, useId, useMemo, type ReactNode } from "react";
import { shapesFor, type DomainParameter, type Region } from "../../../contract/parameters.ts";
import type { Vertex } from "../../../numerics/mesh/domain.ts";
import { currentExperiment, setParams } from "../../state/lab.ts";
import { useSetAside } from "../../state/set-aside.ts";
import { Tex } from "../../kit/text/MathText.tsx";
import { ControlLabel, type ControlProps } from "./ControlLabel.tsx";
import { Fault } from "../../kit/Fault.tsx";
import { OpenButton } from "./OpenButton.tsx";
import { setDomain } from "./set-domain.ts";
import { fieldNumber } from "./field-number.ts";
import { useEntry } from "./use-entry.ts";

const PolygonEditor = lazy(() => import("./PolygonEditor.tsx"));
const ShapeDrawing = lazy(() =>
  import("./ShapeDrawing.tsx").then((loaded) => ({ default: loaded.ShapeDrawing })),
);

const LABELS: Record<Region["shape"], string> = {
  interval: "Interval",
  rectangle: "Rectangle",
  disc: "Disc",
  annulus: "Annulus",
  ellipse: "Ellipse",
  "l-shape": "L-shape",
  polygon: "Draw a shape",
  mesh: "Your mesh",
  line: "Whole line",
  free: "No walls",
};

/** Something to start drawing from. */
const FIRST_POLYGON: Vertex[] = [
  [-0.9, -0.7],
  [0.9, -0.7],
  [0.7, 0.3],
  [0.1, 0.9],
  [-0.3, 0.2],
  [-0.8, 0.5],
];

/** The last one of this shape, or else the usual one. */
function domainOf(shape: Region["shape"]): object {
  const usual = shape === "polygon" ? { shape, vertices: FIRST_POLYGON } : { shape };
  return useSetAside.getState().domains[shape] ?? usual;
}

interface SideProps {
  axis: "x" | "y";
  ends: [number, number];
  onChange(ends: (number | string)[]): void;
}

function Side({ axis, ends, onChange }: SideProps): ReactNode {
  const from = useEntry(fieldNumber(ends[0]), (text) => onChange([text, ends[1]]));
  const to = useEntry(fieldNumber(ends[1]), (text) => onChange([ends[0], text]));
  return (
    <>
      <div className="row">
        <input {...from.field} aria-label={`Least ${axis}`} />
        <Tex tex={`{<}\\;${axis}\\;{<}`} />
        <input {...to.field} aria-label={`Greatest ${axis}`} />
      </div>
      <Fault fault={from.fault ?? to.fault} />
    </>
  );
}

interface LengthProps {
  label: string;
  value: number;
  onChange(text: string): void;
}

function Length({ label, value, onChange }: LengthProps): ReactNode {
  const { field, fault } = useEntry(fieldNumber(value), onChange);
  return (
    <>
      <label className="row length">
        {label}
        <input {...field} />
      </label>
      <Fault fault={fault} />
    </>
  );
}

export function DomainControl({
  name,
  parameter,
  value,
}: ControlProps<DomainParameter>): ReactNode {
  const domain = value as Region;
  // A mesh comes from a file, so it is offered only once there is one.
  const hasMesh = useSetAside(
    ({ domains }) => domain.shape === "mesh" || domains.mesh !== undefined,
  );
  const unoffered: string[] = [
    ...(hasMesh ? [] : ["mesh"]),
    ...(parameter.unbounded?.slice(1) ?? []),
  ];
  const shapes = shapesFor(parameter).filter(
    (shape) => shape === domain.shape || !unoffered.includes(shape),
  );
  const helpId = useId();
  const { fault, attempt } = useEntry(
    useMemo(() => JSON.stringify(domain), [domain]),
    () => {},
  );
  const set = (next: object): void => setDomain(name, next);
  function choose(shape: Region["shape"]): void {
    const others = parameter.sets?.(domainOf(shape) as Region, currentExperiment().params);
    if (shape === "polygon") setDomain(name, domainOf(shape), false, others);
    else setParams({ ...others, [name]: domainOf(shape) });
  }
  return (
    <div className="control">
      <ControlLabel parameter={parameter} helpId={helpId} />
      <div className="row shape-choice">
        <select
          aria-label={parameter.label}
          aria-describedby={helpId}
          value={domain.shape}
          onChange={({ target }) => attempt(() => choose(shapes[target.selectedIndex]))}
        >
          {shapes.map((shape) => (
            <option key={shape} value={shape}>
              {LABELS[shape]}
            </option>
          ))}
        </select>
        <OpenButton isShape />
      </div>
      <Fault fault={fault} />
      {domain.shape === "interval" && (
        <Side
          axis="x"
          ends={[domain.from, domain.to]}
          onChange={([from, to]) => set({ ...domain, from, to })}
        />
      )}
      {domain.shape === "rectangle" &&
        (["x", "y"] as const).map((axis, i) => {
          const put = (corner: Vertex, end: number | string): unknown[] =>
            corner.map((old, k) => (k === i ? end : old));
          return (
            <Side
              key={axis}
              axis={axis}
              ends={[domain.from[i], domain.to[i]]}
              onChange={([from, to]) =>
                set({ ...domain, from: put(domain.from, from), to: put(domain.to, to) })
              }
            />
          );
        })}
      {domain.shape === "annulus" && (
        <Length
          label="Inner radius"
          value={domain.inner}
          onChange={(inner) => set({ ...domain, inner })}
        />
      )}
      {domain.shape === "ellipse" &&
        (["a", "b"] as const).map((axis, i) => (
          <Length
            key={axis}
            label={`Semi-axis along ${"xy"[i]}`}
            value={domain[axis]}
            onChange={(text) => set({ ...domain, [axis]: text })}
          />
        ))}
      <Suspense>
        {domain.shape === "polygon" && <PolygonEditor name={name} polygon={domain} />}
        {domain.shape === "mesh" && <ShapeDrawing domain={domain} />}
      </Suspense>
    </div>
  );
}
