// The report's scripts, and the tests' probes of it, run as they are in a browser, with no build.
const readable = (names) => Object.fromEntries(names.split(" ").map((name) => [name, "readonly"]));
const rules = { "no-undef": "error", "no-unused-vars": "error", "prefer-const": "error", eqeqeq: "error" };

export default [
  {
    files: ["**/*.js"],
    languageOptions: {
      sourceType: "script",
      globals: readable("document Blob ResizeObserver URL XMLSerializer setInterval clearInterval"),
    },
    rules,
  },
  {
    files: ["distribution/src/test/resources/*.js"],
    languageOptions: { globals: readable("DOMParser Event HTMLAnchorElement setTimeout echarts finish") },
  },
];
