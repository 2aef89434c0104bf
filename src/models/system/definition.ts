import type { Model, ViewDeclaration } from "../../contract/model.ts";
import type { Params } from "../../contract/parameters.ts";
import { UP_TO_T } from "../../simulation/final-time.ts";
import { withStepOfDomain } from "../bounded/automatic-step.ts";
import { withCoarseMesh } from "../bounded/declarations.ts";
import { admitted, hasMemory } from "./admit.ts";
import { channelsIn, FIELD_VIEWS, isHomogeneous, type Channel } from "./channels.ts";
import { check } from "./check.ts";
import { costOf } from "./cost.ts";
import { parameters } from "./parameters.ts";
import { presets } from "./presets/all.ts";
import { equationsOf, posed } from "./reading.ts";
import { asBounded, isPlanar, placeOf, type SystemParams } from "./settings.ts";
import { studies } from "./studies.ts";

/** A preview's frames, its steps where those are equal, and its nodes on an interval, on a rectangle and on a mesh. */
const PREVIEW = {
  frames: 18,
  steps: 90,
  /** On a mesh a long run takes steps of this length, up to this many, since a reaction is seldom stable with longer ones. */
  longRun: { step: 2, steps: 360 },
  interval: 256,
  rectangle: 64,
  mesh: 400,
  fewest: 48,
  tolerance: 5e-3,
};

function channelsAt(params: SystemParams, id: string): Channel[] {
  return channelsIn(params).filter(({ view }) => view === id);
}

const fieldViews = FIELD_VIEWS.map((id): ViewDeclaration<SystemParams> => ({
  id,
  title: "A field",
  place: "stage",
  titleIn: (params) =>
    id === FIELD_VIEWS[0] && !isPlanar(params) ? "Profile" : channelsAt(params, id)[0].title,
  when: (params) => channelsAt(params, id).length > 0,
}));

function pictureInWords(
  params: SystemParams,
  id: string,
  known: Readonly<Record<string, string>> = {},
): string {
  const own = channelsAt(params, id);
  if (own.length === 0) return "";
  const [{ part, field, tex }] = own;
  if (part === "phase") return "The phase of the wave: where it stands in its cycle, as an angle.";
  const names = own.length > 1 ? "The fields" : tex.length < 24 ? `$${tex}$` : "The field";
  return (
    known[field] ??
    (isPlanar(params)
      ? `${names} at each point of the plane, as a colour.`
      : `${names} at each point of a line, at the time shown.`)
  );
}

function coarseMesh(params: SystemParams): Partial<SystemParams> {
  const { h, subdivision } = withCoarseMesh(
    withStepOfDomain(asBounded(params)),
    PREVIEW.mesh,
    PREVIEW.mesh,
  );
  return { h, subdivision };
}

