import { placesOver, series, type Refinement, type Studies } from "../../contract/studies.ts";
import { withStepOfDomain } from "../bounded/automatic-step.ts";
import { isGivenMesh } from "../bounded/declarations.ts";
import { hasMemory, hasNoise } from "./admit.ts";
import { integralsOf } from "./channels.ts";
import { classicalOrders } from "./orders.ts";
import { posed } from "./reading.ts";
import { asBounded, FRAMES, isPlanar, placeOf, rangesOf, type SystemParams } from "./settings.ts";

export const studies: Studies<SystemParams> = {
  labels: {
    mass: "Total of the first field",
    largest: "Largest size of the first field",
    l2Norm: "$L^2$ norm of the first field",
    tail: "Unresolved share",
    time: "Final time",
  },
  components(params) {
    const { fields, defined } = posed(params);
    const varied = defined.filter(({ parts }) => parts.some(({ kind }) => kind !== "number"));
    return [...fields, ...varied].flatMap(({ name, parts }) =>
      parts.length > 1 ? [name, `${name}Im`, `${name}Abs`] : name,
    );
  },
  ownScalars: (params) => integralsOf(posed(params)).map(({ name }) => name),
  classical: classicalOrders,
  refinements(params): Refinement[] {
    const [system, place] = [posed(params), placeOf(params)];
    const lowest = Math.min(...system.fields.map(({ order }) => order));
    const order = place !== "mesh" && !hasMemory(system) ? 4 : lowest < 0.5 ? undefined : 2;
    const dt = params.dt === "auto" ? params.T / FRAMES : params.dt;
    const inTime = {
      param: "dt",
      values: series(dt, 1 / 2, 4),
      order: () => (hasNoise(system) ? undefined : order),
    };
    if (place !== "mesh")
      return [
        inTime,
        {
          param: "N",
          values: isPlanar(params) ? [48, 64, 96, 128, 192] : series(64, 2, 5),
          order: () => undefined,
        },
      ];
    const steps = series(2 * withStepOfDomain(asBounded(params)).h, Math.SQRT1_2, 4).map((h) =>
      Number(h.toPrecision(3)),
    );
    const inSpace = isGivenMesh(params)
      ? { param: "subdivision", values: [1, 2, 3, 4] }
      : { param: "h", values: steps };
    return [inTime, { ...inSpace, order: () => (params.operator === "spectral" ? 2 : undefined) }];
  },
  places(params) {
    const [x, y] = placeOf(params) === "line" ? [[-10, 10] as const] : rangesOf(params);
    const heights = y && placesOver(y[0], y[1]);
    return placesOver(x[0], x[1]).map((point, k) =>
      heights ? [...point, ...heights[(k * 29) % heights.length]] : point,
    );
  },
};
