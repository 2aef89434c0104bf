/** The app's one WebGL canvas. It outlives every page, and moves to the stage that needs it. */
import { createRoot, extend, invalidate, type ReconcilerRoot } from "@react-three/fiber";
import { useLayoutEffect, useRef, type ReactNode } from "react";
import { Mesh, MeshBasicMaterial, OrthographicCamera, ShaderMaterial } from "three";
import { create } from "zustand";
import { Scene, type SceneProps } from "./Scene.tsx";

extend({ Mesh, MeshBasicMaterial, ShaderMaterial });

// Without `preserveDrawingBuffer`, a copy of the canvas is blank.
const CONTEXT = { antialias: true, preserveDrawingBuffer: true, alpha: false };

const canvas = document.createElement("canvas");
const context = canvas.getContext("webgl2", CONTEXT);
const root: ReconcilerRoot<HTMLCanvasElement> | undefined = context
  ? createRoot(canvas)
  : undefined;
const camera = Object.assign(new OrthographicCamera(), { manual: true });

/** Why nothing can be drawn, if that is so. */
export const useCanvasFault = create<string | undefined>(() =>
  root
    ? undefined
    : "This browser has no WebGL, so it cannot show figures in space. The plots and numbers still work.",
);

canvas.addEventListener("webglcontextlost", (event) => {
  event.preventDefault();
  useCanvasFault.setState(
    "The graphics card dropped this picture. It returns when the card does.",
    true,
  );
});
canvas.addEventListener("webglcontextrestored", () => {
  useCanvasFault.setState(undefined, true);
  invalidate();
});

let pending: SceneProps | undefined;
let isDrawing = false;

/** Configuring the root is asynchronous, so scenes that come meanwhile give way to the last. */
async function draw(scene: SceneProps): Promise<void> {
  pending = scene;
  if (!root || isDrawing) return;
  isDrawing = true;
  while (pending) {
    const props: SceneProps = pending;
    pending = undefined;
    const { width, height } = props.lens;
    const size = { width, height, top: 0, left: 0 };
    await root.configure({
      gl: CONTEXT,
      camera,
      size,
      dpr: [1, 2],
      frameloop: "demand",
      flat: true,
    });
    root.render(<Scene {...props} />);
  }
  isDrawing = false;
}

export function Canvas(scene: SceneProps): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    holder.current?.append(canvas);
    return () => canvas.remove();
  }, []);
  useLayoutEffect(() => void draw(scene), [scene]);
  return <div ref={holder} className="canvas-holder" />;
}
