import { useThree } from "@react-three/fiber";
import { useLayoutEffect, useRef, useState, type ReactNode } from "react";
import {
  DynamicDrawUsage,
  Float32BufferAttribute,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  NoBlending,
  NormalBlending,
  type ShaderMaterial,
} from "three";
import { fragmentShader, vertexShader } from "./capsule-shader.ts";
import { roomFor, useGeometry } from "./buffers.ts";

export interface Stroke {
  /** Triples in the world. NaN breaks the curve. */
  points: ArrayLike<number>;
  /** #rrggbb */
  colour: string;
  /** Red, green and blue of each point, from 0 to 1. They replace the colour. */
  tints?: Float32Array;
  /** In CSS pixels. */
  radius: number;
  /** From 0, flat, to 1, fully lit. */
  relief: number;
  /** Whether each point is a ball of its own. */
  isDotted?: boolean;
  /** Whether everything drawn later goes over it, wherever it is. */
  isBackdrop?: boolean;
  /** How much it fades behind the centre of the figure, from 0 to 1. */
  farFade?: number;
  /** Pixels by which it is brought towards the eye, to lie clear of a surface. */
  lift?: number;
}

/** How far the eye is from the plane through the centre of the figure. */
export const EYE_DISTANCE = 8;

/** The triples of a capsule. */
const ATTRIBUTES = ["from", "to", "fromTint", "toTint"];
const NUMBERS = 3 * ATTRIBUTES.length;

function rgb(hex: string): number[] {
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
}

function emptyCapsules(count: number): InstancedBufferGeometry {
  const buffer = new InstancedInterleavedBuffer(new Float32Array(NUMBERS * count), NUMBERS);
  buffer.setUsage(DynamicDrawUsage);
  const geometry = new InstancedBufferGeometry();
  geometry.setIndex([0, 1, 2, 0, 2, 3]);
  geometry.setAttribute(
    "position",
    new Float32BufferAttribute([-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0], 3),
  );
  ATTRIBUTES.forEach((name, k) =>
    geometry.setAttribute(name, new InterleavedBufferAttribute(buffer, 3, 3 * k)),
  );
  return geometry;
}

function writeEnds(
  geometry: InstancedBufferGeometry,
  points: ArrayLike<number>,
  isDotted: boolean,
  tints?: Float32Array,
): void {
  const buffer = (geometry.getAttribute("from") as InterleavedBufferAttribute).data;
  const [reach, ends] = [isDotted ? 0 : 3, buffer.array];
  let count = 0;
  for (let i = 0; i + reach < points.length; i += 3) {
    if (Number.isNaN(points[i] + points[i + reach])) continue;
    for (let k = 0; k < 3; k++) {
      const at = NUMBERS * count + k;
      ends[at] = points[i + k];
      ends[at + 3] = points[i + reach + k];
      ends[at + 6] = tints ? tints[i + k] : 1;
      ends[at + 9] = tints ? tints[i + reach + k] : 1;
    }
    count++;
  }
  geometry.instanceCount = count;
  buffer.needsUpdate = true;
}

interface Props {
  stroke: Stroke;
  order: number;
  /** Pixels to a unit of the world. */
  pixels: number;
  background: string;
}

export function Capsules({ stroke, order, pixels, background }: Props): ReactNode {
  const {
    points,
    colour,
    tints,
    radius,
    relief,
    isDotted = false,
    isBackdrop = false,
    farFade = 0,
    lift = 0,
  } = stroke;
  const pixelRatio = useThree((state) => state.viewport.dpr);
  const geometry = useGeometry(emptyCapsules, roomFor(points.length / 3));
  useLayoutEffect(
    () => writeEnds(geometry, points, isDotted, tints),
    [geometry, points, isDotted, tints],
  );

  const values = {
    radius,
    pixels,
    pixelRatio,
    relief,
    farFade,
    lift,
    centreDepth: -EYE_DISTANCE,
    colour: tints ? [1, 1, 1] : rgb(colour),
    background: rgb(background),
  };
  const [settings] = useState(() => ({
    vertexShader,
    fragmentShader,
    transparent: true,
    uniforms: Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }])),
  }));
  const material = useRef<ShaderMaterial>(null);
  useLayoutEffect(() => {
    const { uniforms } = material.current as ShaderMaterial;
    for (const [name, value] of Object.entries(values)) uniforms[name].value = value;
  });

  // A blended edge that wrote its depth would cut a pale seam into whatever is drawn behind it later.
  const isSolid = relief > 0 && !isBackdrop;
  return (
    <mesh geometry={geometry} frustumCulled={false} renderOrder={order}>
      <shaderMaterial
        ref={material}
        args={[settings]}
        depthWrite={isSolid}
        alphaToCoverage={isSolid}
        blending={isSolid ? NoBlending : NormalBlending}
      />
    </mesh>
  );
}
