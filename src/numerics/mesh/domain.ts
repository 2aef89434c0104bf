export type Vertex = readonly [number, number];

/** The disc has radius 1, and the L-shape is (−1, 1)² less [0, 1)². */
export type Domain =
  | { shape: "interval"; from: number; to: number }
  | { shape: "rectangle"; from: Vertex; to: Vertex }
  | { shape: "disc" }
  | { shape: "l-shape" }
  | { shape: "polygon"; vertices: readonly Vertex[] };
