import AxeBuilder from "@axe-core/playwright";
import { strFromU8, unzipSync } from "fflate";
import katex from "katex";
import { ALL_FORMATS, BufferSource, EncodedPacketSink, Input } from "mediabunny";
import { GifReader } from "omggif";
import Papa from "papaparse";
import { PNG } from "pngjs";
import { VTKLoader } from "three/examples/jsm/loaders/VTKLoader.js";
import { fromFile } from "../../src/experiment/file.ts";
import { fromLink, run, toLink } from "../../dist/lib/library.js";
import { exporter, readSvg } from "./exporter.ts";
import { addressed, expect, settled, test, visit } from "./lab.ts";

const TITLE = '=<b>$u$ & "v"</b> \\end{table} 5%';
const HEAT = {
  model: "heat",
  title: TITLE,
  params: { h: 0.25, s: 0.5, u0: "1 - x^2 - y^2", T: 0.5 },
  view: { plots: [] },
};

function drop(page, bytes) {
  return page.evaluate((contents) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(
      new File([Uint8Array.from(atob(contents), (c) => c.charCodeAt(0))], "a.png"),
    );
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, bytes.toString("base64"));
}

/** How many pixels are strongly coloured, in the left three quarters, where no colour bar is. */
function coloured(data, width) {
  let count = 0;
  for (let i = 0; i < data.length; i += 4) {
    const rgb = [data[i], data[i + 1], data[i + 2]];
    if ((i / 4) % width < 0.75 * width && Math.max(...rgb) - Math.min(...rgb) > 60) count++;
  }
  return count;
}

function framesOf(gif) {
  const reader = new GifReader(gif);
  return Array.from({ length: reader.numFrames() }, (_, k) => {
    const pixels = Buffer.alloc(4 * reader.width * reader.height);
    reader.decodeAndBlitFrameRGBA(k, pixels);
    return pixels;
  });
}

test("the stage is saved as PNG and SVG, and the PNG opens its experiment again", async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await visit(page, toLink(HEAT));
  const { dialog, set, save, button } = await exporter(page, "Picture");
  await set({ Width: 99999 });
  await expect(dialog.getByRole("alert")).toContainText("from 160 to 4096 pixels");
  await expect(button).toBeDisabled();

  const png = await save({ Width: 601, Height: 400 });
  const { width, height, data } = PNG.sync.read(png);
  expect([png.fileName, width, height]).toEqual(["b-u-v-b-end-table-5-field.png", 601, 400]);
  expect([...data.subarray(0, 3)]).toEqual([255, 255, 255]);
  expect(coloured(data, width)).toBeGreaterThan(5000);
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);

  const svg = await readSvg(page, await save({ Format: "svg" }));
  expect(svg.tags).not.toEqual(
    expect.arrayContaining([expect.stringMatching(/^(b|parsererror|foreignObject)$/)]),
  );
  expect(svg.title).toBe(TITLE);
  for (const part of [TITLE, "t = 0.5", "s = 0.5", "u0 = 1 − x2 − y2"])
    expect(svg.text).toContain(part);
  expect(svg.italics).toEqual(expect.arrayContaining(["x", "y", "u"]));

  await visit(page, "#/line-operator");
  await drop(page, PNG.sync.write(new PNG({ width: 2, height: 2 })));
  await expect(page.getByRole("alert")).toContainText("This PNG picture holds no experiment");
  await drop(page, png);
  await addressed(page).toEqual(fromLink(toLink(HEAT)));
});

