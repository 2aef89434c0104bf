import type { PointerEvent } from "react";

/** Where the pointer is, in the units of the drawing's view box. */
export function svgPoint(
  svg: SVGSVGElement | null,
  { clientX, clientY }: PointerEvent,
): [number, number] {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg?.getScreenCTM()?.inverse());
  return [x, y];
}
