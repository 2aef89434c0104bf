/** Where other people reach the app. A link to this computer is of no use on their phones. */
import { create } from "zustand";
import { readStored, store } from "../../kit/storage.ts";

const KEY = "fractoscope.address";

export const isLocal = ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);

export const useTypedAddress = create<string>(() => readStored(KEY) ?? "");

export function setTypedAddress(text: string): void {
  useTypedAddress.setState(text, true);
  store(KEY, text || undefined);
}

/** Undefined unless it is the address of a web page. */
export function baseIn(text: string): string | undefined {
  const typed = text.trim();
  const whole = typed.includes("://") ? typed : `https://${typed}`;
  if (!/^https?:/i.test(whole) || /\s/.test(typed)) return undefined;
  try {
    const { origin, pathname } = new URL(whole);
    return origin + pathname;
  } catch {
    return undefined;
  }
}

function baseFor(typed: string): string {
  return (isLocal ? baseIn(typed) : undefined) ?? location.origin + location.pathname;
}

/** What precedes the # in a link for other people. */
export function currentBase(): string {
  return baseFor(useTypedAddress.getState());
}

export function useBase(): string {
  return baseFor(useTypedAddress());
}