export const system: Model<SystemParams> = {
  id: "system",
  title: "Your own equation",
  card: {
    equation: "u_t = -D(-\\Delta)^s u + f(u, v, \\ldots)",
    hook: "Type any system, get a slider for each constant, and paint on it as it runs: spots, spirals, solitons and shocks.",
    group: "first",
    picture: "preset=spiral",
  },
  parameters,
  presets,
  studies,
  clock: {
    ...UP_TO_T,
    isSensitive: true,
    // The run goes on from where it stands only if its stops and its equal steps stay the same.
    prolong({ T, ...params }, { frameStep, dt, N, L }, by): Params {
      const frames =
        Math.round(Number(T) / Number(frameStep)) + Math.max(1, Math.round(by / Number(frameStep)));
      const nodes = placeOf(params as SystemParams) === "line" && { N, L };
      return {
        T: Number((frames * Number(frameStep)).toPrecision(14)),
        frameStep,
        ...(dt && { dt }),
        ...nodes,
      };
    },
  },
  views: [
    fieldViews[0],
    {
      id: "space-time",
      title: "Space and time",
      place: "stage",
      when: (params) => !isPlanar(params),
    },
    ...fieldViews.slice(1),
    { id: "probes", title: "At the probes", place: "side", when: (_, probes) => probes.length > 0 },
    {
      id: "dispersion",
      title: "Which ripples grow",
      place: "side",
      when: (params) => placeOf(params) !== "mesh" && isHomogeneous(posed(params)),
    },
    {
      id: "spectrum",
      title: "Spectrum",
      place: "side",
      when: (params) => placeOf(params) === "box",
    },
    { id: "integrals", title: "Integrals", place: "side" },
    { id: "error", title: "Error", place: "side" },
    {
      id: "resolution",
      title: "Resolution",
      place: "folded",
      when: (params) => placeOf(params) !== "mesh",
    },
  ],
  plainWords(params) {
    // Two presets may share their equations, and then the domain tells them apart.
    const alike = presets.filter((each) => each.params.equations === params.equations);
    const preset =
      alike.find((each) => each.params.domain?.shape === params.domain.shape) ?? alike.at(-1);
    const pictures = FIELD_VIEWS.map((id) => [id, pictureInWords(params, id, preset?.fields)]);
    const [first] = Object.keys(params.constants);
    const isOwn = first !== undefined && first === Object.keys(preset?.params.constants ?? {})[0];
    return {
      pictures: {
        ...Object.fromEntries(pictures),
        "space-time": "The whole history at once: time runs to the right, and position upwards.",
      },
      slider: (isOwn && preset?.slider) || "Drag it, and the solution follows.",
    };
  },
  explanation: {
    idea: [
      "Each line says how fast a field changes at every point: $u_t$ is the rate of change of $u$. Terms without derivatives are reactions, which act on the spot. $Δu$ is ordinary diffusion, and $-(-Δ)^s u$ with $s < 1$ is diffusion that mixes in long jumps.",
      "Edit the equations as you like. Any name that is not a field can become a slider. Take the brush to paint on a field at any time, and “Keep going” to watch beyond $T$.",
      "“Which ripples grow” is worked out from the equations alone. Where its curve is above 0, a small ripple on a uniform state grows, and the top of the curve foretells the size of the pattern. “Spectrum” shows which waves the solution really holds.",
    ],
    tries: [
      { text: "Let the spots diffuse in the ordinary way: $s = 1$.", query: "preset=spots&s=1" },
      { text: "Weaken the damping until a wave breaks.", query: "preset=burgers&s=0.3" },
      { text: "Start from one line, and write your own.", query: "preset=blank" },
    ],
    method:
      "On an interval or a rectangle, Fourier, cosine or sine series, with Krogstad’s exponential Runge–Kutta method of order 4. The step and the nodes adapt to the solution. A Caputo derivative, the whole line and a mesh take a method of order 2 with equal steps. A second run estimates the error. Once a chaotic run has parted from it, only the kind of pattern can be trusted.",
    source:
      "S. Krogstad (2005), Generalized integrating factor methods for stiff PDEs. Each example names the source of its equations.",
  },
  equation: (params) => [...equationsOf(params).lines],
  probeCoordinates: (params) =>
    (isPlanar(params) ? ["x", "y"] : ["x"]).map((name) => ({ name, range: [-1e9, 1e9] })),
  outputs: (params, probes) => ({
    series: ["history", ...(probes.length > 0 ? ["probes"] : []), "nodes"],
    states: ["nodes"],
    shapes: [isPlanar(params) ? "field" : "nodes"],
  }),
  check,

  coarsen(params, restingTime) {
    const { N, T } = params;
    const place = placeOf(params);
    const most = PREVIEW[isPlanar(params) ? "rectangle" : "interval"];
    const hasEqualSteps = place !== "box" || hasMemory(posed(params));
    const wanted = place === "mesh" ? Math.min(PREVIEW.longRun.steps, T / PREVIEW.longRun.step) : 0;
    const steps = PREVIEW.steps * Math.max(1, Math.ceil(wanted / PREVIEW.steps));
    return {
      ...params,
      ...(place === "mesh"
        ? coarseMesh(params)
        : {
            N: N === "auto" ? most : Math.min(N, most, Math.max(PREVIEW.fewest, Math.round(N / 2))),
          }),
      dt: hasEqualSteps ? T / steps : "auto",
      tolerance: Math.max(params.tolerance, PREVIEW.tolerance),
      frameStep: T / PREVIEW.frames,
      // On a line the whole history is a picture too.
      T: (isPlanar(params) && restingTime && Math.max(T / 1000, Math.min(T, restingTime))) || T,
    };
  },

  cost: (params) => costOf(params, posed(params), admitted(params).program),
};
