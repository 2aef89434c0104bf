/** A surface, smoothly lit and coloured by its height. */
import { useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from "react";
import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  LinearSRGBColorSpace,
  type ShaderMaterial,
} from "three";
import type { Surface } from "../../models/figures.ts";
import type { ColourMapName } from "../../models/view.ts";
import { colourMap, colourStops } from "../theme/colour-maps.ts";
import { toWorld, type Box } from "./framing.ts";

const STOPS = 33;

export interface SheetData {
  points: Float32Array;
  triangles: Uint32Array;
  /** The heights in the world at which the colour map begins and ends. */
  heights: number[];
  /** Red, green and blue of each stop of the map, as the screen takes them. */
  colours: number[];
}

export function sheetOf(
  { points, triangles, colour }: Surface,
  box: Box,
  map: ColourMapName | undefined,
): SheetData {
  return {
    points: toWorld(box, points),
    triangles,
    heights: colour.range.map((value) => (value - box.centre[2]) * box.scale[2]),
    colours: colourStops(colourMap(map, colour.signed), STOPS).flatMap((stop) =>
      new Color().setStyle(stop, LinearSRGBColorSpace).toArray(),
    ),
  };
}

const vertexShader = /* glsl */ `
  uniform vec2 heights;
  varying float level;
  varying vec3 facing;

  void main() {
    level = (position.z - heights.x) / (heights.y - heights.x);
    facing = normalMatrix * normal;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }
`;

const fragmentShader = /* glsl */ `
  uniform vec3 colours[${STOPS}];
  varying float level;
  varying vec3 facing;

  const vec3 LIGHT = normalize(vec3(-0.35, 0.65, 0.68));

  void main() {
    float stop = clamp(level, 0.0, 0.9999) * ${STOPS - 1}.0;
    vec3 colour = mix(colours[int(stop)], colours[int(stop) + 1], fract(stop));
    vec3 normal = normalize(gl_FrontFacing ? facing : -facing);
    // Level ground keeps the colour of the bar, and from straight above everything does.
    vec3 up = normalize(mat3(viewMatrix) * vec3(0.0, 0.0, 1.0));
    float relief = 1.0 - smoothstep(0.97, 1.0, up.z);
    float shade = 1.0 + 0.42 * relief * (dot(normal, LIGHT) - abs(dot(up, LIGHT)));
    gl_FragColor = vec4(colour * shade, 1.0);
  }
`;

export function Sheet({
  sheet: { points, triangles, heights, colours },
}: {
  sheet: SheetData;
}): ReactNode {
  const geometry = useMemo(() => {
    const made = new BufferGeometry();
    made.setIndex(new BufferAttribute(triangles, 1));
    made.setAttribute("position", new BufferAttribute(points, 3));
    made.computeVertexNormals();
    return made;
  }, [points, triangles]);
  useEffect(() => () => geometry.dispose(), [geometry]);

  // Transparent only so that it takes its turn among the strokes, after their backdrop.
  const [settings] = useState(() => ({
    vertexShader,
    fragmentShader,
    side: DoubleSide,
    transparent: true,
    forceSinglePass: true,
    uniforms: { heights: { value: heights }, colours: { value: colours } },
  }));
  const material = useRef<ShaderMaterial>(null);
  useLayoutEffect(() => {
    const { uniforms } = material.current as ShaderMaterial;
    uniforms.heights.value = heights;
    uniforms.colours.value = colours;
  });

  return (
    <mesh geometry={geometry} frustumCulled={false}>
      <shaderMaterial ref={material} args={[settings]} />
    </mesh>
  );
}
