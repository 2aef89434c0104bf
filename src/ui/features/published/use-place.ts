import { useEffect } from "react";
import { routeOf } from "../../../experiment/route.ts";
import { setOpen } from "../../runs/published.ts";

/** Where the reader was on leaving for the lab. */
let left: { hash: string; top: number } | undefined;

/** Goes to the source or the table that follows "#/published/". */
export function goToAddress(): void {
  const address = /^published\/([\w./-]*\w)/.exec(routeOf(location.href) ?? "")?.[1] ?? "";
  const place = document.getElementById(address);
  if (!place) return;
  setOpen(address, true);
  place.scrollIntoView();
  place.focus({ preventScroll: true });
}

/** Follows the address, and on the way back from the lab returns to where the reader was. */
export function usePlace(): void {
  useEffect(() => {
    if (left?.hash === location.hash) window.scrollTo(0, left.top);
    else {
      window.scrollTo(0, 0);
      goToAddress();
    }
    const listening = new AbortController();
    const remember = (): unknown => (left = { hash: location.hash, top: window.scrollY });
    window.addEventListener("click", remember, listening);
    window.addEventListener("hashchange", goToAddress, listening);
    return () => listening.abort();
  }, []);
}
