import { useSyncExternalStore } from "react";

function onAddressChange(listener: () => void): () => void {
  window.addEventListener("hashchange", listener);
  return () => window.removeEventListener("hashchange", listener);
}

/** A part of the address, kept current. */
export function useAddress<Part>(partOf: (address: string) => Part): Part {
  return useSyncExternalStore(onAddressChange, () => partOf(location.href));
}
