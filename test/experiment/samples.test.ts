import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromFile } from "../../src/experiment/file.ts";
import { fromLink, run } from "../../src/library.ts";

// Stored work of each released format. Add samples, and never edit one.
const samples = readdirSync("test/samples", { recursive: true })
  .filter((path) => path.endsWith(".json"))
  .map((path) => `test/samples/${path}`);

test.each(samples)("%s opens whole, as a file and as a link, to the same numbers", async (path) => {
  const stored = JSON.parse(readFileSync(path, "utf8"));
  const experiment = fromFile(readFileSync(path));
  expect({ ...experiment, version: stored.experiment.version }).toMatchObject(stored.experiment);
  expect(fromLink(stored.link)).toEqual(experiment);

  const { scalars, probes } = await run(experiment);
  const tolerance = { absolute: 1e-11, relative: 1e-9 };
  for (const [now, then] of [
    [scalars, stored.scalars],
    ...probes.map((probe, i) => [probe, stored.probes[i]]),
  ]) {
    for (const [name, value] of Object.entries(then)) {
      if (value !== null) expect(now[name], name).toBeNear(value, tolerance);
    }
  }
});
