import fc from "fast-check";
import { expect, test } from "vitest";
import { fileName, fromFile, toJson } from "../../src/experiment/file.ts";
import { restore } from "../../src/experiment/restore.ts";
import { Refusal, run, toLink } from "../../src/library.ts";

const fromText = (text) => fromFile(Buffer.from(text));
const clean = restore({
  model: "vortex-polygon",
  title: "Côté “à” 5 €",
  params: { geometry: "euclidean", l: 0.5, sides: 5, p: 1, q: 3, samples: 60 },
  probes: [[0.25]],
  view: { stage: "tangent", playing: true },
});
const text = toJson(clean);
const utf16 = (source) => Buffer.from(source, "utf16le");
const ansi = text.replace("“", "\x93").replace("”", "\x94").replace("€", "\x80");

test.each([
  ["UTF-8", Buffer.from(text)],
  ["a byte-order mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", utf16(`\ufeff${text}`)],
  ["UTF-16BE", utf16(`\ufeff${text}`).swap16()],
  ["UTF-16LE, unmarked", utf16(text)],
  ["UTF-16BE, unmarked", utf16(text).swap16()],
  ["Windows-1252", Buffer.from(ansi, "latin1")],
  ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
  [
    "comments",
    Buffer.from(`// mine\n# see #/e/x\n${text.replace('"params"', '/* "x" */ "params"')}`),
  ],
  [
    "trailing commas",
    Buffer.from(text.replace('"times": []', '"times": [],').replace("[0.25]", "[0.25,],")),
  ],
  ["no-break spaces", Buffer.from(text.replaceAll("  ", "\u00a0\u00a0"))],
  [
    "other capitals",
    Buffer.from(
      text
        .replace('"model": "vortex-polygon"', '"Model": "Vortex Polygon"')
        .replace('"sides"', '"Sides"')
        .replace("euclidean", "Euclidean"),
    ),
  ],
  [
    "values in quotes",
    Buffer.from(text.replace("0.5", '"0,5"').replace("0.25", '"1/4"').replace("true", '"True"')),
  ],
  ["a code fence", Buffer.from(`\`\`\`json\n${text}\n\`\`\``)],
  ["a link", Buffer.from(`${toLink(clean, "http://localhost/")}\r\n`)],
])("a file with %s opens as the clean one does", (_, bytes) => {
  expect(fromFile(bytes)).toEqual(clean);
});

test("text in another code page, or in two at once, is refused and not garbled", () => {
  for (const title of ["\xd1\xe8\xe3\xe5", "\xeb \xc3\xb6"]) {
    const bytes = Buffer.from(`{"model": "vortex-polygon",\n"title": "${title}"}`, "latin1");
    expect(() => fromFile(bytes)).toThrow("Line 2 is neither UTF-8 nor Windows-1252");
  }
});

test("a result opens as its experiment", async () => {
  expect(fromText(toJson(await run(clean)))).toEqual(clean);
});

test("what is left out takes its default, and is written out", () => {
  expect(fromText('{"model": "vortex-polygon", "title": null}')).toEqual({
    version: 1,
    model: "vortex-polygon",
    params: {
      geometry: "hyperbolic",
      l: 0.6,
      sides: 8,
      pitch: 0,
      p: 1,
      q: 1,
      method: "auto",
      samples: 7560,
      nodesPerSide: 64,
      ends: "periodic",
      dt: "auto",
      times: [],
    },
    probes: [],
  });
});

const withParams = (params) => `{"model": "vortex-polygon", "params": {${params}}}`;
const withField = (field) => `{"model": "vortex-polygon", ${field}}`;

test.each([
  [withParams('"sidse": 5'), 'Did you mean "sides"?'],
  [withParams('"l": 3.5'), "(l) must be a number from 0.01 to 3, not 3.5"],
  [withParams('"q": 1000001'), "a whole number from 1 to 1000000"],
  [withParams('"q": 2.5'), "a whole number"],
  [withParams('"l": true'), "must be a number"],
  [withParams('"l": 1e999'), "not Infinity"],
  [withParams('"geometry": "euclidean", "sides": 2'), "from 3 to 200"],
  [withParams('"geometry": "flat"'), '"hyperbolic" or "euclidean"'],
  [withParams('"l": 1, "L": 2'), "given twice"],
  [withParams('"l": 1, "l": 2'), "given twice"],
  [withParams('"__proto__": {"l": 1}'), 'Unknown vortex-polygon parameter "__proto__"'],
  [withParams('"l": 0,5'), "a decimal point, not a comma"],
  [withField('"l": 1'), 'put it inside "params"'],
  [withField('"parms": {}'), 'Did you mean "params"?'],
  [withField('"probes": [[1, 2]]'), "Probe 1 must be a point [s]"],
  [withField('"probes": [[1e4]]'), "from -600 to 600"],
  [withField('"view": {"stage": "x"}'), '"view.stage" must be one of filament'],
  [withField('"view": {"cameras": {"tangent": {"zoom": 1}}}'), 'azimuth" is missing'],
  [withField(`"title": "${"x".repeat(301)}"`), "the limit is 300"],
  ['{"model": "ocean"}', "The choices are: vortex-polygon"],
  ['{"modle": "vortex-polygon"}', 'Did you mean "model"?'],
  ['{"version": 2, "model": "ocean", "more": 1}', "newer version"],
  ['{\n  "model": "vortex-polygon"\n  "params": {}\n}', "line 3, column 3: a comma is missing"],
  ["{“model”: 1}", "straight double quotes"],
  ["[".repeat(1e5), "limit of 32"],
  ["[]", "an object in braces"],
  [" \n", "empty"],
])("refusal %# says its cause", (source, cause) => {
  expect(() => fromText(source)).toThrow(Refusal);
  expect(() => fromText(source)).toThrow(cause);
});

test("any bytes, and any edit of a good file, give an experiment or a one-line refusal", () => {
  const edits = fc
    .tuple(fc.nat(text.length), fc.nat(8), fc.oneof(fc.string(), fc.json()))
    .map(([at, cut, insert]) => Buffer.from(text.slice(0, at) + insert + text.slice(at + cut)));
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array(), edits), (bytes) => {
      try {
        expect(fromFile(bytes).model).toBe("vortex-polygon");
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
        expect(error.message).not.toContain("\n");
      }
    }),
    { numRuns: 2000 },
  );
});

test.each([
  ["../../etc/passwd", "etc-passwd.json"],
  ["<img src=x>", "img-src-x.json"],
  ["CON", "vortex-polygon.json"],
  ["???", "vortex-polygon.json"],
  ["Côté α", "côté-α.json"],
])("the title %j names the file %s", (title, name) => {
  expect(fileName({ ...clean, title }, "json")).toBe(name);
});
