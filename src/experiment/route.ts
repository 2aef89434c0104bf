/** The part of an address after "#/", also when a chat or a mail program wrote the # as %23. */
export function routeOf(address: string): string | undefined {
  const start = /#\//.exec(address) ?? /(?:#|%23)(?:\/|%2F)/i.exec(address);
  if (!start) return undefined;
  const route = address.slice(start.index + start[0].length).trim();
  // Where the slash was escaped too, the whole route was.
  return /%2F$/i.test(start[0]) ? unescapeText(route) : route;
}

/** Undoes percent-escapes. A percent sign that begins none stays, and so does a plus. */
export function unescapeText(text: string): string {
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) => {
    const bytes = escapes
      .slice(1)
      .split("%")
      .map((hex) => parseInt(hex, 16));
    return new TextDecoder().decode(Uint8Array.from(bytes));
  });
}

export const LESSON_ROUTE = /^(l|lesson)(\/|$)/;

/** The lab takes whatever route no other page does, and says what is wrong with it. */
const PAGES = {
  gallery: /^$/,
  lessons: /^lessons\b/,
  lesson: LESSON_ROUTE,
  embed: /^embed\b/,
  published: /^published\b/,
  lab: /^/,
};

export type PageName = keyof typeof PAGES;

export function pageOf(address: string): PageName {
  const route = routeOf(address) ?? "";
  return (Object.keys(PAGES) as PageName[]).find((name) => PAGES[name].test(route)) as PageName;
}
