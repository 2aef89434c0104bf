import CRC32 from "crc-32";
import fc from "fast-check";
import { deflateSync } from "fflate";
import { expect, test } from "vitest";
import { fromPreset } from "../../src/experiment/experiment.ts";
import { restore } from "../../src/experiment/restore.ts";
import { fromLink, toLink } from "../../src/library.ts";
import { models } from "../../src/models/registry.ts";

const experiment = restore({ model: "vortex-polygon", title: "α & β", params: { l: 1 / 3, q: 7 } });
const link = toLink(experiment, "https://example.org/app/");

function sealed(version, bytes) {
  const text = `${version}-${Buffer.from(deflateSync(bytes)).toString("base64url")}`;
  return `#/e/${text}-${(CRC32.bstr(text) >>> 0).toString(16).padStart(8, "0")}`;
}

test("every preset has a short link of safe characters, and opens to itself", () => {
  for (const model of models) {
    for (const preset of model.presets) {
      const original = restore(fromPreset(model, preset));
      expect(toLink(original)).toMatch(/^#\/e\/[\w-]{20,1900}[a-z0-9]$/);
      expect(fromLink(toLink(original))).toEqual(original);
      expect(fromLink(`#/${model.id}?preset=${preset.id}`)).toEqual(original);
    }
  }
});

test("any title, notes and number come back exactly", () => {
  const text = fc.string({ unit: "binary", minLength: 1, maxLength: 100 });
  fc.assert(
    fc.property(text, text, fc.double({ min: 0.01, max: 3, noNaN: true }), (title, notes, l) => {
      const opened = fromLink(toLink({ model: "vortex-polygon", title, notes, params: { l } }));
      expect([opened.title, opened.notes, opened.params.l]).toEqual([title, notes, l]);
    }),
  );
});

test("a link cut anywhere in its payload, or with any one character changed, is damaged", () => {
  for (let at = link.indexOf("#/e/") + 4; at < link.length; at++) {
    expect(() => fromLink(link.slice(0, at))).toThrow("link is damaged");
    for (const character of ["2", "a", "A", "-", "!"].filter((c) => c !== link[at])) {
      expect(() => fromLink(link.slice(0, at) + character + link.slice(at + 1))).toThrow(
        "link is damaged",
      );
    }
  }
});

test.each([
  ["a full stop", `${link}.`],
  ["a bracket", `(${link}),`],
  ["a space", ` ${link} `],
  ["an escaped space", `${link}%20`],
  ["emphasis", `_${link}_`],
  ["a query before the #", link.replace("#", "?utm_source=chat#")],
  ["a query after it", `${link}?utm_source=chat`],
  ["an escaped #", link.replace("#", "%23")],
  ["everything escaped", encodeURIComponent(link)],
  ["a line break", `${link.slice(0, 72)}\r\n${link.slice(72)}`],
])("a link with %s opens", (_, mangled) => {
  expect(fromLink(mangled)).toEqual(experiment);
});

test("a link from a newer version says so", () => {
  expect(() => fromLink(sealed(2, Buffer.from("whatever comes")))).toThrow("newer version");
  expect(() => fromLink(sealed(1, Buffer.from('{"version": 3}')))).toThrow("newer version");
});

test("a payload that inflates beyond the limit is refused, with the limit", () => {
  expect(() => fromLink(sealed(1, Buffer.alloc(50e6, " ")))).toThrow("limit of 1 MB");
});

test("a written link sets what it names and leaves the rest at the defaults", () => {
  const { params } = fromLink("http://x/#/Vortex-Polygon/?l=1/3&Q=7&p=2e%2B0&utm_medium=mail).");
  expect(params).toEqual({ ...experiment.params, p: 2 });
});

test("a model alone opens its first preset, playing, and a written time holds it still", () => {
  expect(fromLink("#/vortex-polygon").view).toEqual({ playing: true });
  expect(fromLink("#/vortex-polygon?preset=triangle&sides=5").view).toEqual({ playing: true });
  expect(fromLink("#/vortex-polygon?preset=triangle&p=1&q=3").view).toBeUndefined();
});

test.each([
  ["#/vortex-polygon?l=9", "from 0.01 to 3"],
  ["#/vortex-polygon?l", "name=value"],
  ["#/vortex-polygon?l=1&l=2", "twice"],
  ["#/vortex-polygon?preset=square", "triangle"],
  ["#/vortex-polygn", 'Did you mean "vortex-polygon"?'],
  ["https://example.org/", "holds no experiment"],
])("%s is refused", (address, cause) => {
  expect(() => fromLink(address)).toThrow(cause);
});
