import type { ReactNode } from "react";
import { TopBar } from "../kit/TopBar.tsx";

export function BadLink({ reason }: { reason: string }): ReactNode {
  return (
    <>
      <TopBar />
      <main className="message-page" data-run="failed">
        <h1>This link cannot be opened</h1>
        <p role="alert">{reason}</p>
        <a className="button" href="#/">
          Go to the gallery
        </a>
      </main>
    </>
  );
}
