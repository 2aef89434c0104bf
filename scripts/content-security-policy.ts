import type { Plugin } from "vite";

// Plotly and KaTeX set inline styles. Nothing needs `unsafe-eval` or another host.
const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; " +
  "media-src 'self' blob:; object-src 'none'; base-uri 'none'";

/** Puts the policy into the built page itself, so that it holds on any static host. */
export function contentSecurityPolicy(): Plugin {
  return {
    name: "content-security-policy",
    apply: "build",
    transformIndexHtml: () => [
      { tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY } },
    ],
  };
}