test("data hold the library's numbers with every digit, in every format", async ({ page }) => {
  await visit(page, toLink(HEAT));
  const expected = await run(HEAT);
  const { save } = await exporter(page, "Data");

  const json = await save({ Format: "json" });
  const result = JSON.parse(json);
  const { nodes } = result.series;
  // The browser's and Node's elementary functions may differ in the last bit.
  nodes.u.forEach((u, i) => expect(u).toBeCloseTo(expected.series.nodes.u[i], 13));
  expect(Object.keys(result)).toEqual(Object.keys(expected));

  const csv = await save({ Format: "csv", Table: "nodes" });
  const { data: rows, errors } = Papa.parse(String(csv).trimEnd(), { header: true });
  expect(errors).toEqual([]);
  expect(rows.map(({ u }) => Number(u))).toEqual(nodes.u);
  expect(rows[0].title).toBe(`'${TITLE}`);

  const vtk = await save({ Format: "vtk" });
  const { attributes, index } = new VTKLoader().parse(new Uint8Array(vtk).buffer);
  expect([...attributes.position.array]).toEqual(
    nodes.x.flatMap((x, i) => [x, nodes.y[i], 0].map(Math.fround)),
  );
  // A disc of four rings has 6·4² triangles.
  expect(index.count).toBe(3 * 96);
  expect(String(vtk)).toContain(nodes.u.join("\n"));

  const zip = await save({ Format: "vtk-series" });
  const contents = unzipSync(zip);
  const last = JSON.parse(strFromU8(contents["field.vtk.series"])).files.at(-1);
  expect([last.time, strFromU8(contents[last.name])]).toEqual([0.5, String(vtk)]);

  const tex = await save({ Format: "latex", Table: "scalars" });
  expect(String(tex)).toContain(`$L^2$ norm & $${result.scalars.l2Norm}$`);
  expect(String(tex).match(/\\end\{table\}/g)).toHaveLength(1);
  for (const file of [json, csv, vtk, zip, tex])
    expect(fromFile(file)).toEqual(expected.experiment);
});

test("a run is saved as GIF, MP4 and WebM with every frame, and that can be stopped", async ({
  page,
}) => {
  await visit(page, toLink(HEAT));
  const { dialog, set, save, button } = await exporter(page, "Video");
  const gif = await save({ Format: "gif", Width: 320, Height: 240, Length: 0.4, Frames: "10" });
  const frames = framesOf(gif);
  expect([frames.length, new GifReader(gif).frameInfo(0).delay]).toEqual([4, 10]);
  // The hill sinks, so it covers less of each frame.
  const areas = frames.map((pixels) => coloured(pixels, 320));
  expect(new Set(areas).size).toBe(4);
  expect(areas[3]).toBeLessThan(areas[0]);
  expect(fromFile(gif).title).toBe(TITLE);

  for (const [Format, codec] of [
    ["mp4", "avc"],
    ["webm", "vp9"],
  ]) {
    const canEncode = await page.evaluate(
      async (name) =>
        (await VideoEncoder.isConfigSupported({ codec: name, width: 320, height: 240 })).supported,
      { avc: "avc1.64000d", vp9: "vp09.00.10.08" }[codec],
    );
    if (!canEncode) {
      await set({ Format });
      await button.click();
      await expect(dialog.getByRole("alert")).toContainText("cannot encode");
      continue;
    }
    const video = await save({ Format });
    const track = await new Input({
      source: new BufferSource(video),
      formats: ALL_FORMATS,
    }).getPrimaryVideoTrack();
    const times = [];
    for await (const { timestamp } of new EncodedPacketSink(track).packets()) times.push(timestamp);
    expect([track.codec, times.sort()]).toEqual([codec, [0, 0.1, 0.2, 0.3]]);
    const played = await page.evaluate(
      async (bytes) => {
        const element = document.createElement("video");
        element.src = URL.createObjectURL(new Blob([new Uint8Array(bytes)]));
        await new Promise((done, fail) =>
          Object.assign(element, { onloadeddata: done, onerror: fail }),
        );
        return [element.videoWidth, element.videoHeight, element.duration];
      },
      [...video],
    );
    expect(played).toEqual([320, 240, expect.closeTo(0.4)]);
    expect(fromFile(video).title).toBe(TITLE);
  }

  await set({ Format: "gif", Length: 60, Frames: "50" });
  await button.click();
  await expect(dialog).toContainText(/Frame \d+ of 3000/);
  await dialog.getByRole("button", { name: "Stop" }).click();
  await expect(dialog).toContainText("Stopped. Nothing was saved.");

  await page.evaluate(() => delete window.VideoEncoder);
  await set({ Format: "webm", Width: 322 });
  await button.click();
  await expect(dialog.getByRole("alert")).toContainText("cannot encode video");
});

