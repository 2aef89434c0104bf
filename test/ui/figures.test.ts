import { expect, test } from "vitest";
import { withOverlay } from "../../src/contract/overlay.ts";
import { fromPreset } from "../../src/experiment/experiment.ts";
import { fromLink } from "../../src/experiment/link.ts";
import { Runner } from "../../src/experiment/runner.ts";
import { models } from "../../src/models/registry.ts";
import { searchPresets } from "../../src/ui/features/gallery/search.ts";
import { canSubtract } from "../../src/ui/features/study/difference.ts";
import { overlaid } from "../../src/ui/features/study/together.ts";
import { express } from "../../src/ui/figures/expression/express.ts";
import { windowOf } from "../../src/ui/figures/plots/plot-range.ts";
import { withScales } from "../../src/ui/figures/plots/scales.ts";
import { boxOf, homeCamera, lensOf } from "../../src/ui/figures/scene/framing.ts";
import { guidesOf } from "../../src/ui/figures/scene/guides.ts";

/** A figure of a run at its last time, as the page would get it. */
async function figureOf(link, id) {
  const { model, params, probes } = fromLink(link);
  const runner = new Runner();
  runner.start(1, { kind: "solve", model, params, probes, preview: false });
  const all = [];
  for (let batch; (batch = await runner.take(1)).length > 0;) all.push(...batch);
  const base = all
    .flatMap((each) => (each.kind === "report" ? each.figures : []))
    .findLast((each) => each.id === id);
  const frame = all.findLast(({ kind }) => kind === "frame");
  return { figure: withOverlay(base, frame.overlays?.[id]), params, time: frame.time };
}

const lines = (x, y) => ({
  kind: "lines",
  x: { title: "", range: [x[0], x.at(-1)] },
  y: { title: "" },
  traces: [{ x: Float64Array.from(x), y: Float64Array.from(y) }],
});

test.each([
  ["sphere", { width: 690, height: 500 }, false],
  ["sphere", { width: 1300, height: 900 }, false],
  ["drum", { width: 195, height: 330 }, true],
])("the titles of a %s stay in a stage of %o as it is turned", (setting, size, isShared) => {
  const figure = { setting, axes: ["x", "y", "z"].map((title) => ({ title, range: [-1, 1] })) };
  const box = boxOf(figure.axes, true);
  for (let azimuth = 0; azimuth < 360; azimuth += 15) {
    const lens = lensOf(figure, box, { ...homeCamera(figure), azimuth }, size, 1, isShared);
    const titles = guidesOf(figure, box, lens).labels.filter(({ isTitle }) => isTitle);
    expect(titles).toHaveLength(3);
    for (const {
      at: [x, y],
    } of titles)
      expect(Math.min(x, y, size.width - x, size.height - y)).toBeGreaterThan(9);
  }
});

test("a logarithmic axis starts above 0, and has both signs if the data do", () => {
  const both = { x: "log", y: "log" };
  const positive = withScales(lines([0, 0.02, 5], [1e-9, -1e-12, 3]), both);
  expect(positive.x).toMatchObject({ log: true, range: [0.01, 5] });
  expect(windowOf(positive).y[0]).toBeGreaterThan(1e-11);
  const signed = withScales(lines([-4, 0, 4], [-30, 0, 2]), both);
  expect([signed.x.signedLog, signed.y.signedLog, signed.y.log]).toEqual([1e-3, 1e-2, undefined]);
  expect(withScales(signed, { y: "linear" }).y.signedLog).toBeUndefined();
});

test("a map keeps each value at its own place on a logarithmic axis", () => {
  const columns = Float64Array.from({ length: 101 }, (_, i) => i);
  const axes = { x: { title: "", range: [0, 100] }, y: { title: "" } };
  const map = {
    kind: "map",
    ...axes,
    columns,
    rows: Float64Array.of(0),
    values: Float32Array.from(columns),
  };
  const logged = withScales(map, { x: "log" });
  expect(logged.columns.length).toBeGreaterThan(100);
  logged.columns.forEach((position, i) =>
    expect(Math.abs(logged.values[i] - 10 ** position)).toBeLessThanOrEqual(0.5),
  );
});

test("an expression sees the field, the place, the time and the parameters", async () => {
  const { figure, params, time } = await figureOf(
    "#/heat?domain=square&h=0.1&T=0.25&s=0.4",
    "field",
  );
  const { heights, points } = figure.surface;
  const shown = express("u^2 + s x - t y", figure, params, time).surface.heights;
  heights.forEach((u, i) =>
    expect(shown[i]).toBeCloseTo(u * u + 0.4 * points[3 * i] - 0.25 * points[3 * i + 1], 12),
  );

  const logarithm = express("log(u)", figure, params, time);
  expect(logarithm.note).toContain("left out");
  expect(logarithm.surface.triangles.every((node) => heights[node] > 0)).toBe(true);
  expect(express("u + q", figure, params, time)).toMatchObject({
    surface: figure.surface,
    note: expect.stringContaining("cannot be shown"),
  });
});

test("an expression of two fields is one map", async () => {
  const { figure, params } = await figureOf("#/caughley?T=2&N=128", "map");
  const { values, below } = express("u - 2v", figure, params);
  expect(below).toBeUndefined();
  expect(values).toEqual(figure.values.map((u, i) => u - 2 * figure.below.values[i]));
});

test("Fisher's axis of position makes the front's path straight", async () => {
  const axisAt = async (alpha) =>
    (await figureOf(`#/fisher?alpha=${alpha}&T=3&u0=erfc(x)/2`, "surface")).figure.axes[0];
  expect((await axisAt(2)).signedLog).toBeUndefined();
  expect((await axisAt(1)).signedLog).toBeGreaterThan(0);
});

test("every preset is found by its title", () => {
  for (const preset of models.flatMap(({ presets }) => presets))
    expect(searchPresets(models, preset.title).map((found) => found.preset)).toContain(preset);
});

test.each(models)(
  "$id says in plain words what each picture is, and names its sources",
  (model) => {
    for (const preset of model.presets) {
      const { pictures, slider } = model.plainWords(fromPreset(model, preset).params);
      const onStage = model.views
        .filter(({ place }) => place === "stage")
        .map(({ id }) => pictures[id]);
      for (const words of [slider, ...onStage]) expect(words.length).toBeLessThanOrEqual(100);
      expect(Object.keys(model.parameters)).toEqual(expect.arrayContaining(preset.holdsFor ?? []));
    }
    expect(JSON.stringify(model)).not.toMatch(/the (paper|thesis|dissertation)/i);
  },
);

test("compared clouds keep their walls, give their trails no entry in the legend, and have no difference", () => {
  const trace = (ink, more) => ({
    x: Float64Array.of(1, 1),
    y: Float64Array.of(0, 1),
    ink,
    ...more,
  });
  const traces = [
    trace("guide", { isWall: true }),
    trace("solution", { name: "Walkers", style: "cloud" }),
    trace("thirdProbe"),
  ];
  const figure = { kind: "lines", x: { title: "t" }, y: { title: "x" }, traces };
  const both = overlaid([figure, figure], figure).traces;
  expect(both.flatMap(({ name }) => name ?? [])).toEqual(["A", "B"]);
  expect(both.filter(({ ink }) => ink === "guide")).toHaveLength(2);
  expect(canSubtract(figure)).toBe(false);
});
