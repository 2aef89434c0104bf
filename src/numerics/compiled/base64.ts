export function bytesInBase64(code: string): Uint8Array<ArrayBuffer> {
  if (typeof Buffer === "function") return Buffer.from(code, "base64");
  return Uint8Array.from(atob(code), (character) => character.charCodeAt(0));
}
