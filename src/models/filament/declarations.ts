export const FILAMENT_SOURCE =
  "F. de la Hoz, S. Kumar and L. Vega (2021), Vortex Filament Equation for a Regular Polygon " +
  "in the Hyperbolic Plane.";

/** The vortex filament equation in TeX. The hyperbolic wedge has its first component negated. */
export const FILAMENT_EQUATION = {
  euclidean: "\\mathbf X_t = \\mathbf X_s \\wedge \\mathbf X_{ss}",
  hyperbolic: "\\mathbf X_t = \\mathbf X_s \\wedge_{-} \\mathbf X_{ss}",
};

/** What a probe gives: the position and the tangent. */
export const PROBE_COMPONENTS = ["X1", "X2", "X3", "T1", "T2", "T3"];
