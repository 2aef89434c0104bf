/** Plain SVG 1.1, with text as text. The browser's serialiser does all the escaping. */
import { oneLine } from "../../../../experiment/export/one-line.ts";
import { DOTS_AN_INCH } from "../../../../experiment/export/png.ts";
import type { Size } from "../../../kit/use-size.ts";
import { BASELINE, rounded, type Lettered, type Shape, type Style } from "./drawing.ts";
import { fontOf } from "./lettering.ts";

type Attributes = Record<string, string | number | undefined>;

const NAMESPACES: Record<string, string> = {
  svg: "http://www.w3.org/2000/svg",
  xlink: "http://www.w3.org/1999/xlink",
  xml: "http://www.w3.org/XML/1998/namespace",
};

function element(name: string, attributes: Attributes, ...children: (Node | string)[]): Element {
  const made = document.createElementNS(NAMESPACES.svg, name);
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    const namespace = key.includes(":") ? NAMESPACES[key.split(":")[0]] : null;
    made.setAttributeNS(namespace, key, typeof value === "number" ? String(rounded(value)) : value);
  }
  made.append(...children);
  return made;
}

function textOf(lettered: Lettered, { faces }: Style, paint: Attributes): Element {
  const { text, x, y, size, anchor, isUpright } = lettered;
  const spans = text.map(({ text: characters, face, scale, rise }, i) => {
    const { family, style, weight } = fontOf(face, faces);
    const attributes = {
      dy: size * ((text[i - 1]?.rise ?? 0) - rise) || undefined,
      "font-size": scale === 1 ? undefined : size * scale,
      "font-family": family === faces.text ? undefined : family.replaceAll('"', "'"),
      "font-style": style === "normal" ? undefined : style,
      "font-weight": weight === 400 ? undefined : "bold",
    };
    return element("tspan", attributes, characters);
  });
  const attributes = {
    x,
    y: y + BASELINE * size,
    "font-size": size,
    "text-anchor": anchor,
    "xml:space": "preserve",
    transform: isUpright ? `rotate(-90 ${rounded(x)} ${rounded(y)})` : undefined,
  };
  return element("text", { ...attributes, ...paint }, ...spans);
}

function elementsOf(shape: Shape, style: Style, id: string): Element[] {
  switch (shape.kind) {
    case "text": {
      // The halo is a text of its own, because some editors ignore `paint-order`.
      const halo = { fill: "none", stroke: shape.halo, "stroke-width": 3, "aria-hidden": "true" };
      const paints = [...(shape.halo ? [halo] : []), { fill: shape.colour }];
      return paints.map((paint) => textOf(shape, style, paint));
    }
    case "path": {
      const { path: d, stroke, fill = "none", weight, dash, opacity } = shape;
      const pen = { "stroke-width": weight, "stroke-dasharray": dash?.join(" ") || undefined };
      return d ? [element("path", { fill, stroke, opacity, ...pen, d })] : [];
    }
    case "image": {
      const source = { preserveAspectRatio: "none", "xlink:href": shape.image.toDataURL() };
      return [element("image", { ...shape.box, ...source })];
    }
    case "clip": {
      const inner = shape.shapes.flatMap((each, i) => elementsOf(each, style, `${id}-${i}`));
      return [
        element("clipPath", { id }, element("rect", { ...shape.box })),
        element("g", { "clip-path": `url(#${id})` }, ...inner),
      ];
    }
  }
}

function centimetres(pixels: number): string {
  return `${((2.54 * pixels) / DOTS_AN_INCH).toFixed(3)}cm`;
}

/** `size` is in pixels. The picture is as large in print as a PNG of that size. */
export function toSvg(
  shapes: Shape[],
  style: Style,
  size: Size,
  { link, title, description }: Record<"link" | "title" | "description", string>,
): string {
  const [width, height] = [size.width / style.ratio, size.height / style.ratio].map(rounded);
  const children = [
    element("metadata", {}, link),
    element("title", {}, oneLine(title)),
    element("desc", {}, oneLine(description)),
    element("rect", { width, height, fill: style.palette.surface }),
    ...shapes.flatMap((shape, i) => elementsOf(shape, style, `clip-${i}`)),
  ];
  const root = element("svg", {
    width: centimetres(size.width),
    height: centimetres(size.height),
    viewBox: `0 0 ${width} ${height}`,
    "font-family": style.faces.text.replaceAll('"', "'"),
    "stroke-linejoin": "round",
  });
  for (const child of children) root.append("\n", child);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(root)}\n`;
}
