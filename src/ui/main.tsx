import "@fontsource-variable/inter/wght.css";
import "katex/dist/katex.min.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./App.tsx";
import { ignoreSecondClicks } from "./kit/double-click.ts";
import { startOffline } from "./features/offline/offline.ts";
import "./kit/theme/base.css";

startOffline();
ignoreSecondClicks();

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
