/**
 * The service worker, which stores the whole app and serves it. A new version waits until a page asks
 * for it, or none is open. Browsers look for that version under this file's name, so the name must stay.
 */
import { PrecacheController, PrecacheRoute, type PrecacheEntry } from "workbox-precaching";
import { registerRoute } from "workbox-routing";

type Lasting = Parameters<PrecacheController["install"]>[0];

/** What is used here of a service worker's scope. The build fills in the list of files. */
declare const self: {
  __WB_MANIFEST: PrecacheEntry[];
  clients: { claim(): Promise<void>; matchAll(options: object): Promise<unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate", listener: (event: Lasting) => void): void;
  addEventListener(type: "message", listener: (event: MessageEvent) => void): void;
};

const precache = new PrecacheController();
precache.addToCacheList(self.__WB_MANIFEST);

/**
 * Only the tab that asked for the update reloads. Any other goes on with the version before, and
 * still needs its scripts. They are then deleted at a later update.
 */
async function takeOver(event: Lasting): Promise<void> {
  const tabs = await self.clients.matchAll({ type: "window" });
  if (tabs.length <= 1) await precache.activate(event);
  await self.clients.claim();
}

self.addEventListener("install", (event) => void precache.install(event));
self.addEventListener("activate", (event) => event.waitUntil(takeOver(event)));
self.addEventListener("message", ({ data }) => {
  if (data?.type === "SKIP_WAITING") void self.skipWaiting();
});

registerRoute(new PrecacheRoute(precache, { ignoreURLParametersMatching: [/./] }));
// An asset has its content's hash in its name, so one that is stored is right whatever its version.
registerRoute(
  ({ url, sameOrigin }) => sameOrigin && url.pathname.includes("/assets/"),
  async ({ request }) => (await caches.match(request, { ignoreVary: true })) ?? fetch(request),
);
