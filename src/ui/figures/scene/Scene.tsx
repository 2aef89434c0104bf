import { useThree, type RootState } from "@react-three/fiber";
import { useLayoutEffect, type ReactNode } from "react";
import { Matrix4, Vector3, type OrthographicCamera } from "three";
import { Capsules, EYE_DISTANCE, type Stroke } from "./Capsules.tsx";
import type { Lens } from "./framing.ts";
import { SurfaceMesh, type SurfaceData } from "./SurfaceMesh.tsx";

function aim(
  camera: OrthographicCamera,
  { right, up, back, pan, pixels, width, height }: Lens,
): void {
  const [x, y, z] = [right, up, back].map((direction) => new Vector3(...direction));
  camera.quaternion.setFromRotationMatrix(new Matrix4().makeBasis(x, y, z));
  camera.position
    .copy(z)
    .multiplyScalar(EYE_DISTANCE)
    .addScaledVector(x, pan[0])
    .addScaledVector(y, pan[1]);
  const [halfWidth, halfHeight] = [width / 2 / pixels, height / 2 / pixels];
  Object.assign(camera, {
    left: -halfWidth,
    right: halfWidth,
    top: halfHeight,
    bottom: -halfHeight,
    near: 0,
    far: 2 * EYE_DISTANCE,
  });
  camera.updateProjectionMatrix();
}

export interface SceneProps {
  surfaceData?: SurfaceData;
  strokes: Stroke[];
  lens: Lens;
  background: string;
}

export function Scene({
  surfaceData,
  strokes,
  lens,
  background,
  onReady,
}: SceneProps & { onReady(state: RootState): void }): ReactNode {
  const getState = useThree((state) => state.get);
  useLayoutEffect(() => {
    const { camera, gl } = getState();
    aim(camera as OrthographicCamera, lens);
    gl.setClearColor(background);
    onReady(getState());
  });
  return (
    <>
      {strokes.map((stroke, i) => (
        <Capsules
          key={i}
          stroke={stroke}
          order={stroke.isBackdrop ? i - strokes.length : i + 1}
          pixels={lens.pixels}
          background={background}
        />
      ))}
      {surfaceData && <SurfaceMesh surfaceData={surfaceData} />}
    </>
  );
}
