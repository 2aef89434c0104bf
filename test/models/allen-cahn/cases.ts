import { run } from "../../../src/library.ts";

export const INTERVAL = { shape: "interval", from: -1, to: 1 };

export const allenCahn = (params, probes = [], options = {}) =>
  run({ model: "allen-cahn", params, probes }, options);

export const onLine = (params, points = [], options = {}) =>
  allenCahn(
    { domain: INTERVAL, h: 1 / 32, ...params },
    points.map((x) => [x]),
    options,
  );

export const atProbes = ({ probes }) => probes.map(({ u }) => u);
