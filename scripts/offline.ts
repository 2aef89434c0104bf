import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { palettes } from "../src/ui/kit/theme/tokens.ts";

export const ICON_SIZES = [192, 512];

/** The service worker that stores the whole app, and the manifest that lets it be installed. */
export function offline(): Plugin[] {
  return VitePWA({
    injectRegister: false,
    includeManifestIcons: false,
    manifest: {
      name: "Fractoscope",
      short_name: "Fractoscope",
      description: "Fractional diffusion and vortex filaments, live in the browser.",
      theme_color: palettes.light.surface,
      background_color: palettes.light.page,
      icons: ICON_SIZES.map((size) => ({
        src: `icon-${size}.png`,
        sizes: `${size}x${size}`,
        type: "image/png",
      })),
    },
    strategies: "injectManifest",
    srcDir: "src/ui/features/offline",
    filename: "sw.ts",
    injectManifest: {
      rollupFormat: "iife",
      // Every browser that runs the app reads WOFF2, so KaTeX's other font files are left out.
      globPatterns: ["**/*.{html,js,css,woff2,png,svg}"],
    },
  });
}
