import manifest from "../package.json" with { type: "json" };

/** By browserslist's name for each, its name in the bundler and in MDN's compatibility data. */
const NAMES = {
  chrome: { target: "chrome", mdn: "chrome" },
  edge: { target: "edge", mdn: "edge" },
  firefox: { target: "firefox", mdn: "firefox" },
  safari: { target: "safari", mdn: "safari" },
  ios_saf: { target: "ios", mdn: "safari_ios" },
} as const;

/** The oldest version of each browser that the app supports, from `browserslist` in package.json. */
export const OLDEST_BROWSERS = manifest.browserslist.map((query) => {
  const [name, version] = query.split(" >= ");
  return { ...NAMES[name as keyof typeof NAMES], version };
});
