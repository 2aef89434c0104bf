import { lazy, Suspense, useSyncExternalStore, type ComponentType, type ReactNode } from "react";
import { routeOf } from "../experiment/route.ts";
import { DropZone } from "./controls/DropZone.tsx";
import { Gallery } from "./pages/Gallery.tsx";
import { PageBoundary } from "./pages/PageBoundary.tsx";

/** Each page with the routes that it takes. The lab takes all the others, and says what is wrong. */
const PAGES: { route: RegExp; Page: ComponentType }[] = [
  { route: /^$/, Page: Gallery },
  { route: /^published\b/, Page: lazy(() => import("./pages/Published.tsx")) },
  { route: /^/, Page: lazy(() => import("./pages/Lab.tsx")) },
];

function pageIndex(): number {
  return PAGES.findIndex(({ route }) => route.test(routeOf(location.href) ?? ""));
}

function onAddressChange(listener: () => void): () => void {
  window.addEventListener("hashchange", listener);
  return () => window.removeEventListener("hashchange", listener);
}

export function App(): ReactNode {
  const index = useSyncExternalStore(onAddressChange, pageIndex);
  const { Page } = PAGES[index];
  return (
    <PageBoundary key={index}>
      <Suspense
        fallback={
          <main className="message-page" data-run="running" aria-busy>
            Opening…
          </main>
        }
      >
        <Page />
      </Suspense>
      <DropZone />
    </PageBoundary>
  );
}
