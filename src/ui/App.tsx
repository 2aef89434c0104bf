import { lazy, Suspense, useSyncExternalStore, type ReactNode } from "react";
import { routeOf } from "../experiment/route.ts";
import { DropZone } from "./controls/DropZone.tsx";
import { Gallery } from "./pages/Gallery.tsx";
import { PageBoundary } from "./pages/PageBoundary.tsx";

const Lab = lazy(() => import("./pages/Lab.tsx"));

function onAddressChange(listener: () => void): () => void {
  window.addEventListener("hashchange", listener);
  return () => window.removeEventListener("hashchange", listener);
}

export function App(): ReactNode {
  const isLab = useSyncExternalStore(onAddressChange, () => Boolean(routeOf(location.href)));
  return (
    <PageBoundary key={String(isLab)}>
      {isLab ? (
        <Suspense
          fallback={
            <main className="message-page" data-run="running" aria-busy>
              Opening the lab…
            </main>
          }
        >
          <Lab />
        </Suspense>
      ) : (
        <Gallery />
      )}
      <DropZone />
    </PageBoundary>
  );
}
