/** Where one of these is missing, only the look of a control differs. */
const OPTIONAL = [
  "properties.resize",
  "properties.scrollbar-width",
  // Each engine has its own name for a slider's thumb, and the styles give both.
  "selectors.-moz-range-thumb",
  "selectors.-webkit-slider-thumb",
];

/** Checks only that the styles work in the oldest browsers of `browserslist` in package.json. */
export default {
  plugins: ["stylelint-browser-compat"],
  rules: {
    "plugin/browser-compat": [true, { allow: { features: OPTIONAL, partialImplementation: true } }],
  },
};
