import type { Ink } from "../../../contract/figures.ts";

export type Palette = Record<
  | Ink
  | "page"
  | "surface"
  | "sunken"
  | "border"
  | "grid"
  | "text"
  | "muted"
  | "accent"
  | "onAccent"
  | "danger"
  | "dangerSurface"
  | "warning"
  | "warningSurface",
  string
>;

/** The colours of CSS (as variables of the same names), three and Plotly. Each is #rrggbb. */
export const palettes: Record<"light" | "dark", Palette> = {
  light: {
    page: "#f6f7f9",
    surface: "#ffffff",
    sunken: "#eef0f4",
    border: "#d9dde4",
    grid: "#e6e9ee",
    text: "#171c26",
    muted: "#586173",
    accent: "#2459d6",
    onAccent: "#ffffff",
    danger: "#a81e1e",
    dangerSurface: "#fdeeee",
    warning: "#714a00",
    warningSurface: "#fff5dc",
    solution: "#2b6be8",
    companion: "#e2620e",
    error: "#a83bb0",
    secondProbe: "#0a8a6a",
    thirdProbe: "#c2256e",
    fourthProbe: "#7a5a12",
    theory: "#39414f",
    guide: "#8f98a8",
  },
  dark: {
    page: "#0e1117",
    surface: "#151922",
    sunken: "#1f2531",
    border: "#2f3746",
    grid: "#262d3a",
    text: "#e8ebf1",
    muted: "#9ea8ba",
    accent: "#82abff",
    onAccent: "#0e1117",
    danger: "#ffa3a3",
    dangerSurface: "#3a1a1d",
    warning: "#f5cf7a",
    warningSurface: "#352a10",
    solution: "#5c9dff",
    companion: "#ff9a4d",
    error: "#dc8ae6",
    secondProbe: "#4fd6b0",
    thirdProbe: "#ff7eb0",
    fourthProbe: "#e0c070",
    theory: "#d3d9e4",
    guide: "#6f7a8f",
  },
};

export const FONT = '"Inter Variable", system-ui, sans-serif';
