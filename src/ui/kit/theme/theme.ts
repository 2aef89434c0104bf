import { create } from "zustand";
import { readStored, store } from "../storage.ts";
import { FONT, palettes, type Palette } from "./tokens.ts";

type Theme = keyof typeof palettes;

const KEY = "fractoscope.theme";
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

function systemTheme(): Theme {
  return systemIsDark.matches ? "dark" : "light";
}

function chosenTheme(): Theme | undefined {
  const stored = readStored(KEY);
  return stored === "light" || stored === "dark" ? stored : undefined;
}

export const useTheme = create<Theme>(() => chosenTheme() ?? systemTheme());

export function usePalette(): Palette {
  return palettes[useTheme()];
}

/** Choosing the system's own theme goes back to following the system. */
export function toggleTheme(): void {
  const theme = useTheme.getState() === "dark" ? "light" : "dark";
  useTheme.setState(theme, true);
  // Where storage is blocked, the choice lasts for this visit.
  store(KEY, theme === systemTheme() ? undefined : theme);
}

function apply(theme: Theme): void {
  const { style } = document.documentElement;
  style.colorScheme = theme;
  style.setProperty("--font", FONT);
  for (const [name, colour] of Object.entries(palettes[theme])) {
    style.setProperty(`--${name}`, colour);
  }
}

apply(useTheme.getState());
useTheme.subscribe(apply);
systemIsDark.addEventListener("change", () =>
  useTheme.setState(chosenTheme() ?? systemTheme(), true),
);
