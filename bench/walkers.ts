import { loadSolver } from "../src/experiment/load-solver.ts";
import { SetupCache } from "../src/experiment/setup-cache.ts";
import { fromLink } from "../src/library.ts";
import { medianRun, type Row } from "./measure.ts";

/** The frames of a whole drawn run, with its histograms and their theory, over its time. */
async function frameRate(query: string): Promise<number> {
  const { params } = fromLink(`#/walkers?count=100000&${query}`);
  const solver = await loadSolver({ id: "walkers" }, undefined, { params });
  const start = performance.now();
  let frames = 0;
  for (const { kind } of solver.solve(params, {
    cache: new SetupCache(),
    probes: [],
    draws: true,
    preview: false,
  }))
    if (kind === "frame") frames++;
  return (1000 * frames) / (performance.now() - start);
}

export async function* rows(): AsyncGenerator<Row> {
  for (const [name, query] of [
    ["in the plane", "s=0.6"],
    ["with waits", "s=0.6&beta=0.8"],
    ["tempered", "s=0.6&tempering=1"],
  ])
    yield {
      name: `100,000 free walkers, ${name}`,
      unit: "/s",
      measured: await frameRate(query),
      least: 30,
    };
  for (const [s, operator] of [
    [0.5, "integral"],
    [0.95, "integral"],
    [0.75, "spectral"],
  ] as const) {
    const { ms } = medianRun({
      model: "walkers",
      params: { s, operator, domain: "disc", count: 20_000, T: 10 },
    });
    yield {
      name: `20,000 exits from the disc, ${operator}, s = ${s}`,
      unit: "ms",
      measured: ms,
      target: 1000,
    };
  }
}
