export const FILAMENT_SOURCE =
  "F. de la Hoz, S. Kumar and L. Vega (2021), Vortex Filament Equation for a Regular Polygon " +
  "in the Hyperbolic Plane.";

/** The vortex filament equation in TeX. The hyperbolic wedge has its first component negated. */
export const FILAMENT_EQUATION = {
  euclidean: "\\mathbf X_t = \\mathbf X_s \\wedge \\mathbf X_{ss}",
  hyperbolic: "\\mathbf X_t = \\mathbf X_s \\wedge_{-} \\mathbf X_{ss}",
};
