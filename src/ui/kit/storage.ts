/** The browser's own storage, which may be blocked or full. */

export function readStored(key: string): string | undefined {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

export function storedKeys(): string[] {
  try {
    return Object.keys(localStorage);
  } catch {
    return [];
  }
}

/** Undefined removes it. Returns whether that worked. */
export function store(key: string, text: string | undefined): boolean {
  try {
    if (text === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

let hasAsked = false;

/** Asks, once a visit, that the browser not clear the storage by itself. It may refuse. */
export function askToPersist(): void {
  if (hasAsked) return;
  hasAsked = true;
  // A page on plain HTTP has no `storage`.
  navigator.storage?.persist().catch(() => {});
}
