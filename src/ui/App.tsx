import { lazy, Suspense, type ComponentType, type ReactNode } from "react";
import { pageOf, type PageName } from "../experiment/route.ts";
import { DropZone } from "./features/controls/DropZone.tsx";
import { Gallery } from "./pages/Gallery.tsx";
import { PageBoundary } from "./pages/PageBoundary.tsx";
import { useAddress } from "./pages/use-address.ts";

const PAGES: Record<PageName, ComponentType> = {
  gallery: Gallery,
  lessons: lazy(() => import("./pages/Lessons.tsx")),
  lesson: lazy(() => import("./pages/LessonPage.tsx")),
  embed: lazy(() => import("./pages/Embed.tsx")),
  published: lazy(() => import("./pages/Published.tsx")),
  lab: lazy(() => import("./pages/Lab.tsx")),
};

export function App(): ReactNode {
  const name = useAddress(pageOf);
  const Page = PAGES[name];
  return (
    <PageBoundary key={name}>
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