test("a comparison at fractions of a period is pictured and filmed", async ({ page }) => {
  const study = { kind: "compare", runs: [{ l: 1 }] };
  const params = { l: 0.6, p: 1, q: 3, samples: 60 };
  await visit(page, toLink({ model: "vortex-polygon", params, study, view: { plots: [] } }));
  const svg = await readSvg(
    page,
    await (await exporter(page, "Picture")).save({ Width: 500, Height: 300, Format: "svg" }),
  );
  expect(svg.images).toBe(2);
  for (const part of ["A: l = 1", "B: l = 0.6", "t/Tf = 1/3"]) expect(svg.text).toContain(part);

  const { save } = await exporter(page, "Video");
  const frames = framesOf(
    await save({ Format: "gif", Width: 320, Height: 240, Length: 0.3, Frames: "10" }),
  );
  expect(new Set(frames.map((pixels) => coloured(pixels, 320))).size).toBe(3);
});

test("a convergence study is a plot with its points at their values, and a LaTeX table", async ({
  page,
}) => {
  const study = { kind: "convergence", param: "h", values: [0.1, 0.05, 0.02, 0.01] };
  const params = {
    domain: "interval",
    h: 0.1,
    s: 0.5,
    f: "(pi/2) cos(pi x/2)",
    exact: "cos(pi x/2)",
  };
  await page.setViewportSize({ width: 390, height: 844 });
  await visit(page, toLink({ model: "poisson", params, study }));
  const picture = await exporter(page, "Picture");
  const svg = await readSvg(page, await picture.save({ Format: "svg" }));
  const across = [...svg.curves[0].matchAll(/[ML]([\d.]+)/g)].map(([, x]) => Number(x));
  expect(across).toEqual(study.values.map((h) => expect.closeTo(svg.places[h], 1)));
  expect(svg.raised).toEqual(expect.arrayContaining(["2", "−4"]));
  expect(svg.text).toMatch(/L2 error: fitted order 2\.0/);
  expect(await picture.dialog.evaluate((dialog) => dialog.scrollWidth - dialog.clientWidth)).toBe(
    0,
  );

  const tex = String(await (await exporter(page, "Data")).save({ Format: "latex", Digits: "3" }));
  const [, alignment, body] = /\\begin\{tabular\}\{(\w+)\}([^]*)\\end\{tabular\}/.exec(tex);
  const rows = body
    .replaceAll("\\hline", "")
    .split("\\\\")
    .slice(0, -1)
    .map((row) => row.trim().split(" & "));
  expect(rows.map((row) => row.length)).toEqual(Array(7).fill(alignment.length));
  expect(rows[5].slice(0, 2)).toEqual(["Fitted order", "$2.00$"]);
  for (const [, math] of body.matchAll(/\$([^$]*)\$/g))
    katex.renderToString(math, { strict: "error" });
});

test("a warning stays with its figure, and a coarse preview is not exported", async ({ page }) => {
  await visit(page, "#/poisson?domain=interval&h=0.1&exact=5");
  const { dialog, save, button } = await exporter(page, "Picture");
  await dialog.getByRole("checkbox", { name: "Caption" }).uncheck();
  const { text } = await readSvg(page, await save({ Format: "svg" }));
  expect(text).toContain("Warning: The result differs from the exact solution");
  expect(text).not.toContain("Poisson");

  await page.goto("#/heat?domain=interval&h=0.0001&beta=0.5&method=bdf2&dt=0.00001");
  await expect(page.getByRole("button", { name: "Start it" })).toBeVisible();
  await settled(page);
  await exporter(page, "Picture");
  await expect(dialog).toContainText("The full run has not been started");
  await expect(button).toBeDisabled();
});
