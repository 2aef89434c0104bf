import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromFile, sourceInFile } from "../../src/experiment/file.ts";
import { lessonAt } from "../../src/experiment/lesson/lesson-link.ts";
import { linkTo } from "../../src/experiment/link-to.ts";
import { fromLink, run } from "../../src/library.ts";

// Stored work of each released format. Add samples, and never edit one.
const samples = readdirSync("test/samples", { recursive: true })
  .filter((path) => path.endsWith(".json"))
  .map((path) => ({ path, stored: JSON.parse(readFileSync(`test/samples/${path}`, "utf8")) }));

async function expectSameNumbers(experiment, stored) {
  const { scalars, probes, study = [], fit } = await run(experiment);
  expect(study.map(({ value }) => value)).toEqual((stored.study ?? []).map(({ value }) => value));
  for (const [name, value] of Object.entries(stored.fitted ?? {}))
    expect(fit.values[name]).toBeNear(value, { absolute: 0.02 * fit.standardErrors[name] });
  for (const [now, then] of [
    [scalars, stored.scalars],
    ...probes.map((probe, i) => [probe, stored.probes[i]]),
    ...study.map((point, i) => [point.scalars, stored.study[i].scalars]),
  ]) {
    for (const [name, value] of Object.entries(then)) {
      if (value !== null)
        expect(now[name], name).toBeNear(value, { absolute: 1e-11, relative: 1e-9 });
    }
  }
}

test.each(samples.filter(({ stored }) => stored.experiment))(
  "$path opens whole, as a file and as a link, to the same numbers",
  async ({ path, stored }) => {
    const experiment = fromFile(readFileSync(`test/samples/${path}`));
    expect({ ...experiment, version: stored.experiment.version }).toMatchObject(stored.experiment);
    expect(fromLink(stored.link)).toEqual(experiment);
    await expectSameNumbers(experiment, stored);
  },
);

test.each(samples.filter(({ stored }) => stored.lesson))(
  "$path opens whole, as a file and as a link, and each step gives the same numbers",
  async ({ stored }) => {
    const { lesson } = lessonAt(linkTo(sourceInFile(Buffer.from(JSON.stringify(stored.lesson)))));
    expect(lessonAt(stored.link).lesson).toEqual(lesson);
    const unversioned = JSON.stringify(stored.lesson, (key, value) =>
      key === "version" ? undefined : value,
    );
    expect(lesson).toMatchObject(JSON.parse(unversioned));
    for (const [i, { experiment }] of lesson.steps.entries())
      await expectSameNumbers(experiment, stored.results[i]);
  },
);
