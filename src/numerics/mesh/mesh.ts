/** Segments on the x axis, or triangles in the plane. */
export interface Mesh {
  dimension: 1 | 2;
  /** x and y of each node in turn. In 1D the nodes ascend, and y is 0. */
  points: Float64Array;
  /** `dimension + 1` nodes a cell, counterclockwise. */
  cells: Uint32Array;
  /** 1 for each node on the boundary. */
  boundary: Uint8Array;
}
